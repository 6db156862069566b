using Hsu.Data.Connections;
using Hsu.Data.Importing;

namespace Hsu.Data.Loads;

/// <summary>
/// Where a load wrote over an earlier one that has been taken back since, its undo must not bring that one's values
/// back. So <c>undo_before</c> is rewritten to what was there before both. In the statements b and a are a row before
/// and after the load, and eb and ea the same for the earlier one.
/// </summary>
internal static class EarlierUndos
{
    private const string Find = """
        select load_id from hsu_internal.loads l
        where load_id < @loadId and undone_at > (select loaded_at from hsu_internal.loads where load_id = @loadId)
          and exists (select from hsu_internal.load_rows where load_id = l.load_id and table_name = @table)
        order by load_id desc
        """;

    public static async Task SkipAsync(
        BulkConnection transaction, long loadId, InputTable table, string[] columns, CancellationToken cancel)
    {
        foreach (long earlier in await transaction.QueryAsync<long>(Find, new { loadId, table = table.Name }, cancel))
        {
            await LoadedRows.UnpackAsync(transaction, earlier, "earlier", table, columns, cancel);
            await transaction.ExecuteAsync(
                $"""
                {(table.IsListOfPairs ? "" : ForgetAdded(table))}
                {(table.ValuesBelongTogether ? SkipRows(table, columns) : SkipValues(table))}
                {(table.IsListOfPairs ? "" : TakeOverBlocked(table))}
                {LoadedRows.Drop("earlier")}
                """,
                null,
                cancel);
        }
    }

    /// <summary>A row that the earlier load added now counts as added by this one.</summary>
    private static string ForgetAdded(InputTable table) => $"""
        delete from pg_temp.undo_before b using pg_temp.earlier_after ea
        where {Same(table, "b", "ea")} and {AreEqual(table)} and not {Has(table, "earlier_before", "b")};
        """;

    private static string SkipRows(InputTable table, string[] columns) => $"""
        update pg_temp.undo_before b set {string.Join(", ", columns.Select(name => $"{name} = eb.{name}"))}
        from pg_temp.earlier_after ea join pg_temp.earlier_before eb on {Same(table, "ea", "eb")}
        where {Same(table, "b", "ea")} and {AreEqual(table)};
        """;

    /// <summary>A value that this load left alone is not its to change back.</summary>
    private static string SkipValues(InputTable table) => $"""
        update pg_temp.undo_before b
        set {string.Join(", ", table.Values.Select(c => $"""
            {c} = case when b.{c} is not distinct from ea.{c} and (a.step is null or a.{c} is distinct from b.{c})
                       then eb.{c} else b.{c} end
            """))}
        from pg_temp.earlier_after ea
        join pg_temp.earlier_before eb on {Same(table, "ea", "eb")}
        left join pg_temp.undo_after a on {Same(table, "ea", "a")}
        where {Same(table, "b", "ea")};
        """;

    /// <summary>The rows that the earlier undo could not restore, since one of this load was in their place.</summary>
    private static string TakeOverBlocked(InputTable table) => $"""
        with blocked as (
            insert into pg_temp.undo_before
            select * from pg_temp.earlier_before eb
            where exists (select from pg_temp.undo_after a where {table.Clash("a", "eb")})
              and not {Has(table, "undo_before", "eb")}
              and not ({Has(table, "undo_after", "eb")} and {Has(table, "earlier_after", "eb")})
            returning *)
        insert into pg_temp.undo_after
        select ea.* from pg_temp.earlier_after ea join blocked eb on {Same(table, "ea", "eb")};
        """;

    private static string Same(InputTable table, string one, string other) => table.Same(table.Identity, one, other);

    private static string Has(InputTable table, string rows, string row) =>
        $"exists (select from pg_temp.{rows} other where {Same(table, "other", row)})";

    private static string AreEqual(InputTable table) =>
        string.Join(" and ", table.Values.Select(c => $"b.{c} is not distinct from ea.{c}"));
}
