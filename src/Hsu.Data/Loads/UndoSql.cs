using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Data.Loads;

/// <summary>
/// The statements that take a load's writes to one table back. In all of them t is the stored row, b the row before
/// the load and a the row after it. Only what is still as the load left it is touched.
/// </summary>
internal sealed class UndoSql(InputTable table)
{
    private readonly Column[] values = [.. table.Values];

    /// <summary>The columns of the table that Hsu writes.</summary>
    public string[] Columns { get; } =
    [
        .. table.Identity.Union(table.StoredKey), .. table.Values.Select(column => column.Name),
        .. table.Stamps.Select(stamp => stamp.Column),
    ];

    /// <summary>A condition: the load added the row a.</summary>
    public string WasAdded => $"not exists (select from pg_temp.undo_before b where {Same("a", "b")})";

    /// <summary>A condition: the stored row t still has all the values of a.</summary>
    public string IsAsLoaded => $"{Row("t")} is not distinct from {Row("a")}";

    public string RemoveAdded => $"""
        delete from hsu.{table} t using pg_temp.undo_after a where {Same("t", "a")} and {WasAdded} and {IsAsLoaded}
        """;

    public string ChangeValuesBack => $"""
        update hsu.{table} t
        set {Each(", ", c => $"{c} = case when t.{c} is not distinct from a.{c} then b.{c} else t.{c} end")}
        from pg_temp.undo_after a join pg_temp.undo_before b on {Same("a", "b")}
        where {Same("t", "a")}
          and ({Each(" or ", c => $"t.{c} is not distinct from a.{c} and a.{c} is distinct from b.{c}")})
        """;

    public string ChangeRowsBack => $"""
        update hsu.{table} t
        set {string.Join(", ", Columns.Except(table.StoredKey).Select(name => $"{name} = b.{name}"))}
        from pg_temp.undo_after a join pg_temp.undo_before b on {Same("a", "b")}
        where {Same("t", "a")} and {IsAsLoaded}
          and not exists (select from hsu.{table} other
                          where {table.Clash("other", "b")} and not ({Same("other", "b")}))
        """;

    public string BringBack => $"""
        insert into hsu.{table} ({string.Join(", ", Columns)})
        select {string.Join(", ", Columns)} from pg_temp.undo_before b
        where not exists (select from pg_temp.undo_after a where {Same("a", "b")})
          and not exists (select from hsu.{table} t where {table.Clash("t", "b")})
          {(table.NamesPairs ? "and pair_id in (select pair_id from hsu.pairs)" : "")}
        on conflict do nothing
        """;

    /// <summary>
    /// What is still not as it was before the load, once the other statements have run: the rows that are gone, and
    /// the values that a later writer set. Added pairs are left out, since they are listed as retired.
    /// </summary>
    public string Kept => $"""
        select names, name, value, count(*) over () from (
            select {Names("b")} as names, null as name, null as value
            from pg_temp.undo_before b {PairOf("b")}
            where not exists (select from hsu.{table} t where {Same("t", "b")})
            union all
            select {Names("t")}, name, cell.value
            from pg_temp.undo_before b
            join hsu.{table} t on {Same("t", "b")} {PairOf("t")}
            left join pg_temp.undo_after a on {Same("a", "b")}
            cross join lateral ({Cells(c =>
                $"t.{c} is distinct from b.{c} and (a.step is null or a.{c} is distinct from b.{c})")})
            cell (name, value)
            union all
            select {Names("t")}, name, cell.value
            from pg_temp.undo_after a
            join hsu.{table} t on {Same("t", "a")} {PairOf("t")}
            cross join lateral ({Cells(c => $"t.{c} is distinct from a.{c}")}) cell (name, value)
            where {WasAdded} and not {table.IsListOfPairs}) kept
        order by names, name limit @limit
        """;

    private string Same(string one, string other) => table.Same(table.Identity, one, other);

    private string Each(string separator, Func<Column, string> sql) => string.Join(separator, values.Select(sql));

    private string Row(string alias) => $"row({Each(", ", c => $"{alias}.{c}")})";

    private string Cells(Func<Column, string> isKept) =>
        Each(" union all ", c => $"select '{c}', {ImportSql.Text(c, "t.")} where {isKept(c)}");

    private string PairOf(string alias) =>
        table.NamesPairs ? $"join hsu_internal.pair_names p on p.pair_id = {alias}.pair_id" : "";

    private string Names(string alias) => "array[" + string.Join(
        ", ", table.Keys.Select(key => ImportSql.Text(key, table.OwnKeys.Contains(key) ? $"{alias}." : "p."))) + "]";
}
