using Hsu.Data.Connections;
using Hsu.Data.Importing;

namespace Hsu.Data.Loads;

/// <summary>
/// Unpacks what a load wrote to one table into two temporary tables: <c>NAME_before</c> has the rows as the load found
/// them, and <c>NAME_after</c> as it left them. A row that it added is only in the second, one that it removed only in
/// the first.
/// </summary>
internal static class LoadedRows
{
    private const string Types = """
        select attname::text, format_type(atttypid, null) from pg_attribute where attrelid = @table::regclass
        """;

    private const string LaterRenames = """
        select rename_id, column_name, old_name, new_name from hsu_internal.renames
        where after_load_id >= @loadId and column_name = any(@columns) order by rename_id
        """;

    public static string Drop(string name) => $"drop table pg_temp.{name}_before, pg_temp.{name}_after";

    public static async Task UnpackAsync(
        BulkConnection transaction, long loadId, string name, InputTable table, string[] columns,
        CancellationToken cancel)
    {
        var types = (await transaction.QueryAsync<(string, string)>(Types, new { table = $"hsu.{table}" }, cancel))
            .ToDictionary();
        await transaction.ExecuteAsync(
            $"""
            create temp table undo_written on commit drop as
            select step, is_new, written.*
            from hsu_internal.load_rows,
                 unnest({string.Join(", ", columns.Select(c => $"(columns ->> '{c}')::{types[c]}[]"))})
                     written ({string.Join(", ", columns)})
            where load_id = {loadId} and table_name = '{table}'
            """,
            null,
            cancel);

        // A merged row counts as changed since the load, even where its values are the same. So those are forgotten.
        foreach (var (renameId, column, oldName, newName) in
            await transaction.QueryAsync<(int, string, string, string)>(LaterRenames, new { loadId, columns }, cancel))
        {
            await transaction.ExecuteAsync(
                $"""
                update pg_temp.undo_written set {column} = @newName where {column} = @oldName;

                update pg_temp.undo_written set {string.Join(", ", table.Values.Select(value => $"{value} = null"))}
                where is_new and {ImportSql.Names(table.Keys, "")} in (
                    select key from hsu_internal.merged_rows where rename_id = @renameId and table_name = '{table}')
                """,
                new { renameId, oldName, newName },
                cancel);
        }

        // One load may write a row several times, so only the first and the last of its steps count.
        string key = string.Join(", ", table.Identity);
        await transaction.ExecuteAsync(
            $"""
            create temp table {name}_before on commit drop as
            select * from (select distinct on ({key}) * from pg_temp.undo_written order by {key}, step) first
            where not is_new;

            create temp table {name}_after on commit drop as
            select * from (select distinct on ({key}) * from pg_temp.undo_written order by {key}, step desc) last
            where is_new;

            drop table pg_temp.undo_written;
            analyze pg_temp.{name}_before, pg_temp.{name}_after
            """,
            null,
            cancel);
    }
}
