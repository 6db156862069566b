using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>
/// The statements that depend on which columns a file has. Only the table's own names enter them, never the file's
/// text. In all of them f is a row of the file, and t the stored row with its key.
/// </summary>
internal sealed class ImportSql(InputTable table, RowShape shape)
{
    private const string NamesOfUnknownPair =
        "case when f.pair_id is null then array[f.product, f.vendor, f.buyer] collate \"C\" end";

    private readonly Column[] values = [.. table.Values];
    private readonly Column[] given = [.. shape.Columns.Where(column => !column.IsKey)];

    public string Create => $"""
        create temp table import_file (line bigint, sign text, {Join(table.Columns, c => $"{c} {TypeOf(c)}")})
        on commit drop
        """;

    public string Copy => $"copy pg_temp.import_file (line, sign, {Join(shape.Columns)}) from stdin (format binary)";

    /// <summary>
    /// Makes <c>import_rows</c>: each row of the file with its keys, its <c>pair_id</c> where it names a pair, and the
    /// values that the stored row will have. <c>first_line</c> is the first line with that key, and
    /// <c>contradicts</c> says that the two differ. Every later step reads this table, so a preview and an import count
    /// alike, and no statement scans a table that it is filling.
    /// </summary>
    public string Compare => $"""
        create temp table import_rows on commit drop as
        select f.line, {Join(table.Keys, c => $"f.{c}")}, f.pair_id, {Join(values, c => $"{Merged(c)} as {c}")},
               t.ctid is null as is_new,
               t.ctid is not null
                   and row({Join(values, Merged)}) is distinct from row({Join(values, c => $"t.{c}")}) as is_changed,
               first_value(f.line) over same_key as first_line,
               row({Join(Compared, c => $"f.{c}")})
                   is distinct from row({Join(Compared, c => $"first_value(f.{c}) over same_key")}) as contradicts
        from ({FileWithPairs}) f
        left join hsu.{table} t on {table.SameKey("t", "f")}
        window same_key as (partition by {Join(SortKeys)} order by f.line);

        analyze pg_temp.import_rows (line, pair_id, is_new, is_changed, first_line, contradicts)
        """;

    /// <summary>
    /// The end of a query over each changed row and its stored row. A condition may follow, with "and".
    /// </summary>
    public string ChangedRows => $"""
        from pg_temp.import_rows f join hsu.{table} t on {table.SameKey("t", "f")}
        where f.is_changed and f.line = f.first_line
        """;

    public string Update => $"""
        update hsu.{table} t set {Assignments("f")}
        from pg_temp.import_rows f
        where {table.SameKey("t", "f")} and f.is_changed and f.line = f.first_line
        """;

    /// <summary>Inserts the new rows. Pairs get their ids in the file's order.</summary>
    public string Insert => $"""
        insert into hsu.{table} ({Join([.. table.StoredKey, .. values, .. table.Stamps.Select(stamp => stamp.Column)])})
        select {Join([.. table.StoredKey, .. values, .. table.Stamps.Select(stamp => stamp.Sql)])}
        from pg_temp.import_rows
        where is_new and line = first_line
        {(table.IsListOfPairs ? "order by line" : "")}
        """;

    /// <summary>For when a writer that is no import has got to a key first. It takes half as long again.</summary>
    public string InsertOrUpdate => $"""
        {Insert}
        on conflict ({Join(table.StoredKey)})
        do {(given.Length == 0 ? "nothing" : $"update set {Assignments("excluded")}")}
        """;

    /// <summary>The columns that the file writes, the keys aside.</summary>
    public IReadOnlyList<Column> Given => given;

    private string FileWithPairs => table.NamesPairs
        ? "select f.*, pair_id from pg_temp.import_file f left join hsu.pairs using (product, vendor, buyer)"
        : "select *, null::bigint as pair_id from pg_temp.import_file";

