namespace Hsu.Data.Results;

/// <summary>The names of the pairs that a run has seen. It reads only what every reader may.</summary>
public sealed class KnownNames(Database database)
{
    private const int Suggestions = 3;

    private const string Seen = """
        (select product, vendor, buyer from hsu.current_plans
         union all select product, vendor, buyer from hsu.plan_exceptions) seen
        """;

    /// <summary>Whether one pair has all these names.</summary>
    public Task<bool> ExistAsync(PairFilter names, CancellationToken cancel) =>
        database.QueryFirstAsync<bool>($"select exists (select from {Seen} where {names.Condition})", names, cancel);

    /// <summary>
    /// The first of the names that no pair has, with the known ones nearest to it. Null if there is none.
    /// </summary>
    public async Task<(string Column, string Typed, List<string> Nearest)?> FindUnknownAsync(
        PairFilter names, CancellationToken cancel)
    {
        foreach (var (column, typed) in names.Parts)
        {
            if (!await database.QueryFirstAsync<bool>(
                $"select exists (select from {Seen} where {column} = @typed)", new { typed }, cancel))
            {
                return (column, typed, await NearestAsync(column, typed, cancel));
            }
        }

        return null;
    }

    /// <summary>The names that hold the typed one or are a few edits from it. Memory does not grow with them.</summary>
    private async Task<List<string>> NearestAsync(string column, string typed, CancellationToken cancel)
    {
        List<(int Edits, string Name)> best = [];
        var known = database.Select([column], $"from {Seen} group by 1", new { });
        await foreach (string name in known.Values.Select(row => (string)row[0]!).WithCancellation(cancel))
        {
            int edits = Spelling.Distance(typed, name);
            if (edits <= Math.Max(1, typed.Length / 3) || name.Contains(typed, StringComparison.OrdinalIgnoreCase))
            {
                best = [.. best.Append((edits, name)).Order().Take(Suggestions)];
            }
        }

        return best.ConvertAll(candidate => candidate.Name);
    }
}
