using System.Data;

namespace Hsu.Data.Results;

/// <summary>
/// Searches, sorts and pages a view. The table beneath it has no index to sort by, since each would slow every run.
/// So a page is found by one narrow scan for its keys, and only those rows of the view are built.
/// </summary>
public sealed class ViewTable(Database database)
{
    /// <summary>A search stops counting above this many matches.</summary>
    public const int MostCounted = 10_000;

    public async Task<TablePage> ReadAsync(
        ListView view, PairSearch search, PageRequest request, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var matches = await Matches.FindAsync(reading, view, search, cancel);
        var keys = matches.Count == 0 ? [] : await new PageSeek(reading, view, matches, request).KeysAsync(cancel);
        if (request.From is not null && (keys.Count == 0 || (request.Backwards && keys.Count <= request.Size)))
        {
            // Either a run has taken the neighbouring row away, or paging back has reached the start.
            request = request with { From = null, Backwards = false };
            keys = await new PageSeek(reading, view, matches, request).KeysAsync(cancel);
        }

        bool goesOn = keys.Count > request.Size, cameFrom = request.From is not null;
        keys = [.. request.Backwards ? keys.Take(request.Size).Reverse() : keys.Take(request.Size)];
        var rows = await reading.QueryAsync<object>(
            $"""
            select {string.Join(", ", ["*", .. view.Extras])} from hsu.{view.Relation} line
            where {view.Key[0].Name} = any(@firsts::{view.Key[0].SqlType}[]) and row({view.KeySql})::text = any(@keys)
            order by array_position(@keys, row({view.KeySql})::text)
            """,
            new { firsts = keys.ConvertAll(key => key.First), keys = keys.ConvertAll(key => key.Whole) },
            cancel);
        List<IReadOnlyDictionary<string, object?>> lines = [.. rows.Cast<IReadOnlyDictionary<string, object?>>()];
        return new TablePage(
            lines,
            matches.Count,
            matches.Groups,
            Previous: (request.Backwards ? goesOn : cameFrom) ? RowKey.Of(view, lines[0]) : null,
            Next: (request.Backwards ? cameFrom : goesOn) ? RowKey.Of(view, lines[^1]) : null);
    }
}
