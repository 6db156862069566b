using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>
/// The statements for the columns that one file has. Only the layout's names enter them, never the file's.
/// </summary>
internal sealed class ImportSql(Layout layout, IReadOnlyList<Column> given)
{
    private readonly string table = $"hsu.{layout.Name}";
    private readonly bool isLots = layout == Layout.Inspections;
    private readonly Column[] values = [.. layout.Columns.Where(column => !column.IsKey)];
    private readonly Column[] givenValues = [.. given.Where(column => !column.IsKey)];

    public string Create =>
        $"create temp table import_file (line bigint, {Join(given, c => $"{c.Name} {TypeOf(c)}")}) on commit drop";

    public string Compare => SqlFile.Read("compare_import")
        .Replace("{keys}", Join(layout.Keys, c => $"f.{c.Name}"))
        .Replace("{merged columns}", Join(values, c => $"{Merged(c)} as {c.Name}"))
        .Replace("{merged}", Join(values, Merged))
        .Replace("{stored}", Join(values, c => $"t.{c.Name}"))
        .Replace("{given}", Join(given, c => $"f.{c.Name}"))
        .Replace("{first given}", Join(given, c => $"first_value(f.{c.Name}) over same_key"))
        .Replace("{table}", table)
        .Replace("{same lot}", SameLot)
        .Replace("{sort keys}", Join(layout.Keys, c => $"f.{c.Name} collate \"C\""));

    public string Update => $"""
        update {table} t set {Join(givenValues, c => $"{c.Name} = f.{c.Name}")}
        from pg_temp.import_rows f
        where t.pair_id = f.pair_id {SameLot} and f.is_changed and f.line = f.first_line
        """;

    /// <summary>
    /// Offers only new rows, since each offer uses up a pair_id. Another writer may still get there first.
    /// </summary>
    public string Insert => $"""
        insert into {table} ({StoredKey}, {Join(values, c => c.Name)})
        select {StoredKey}, {Join(values, c => c.Name)}
        from pg_temp.import_rows
        where is_new and line = first_line
        order by {(isLots ? "pair_id, line" : "line")}
        on conflict ({StoredKey}) do {OnConflict}
        """;

    private string StoredKey => isLots ? "pair_id, lot_ref" : "product, vendor, buyer";

    private string SameLot => isLots ? "and t.lot_ref = f.lot_ref" : "";

    private string OnConflict =>
        givenValues.Length == 0 ? "nothing" : $"update set {Join(givenValues, c => $"{c.Name} = excluded.{c.Name}")}";

    private static string Join(IEnumerable<Column> columns, Func<Column, string> text) =>
        string.Join(", ", columns.Select(text));

    /// <summary>The type of the value that the reader gives. A count becomes an integer when it is stored.</summary>
    private static string TypeOf(Column column) => column.Kind switch
    {
        ColumnKind.Key or ColumnKind.Currency => "text",
        ColumnKind.Flag => "boolean",
        ColumnKind.Date => "date",
        _ => "double precision",
    };

    /// <summary>What the column will hold after the import, from the file's row f and the stored row t.</summary>
    private string Merged(Column column) => (given.Contains(column), column.Default) switch
    {
        (true, null) => $"f.{column.Name}",
        (false, null) => $"t.{column.Name}",
        (true, var fallback) => $"coalesce(f.{column.Name}, t.{column.Name}, '{fallback}')",
        (false, var fallback) => $"coalesce(t.{column.Name}, '{fallback}')",
    };
}