    /// <summary>
    /// An id sorts faster than three names, which only a pair that is not stored needs. And the rows then stand in the
    /// order of the table's indexes, which makes inserting them faster too.
    /// </summary>
    private IEnumerable<string> SortKeys => table.NamesPairs
        ? ["f.pair_id", .. table.OwnKeys.Select(SortKey), NamesOfUnknownPair]
        : table.Keys.Select(SortKey);

    /// <summary>What two rows with one key must agree in. SQL needs at least one column.</summary>
    private IEnumerable<Column> Compared => given.DefaultIfEmpty(table.Columns[0]);

    /// <summary>SQL for an array of these columns as text.</summary>
    /// <param name="row">The row's alias with its dot, or nothing.</param>
    public static string Names(IEnumerable<Column> columns, string row) =>
        $"array[{Join(columns, column => Text(column, row))}]::text[]";

    public static string Text(Column column, string row) =>
        column.Kind == ColumnKind.Date ? $"to_char({row}{column}, 'YYYY-MM-DD')" : $"{row}{column}::text";

    /// <summary>
    /// See <see cref="Staging.SumRowsAsync"/>. Sums in numeric are the same in any order of the rows.
    /// </summary>
    public string Sum((Column Column, string? Sql)[] own)
    {
        return $"""
            create temp table import_sums on commit drop as
            select min(line) as line, min(sign) as sign, {Join(table.Columns, c => $"{Summed(c) ?? c.Name} as {c}")}
            from pg_temp.import_file
            group by {Join(table.Columns.Where(column => Summed(column) is null))};

            drop table pg_temp.import_file;
            alter table pg_temp.import_sums rename to import_file;
            analyze pg_temp.import_file
            """;

        string? Summed(Column c) => Array.Find(own, each => each.Column == c).Sql ?? (c.Kind == ColumnKind.Quantity
            ? $"case when count({c}) = count(*) then sum({c}::numeric)::double precision end"
            : null);
    }

    private static string Join(IEnumerable<object> parts) => string.Join(", ", parts);

    private static string Join(IEnumerable<Column> columns, Func<Column, string> text) => Join(columns.Select(text));

    /// <summary>The type of the value that the reader gives. A count becomes an integer when it is stored.</summary>
    private static string TypeOf(Column column) => column.Kind switch
    {
        ColumnKind.Flag => "boolean",
        ColumnKind.Date => "date",
        _ => column.IsNumber ? "double precision" : "text",
    };

    /// <summary>Any order brings equal keys together, and that of the bytes is the quickest.</summary>
    private static string SortKey(Column key) => TypeOf(key) == "text" ? $"f.{key} collate \"C\"" : $"f.{key}";

    /// <summary>A spreadsheet keeps 15 digits, so a number that differs only beyond them was not changed.</summary>
    /// <remarks>"is true" spares the rows with a null the casts, which are slow.</remarks>
    private static string Read(Column c) => !c.IsNumber ? $"f.{c}" : $"""
        case when (f.{c} <> t.{c}) is true and abs(f.{c}::numeric - t.{c}::numeric) < abs(t.{c}::numeric) * 1e-14
             then t.{c} else f.{c} end
        """;

    private string Assignments(string source) => Join([
        .. given.Select(c => $"{c} = {source}.{c}"), .. table.Stamps.Select(stamp => $"{stamp.Column} = {stamp.Sql}")]);

    /// <summary>What the column will hold after the import.</summary>
    private string Merged(Column column) => (given.Contains(column), column.Default) switch
    {
        (true, _) when shape.Fields[shape[column]].IsForNewRows => $"coalesce(t.{column}, f.{column})",
        (true, null) => Read(column),
        (false, null) => $"t.{column}",
        (true, var fallback) => $"coalesce({Read(column)}, t.{column}, '{fallback}')",
        (false, var fallback) => $"coalesce(t.{column}, '{fallback}')",
    };
}
