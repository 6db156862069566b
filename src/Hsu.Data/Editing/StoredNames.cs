namespace Hsu.Data.Editing;

/// <summary>The names that active pairs have, for a form to offer.</summary>
public static class StoredNames
{
    /// <summary>More would not help anyone choose.</summary>
    private const int Most = 1_000;

    /// <summary>In alphabetical order. Null for a column other than vendor and buyer.</summary>
    public static async Task<List<string>?> ListAsync(Database database, string column, CancellationToken cancel) =>
        column is "vendor" or "buyer"
            ? await database.QueryAsync<string>(
                $"select distinct {column} from hsu.pairs where active order by 1 limit {Most}", null, cancel)
            : null;
}
