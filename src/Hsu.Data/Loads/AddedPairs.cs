using Hsu.Data.Connections;
using Hsu.Data.Inputs;

namespace Hsu.Data.Loads;

/// <summary>
/// Takes back the pairs that a load added. One that has gained anything since is retired, and keeps it.
/// </summary>
internal static class AddedPairs
{
    public static async Task<UndoOutcome> TakeBackAsync(
        UndoOutcome outcome, UndoSql sql, BulkConnection transaction, CancellationToken cancel)
    {
        string added = $"t.pair_id = a.pair_id and {sql.WasAdded}";
        string hasNoRows = string.Join(" and ", InputTables.All.Where(table => table.NamesPairs)
            .Select(table => $"not exists (select from hsu.{table} owned where owned.pair_id = t.pair_id)"));

        // Whoever stores a row for a pair shares its lock, so no such row can come between the check and the delete.
        await transaction.ExecuteAsync(
            $"select count(*) from (select from hsu.pairs t, pg_temp.undo_after a " +
            $"where {added} for update of t) locked",
            null,
            cancel);
        int removed = await transaction.ExecuteAsync(
            $"delete from hsu.pairs t using pg_temp.undo_after a where {added} and {sql.IsAsLoaded} and {hasNoRows}",
            null,
            cancel);
        var retired = await transaction.QueryAsync<(string?[] Names, long Total)>(
            $"""
            with retired as (
                update hsu.pairs t set active = false from pg_temp.undo_after a where {added}
                returning t.product, t.vendor, t.buyer)
            select array[product, vendor, buyer], count(*) over () from retired order by 1 limit @limit
            """,
            new { limit = UndoOutcome.Listed },
            cancel);
        return outcome with
        {
            Removed = removed,
            Retired = [.. retired.Select(row => row.Names)],
            RetiredCount = retired.FirstOrDefault().Total,
        };
    }
}
