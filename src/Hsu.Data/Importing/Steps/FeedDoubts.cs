using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Warns where a file moves so many stored values the same way that the feed is likely broken.</summary>
internal static class FeedDoubts
{
    /// <summary>With fewer changed rows than this, someone is correcting them by hand.</summary>
    public const int FewestRows = 10;

    private const double UsuallyEmptied = 0.2;

    /// <summary>Takes the changed rows of <c>import_rows</c>.</summary>
    public static async Task FindAsync(Staging staging)
    {
        long changed = staging.Summary.Changed;
        if (changed < FewestRows)
        {
            return;
        }

        Move[] moves =
        [
            .. staging.Table.Values.Where(staging.Gives).SelectMany(MovesOf).Select(move =>
                move with { Condition = $"{move.Condition} and not ({staging.Table.ExplainsMove(move.Column)})" }),
        ];
        long[] counts = await staging.ScalarAsync<long[]>($"""
            select array[
                {string.Join(", ", moves.Select(move => $"count(*) filter (where {move.Condition})"))}
            ]::bigint[]
            {staging.Sql.ChangedRows}
            """) ?? [];
        foreach (var (move, count) in moves.Zip(counts)
            .Where(each => each.Second > each.First.UsualShare * changed).DistinctBy(each => each.First.Column))
        {
            var column = move.Column;
            var rows = await staging.QueryAsync<(string?[] Names, string Was, string? Becomes)>(
                $"""
                select {ImportSql.Names(staging.Table.Keys, "f.")}, {ImportSql.Text(column, "t.")},
                       {ImportSql.Text(column, "f.")}
                {staging.Sql.ChangedRows} and {move.Condition}
                order by f.line = 0, f.line, 1 limit @limit
                """,
                limit: 3);
            var examples = rows.ConvertAll(row =>
                $"{Excerpt.Key(row.Names)} from {Excerpt.Text(row.Was)} to {Excerpt.Text(row.Becomes ?? "empty")}");
            staging.Notices.Warn(move.Warning(column, new Examples(examples, count), changed));
        }
    }

    /// <summary>For a table in which a zero or an empty cell does not change its stored row, but removes it.</summary>
    /// <param name="rows">A query that gives the names of each such row.</param>
    /// <param name="usualShare">The share that they may have of themselves and the <paramref name="others"/>.</param>
    public static async Task FindEmptiedAsync(
        Staging staging, Column column, string rows, long others, double usualShare = UsuallyEmptied)
    {
        var emptied = await staging.ExamplesAsync(rows);
        long all = emptied.Count + others;
        if (all >= FewestRows && emptied.Count > usualShare * all)
        {
            staging.Notices.Warn(ImportFindings.ManyRemoved(column, emptied));
        }
    }

    /// <summary>
    /// In the conditions t is the stored row and f the file's. The median row rises by over half just where more than
    /// half of the rows do, so nothing needs sorting. Dividing cannot overflow, as multiplying could.
    /// </summary>
    private static Move[] MovesOf(Column c) => c.IsNumber
        ?
        [
            new(c, $"t.{c} <> 0 and coalesce(f.{c}, 0) = 0", UsuallyEmptied, ImportFindings.ManyEmptied),
            new(c, $"t.{c} > 0 and f.{c} / 1.5 > t.{c}", 0.5, ImportFindings.MostRise),
            new(c, $"t.{c} > 0 and f.{c} < t.{c} / 1.5", 0.5, ImportFindings.MostFall),
        ]
        : c.Kind == ColumnKind.Flag ? [new(c, $"t.{c} and not f.{c}", UsuallyEmptied, ImportFindings.ManyTurnedOff)]
        : [new(c, $"t.{c} is not null and f.{c} is null", UsuallyEmptied, ImportFindings.ManyEmptied)];

    /// <param name="UsualShare">The share of the changed rows that may move so without a warning.</param>
    private sealed record Move(
        Column Column, string Condition, double UsualShare, Func<Column, Examples, long, Finding> Warning);
}
