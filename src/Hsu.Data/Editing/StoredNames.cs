using Hsu.Data.Inputs;
using Hsu.Data.Loads;

namespace Hsu.Data.Editing;

/// <summary>The names in the input tables, for a form to offer and to check.</summary>
public static class StoredNames
{
    /// <summary>More would not help anyone choose.</summary>
    private const int Most = 1_000;

    /// <summary>Those of active pairs, in alphabetical order. Null for a column other than vendor and buyer.</summary>
    public static async Task<List<string>?> ListAsync(Database database, string column, CancellationToken cancel) =>
        column is "vendor" or "buyer"
            ? await database.QueryAsync<string>(
                $"select distinct {column} from hsu.pairs where active order by 1 limit {Most}", null, cancel)
            : null;

    /// <summary>Whether no row has the old name any more, and some row has the new one.</summary>
    public static async Task<bool> IsRenamedAsync(Database database, Renaming renaming, CancellationToken cancel)
    {
        var names = InputTables.All.Where(table => table.StoredKey.Contains(renaming.Column))
            .Select(table => $"select {renaming.Column} as name from hsu.{table}");
        return !renaming.OldName.Contains('\0') && await database.QueryFirstAsync<bool>(
            $"""
            with names as not materialized ({string.Join(" union all ", names)})
            select not exists (select from names where name = @OldName) and exists (select from names where name = @now)
            """,
            new { renaming.OldName, now = TypedValue.Name("The new name", renaming.NewName) ?? "" },
            cancel);
    }
}
