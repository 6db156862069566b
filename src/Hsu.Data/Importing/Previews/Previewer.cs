using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Lists what <c>import_rows</c> would add and change.</summary>
internal static class Previewer
{
    public static async Task<ImportPreview> DescribeAsync(Staging staging)
    {
        var summary = staging.Summary;
        var (changes, cells) = summary.Changed > 0 ? await ChangesAsync(staging) : ([], 0);
        return new ImportPreview(summary, await NewPairsAsync(staging), changes)
        {
            ChangedCells = cells,
            NewRows = summary.Added > 0 ? await NewRowsAsync(staging) : [],
            LeftOut = summary.Removed + summary.Retired > 0 ? await LeftOutAsync(staging) : [],
        };
    }

    private static async Task<List<string>> NewPairsAsync(Staging staging)
    {
        var table = staging.Table;
        var pairs = !table.NamesPairs && !table.IsListOfPairs ? [] : await staging.QueryAsync<(string, string, string)>(
            $"""
            select product, vendor, buyer from pg_temp.import_rows where is_new and pair_id is null
            group by product, vendor, buyer order by min(line) limit @limit
            """,
            staging.Options.Listed);
        return pairs.ConvertAll(pair => Excerpt.Key(pair.Item1, pair.Item2, pair.Item3));
    }

    private static async Task<List<NewRow>> NewRowsAsync(Staging staging)
    {
        var given = staging.Sql.Given;
        var rows = await staging.QueryAsync<(long Line, string?[] Names, string?[] Values)>(
            $"""
            select line, {ImportSql.Names(staging.Table.Keys, "")}, {ImportSql.Names(given, "")}
            from pg_temp.import_rows where is_new and line = first_line order by line = 0, line, 2 limit @limit
            """,
            staging.Options.Listed);
        return rows.ConvertAll(row => new NewRow(row.Line, row.Names, given.Zip(row.Values)
            .Where(cell => cell.Second is not null)
            .ToDictionary(cell => cell.First.Name, cell => Shown(cell.Second)!)));
    }

    /// <summary>
    /// A change is measured as a share of the larger of its two values. A value that is cleared, or that is no number,
    /// has changed wholly. One that was empty comes last, since nothing is lost, and so does another date, which every
    /// row of a new count has.
    /// </summary>
    private static async Task<(List<ChangedCell>, long)> ChangesAsync(Staging staging)
    {
        string cells = string.Join(" union all ", staging.Sql.Given.Select(c =>
            $"select '{c}', {ImportSql.Text(c, "t.")}, {ImportSql.Text(c, "f.")}, {c.IsNumber}, " +
            $"{c.Kind == ColumnKind.Date} where t.{c} is distinct from f.{c}"));
        var rows = await staging
            .QueryAsync<(long Line, string?[] Names, string Column, string? Old, string? New, long All)>(
            $"""
            select f.line, {ImportSql.Names(staging.Table.Keys, "f.")}, name, was, becomes, count(*) over ()
            from pg_temp.import_rows f
            join hsu.{staging.Table} t on {staging.Table.SameKey("t", "f")}
            cross join lateral ({cells}) change (name, was, becomes, is_number, is_date)
            where f.is_changed and f.line = f.first_line
            order by case
                when was is null or (is_date and becomes is not null) then 0
                when is_number and was ~ '[0-9]' and becomes is not null
                    then abs(becomes::numeric - was::numeric) / greatest(abs(becomes::numeric), abs(was::numeric))
                else 1 end desc, f.line, name, 2
            limit @limit
            """,
            staging.Options.Listed);
        var edits = (await staging.Table.RecentEditsAsync(staging, [.. rows.Select(row => row.Line).Distinct()]))
            .ToLookup(edit => edit.Line);
        var changes = rows.ConvertAll(row =>
            new ChangedCell(row.Line, Excerpt.Key(row.Names), row.Column, Shown(row.Old), Shown(row.New))
            {
                Names = row.Names,
                Edit = edits[row.Line].FirstOrDefault(edit => (edit.Column ?? row.Column) == row.Column),
            });
        return (changes, rows.FirstOrDefault().All);
    }

    private static async Task<List<IReadOnlyList<string?>>> LeftOutAsync(Staging staging)
    {
        var rows = await staging.QueryAsync<(string?[] Names, int)>(
            $"""
            select {ImportSql.Names(staging.Table.Keys, "")}, 0
            from pg_temp.{(staging.Summary.Retired > 0 ? "import_left_out" : "import_removed")}
            {(staging.Table.NamesPairs ? "join hsu.pairs using (pair_id)" : "")}
            order by 1 limit @limit
            """,
            staging.Options.Listed);
        return [.. rows.Select(row => row.Names)];
    }

    private static string? Shown(string? value) => value is null ? null : Excerpt.Text(value);
}
