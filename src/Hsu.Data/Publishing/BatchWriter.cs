using Hsu.Data.Connections;
using Hsu.Data.Plans;
using Hsu.Data.Runs;

namespace Hsu.Data.Publishing;

/// <summary>Writes a batch's plans, exceptions, warnings and changed orders, by row-level changes only.</summary>
internal sealed class BatchWriter(BulkConnection writing, Run run)
{
    private const string ClosePlans = """
        with closed as (delete from hsu_internal.plans where pair_id = any(@ids) returning *)
        insert into hsu_internal.past_plans select @StartedAt, * from closed
        """;

    // An exception that gives way to another keeps its "since".
    private const string RaiseExceptions = """
        insert into hsu_internal.exceptions (run_id, since, pair_id, fingerprint, code, message)
        select @RunId, @StartedAt, * from unnest(@ids, @fingerprints, @codes, @messages)
        on conflict (pair_id) do update set (run_id, fingerprint, code, message) =
            (excluded.run_id, excluded.fingerprint, excluded.code, excluded.message)
        """;

    private const string OrderChanges = """
        hsu_internal.order_changes (
            run_id, changed_at, pair_id, cause, cause_parts,
            old_deliveries, old_delivery_qty, old_reorder_point, old_total_cost,
            new_deliveries, new_delivery_qty, new_reorder_point, new_total_cost)
        """;

    public async Task WriteAsync(ChangeBatch batch, CancellationToken cancel)
    {
        await ForIdsAsync(ClosePlans, batch.Closed);
        await DeleteAsync("plans", batch.Amended);
        await CopyPlansAsync(PlanEncoder.ShortColumns, batch.Plans.Short.WrittenMemory, cancel);
        await CopyPlansAsync(PlanEncoder.AllColumns, batch.Plans.Full.WrittenMemory, cancel);
        await DeleteAsync("exceptions", batch.Cleared);
        await RaiseExceptionsAsync(batch, cancel);
        await DeleteAsync("warnings", batch.Unwarned);
        await writing.CopyAsync(
            "hsu_internal.warnings (pair_id, fingerprint, code, message)",
            batch.Warnings.Select(
                object?[] (w) => [w.PairId, Fingerprint.Of(w.Warning), w.Warning.Code, w.Warning.Message]),
            cancel);
        await writing.CopyAsync(
            OrderChanges,
            batch.OrderChanges.Select(object?[] (change) =>
            [
                run.RunId, run.StartedAt, change.PairId, change.Cause.ToString(), change.Cause.ToJson(),
                .. Values(change.Old), .. Values(change.New),
            ]),
            cancel);

        Task DeleteAsync(string table, List<long> ids) =>
            ForIdsAsync($"delete from hsu_internal.{table} where pair_id = any(@ids)", ids);

        Task ForIdsAsync(string sql, List<long> ids) =>
            ids.Count == 0 ? Task.CompletedTask : writing.ExecuteAsync(sql, new { ids, run.StartedAt }, cancel);
    }

    private static object?[] Values(Order? order) =>
        [order?.Terms.Deliveries, order?.Terms.DeliveryQty, order?.Terms.ReorderPoint, order?.TotalCost];

    private Task CopyPlansAsync(string[] columns, ReadOnlyMemory<byte> rows, CancellationToken cancel) =>
        CopyFormat.SendAsync(writing, $"hsu_internal.plans ({string.Join(", ", columns)})", rows, cancel);

    private async Task RaiseExceptionsAsync(ChangeBatch batch, CancellationToken cancel)
    {
        if (batch.Exceptions is { Count: > 0 } raised)
        {
            var values = new
            {
                run.RunId,
                run.StartedAt,
                ids = raised.Select(e => e.PairId).ToArray(),
                fingerprints = raised.Select(e => Fingerprint.Of(e.Problem)!.Value).ToArray(),
                codes = raised.Select(e => e.Problem.Code).ToArray(),
                messages = raised.Select(e => e.Problem.Message).ToArray(),
            };
            await writing.ExecuteAsync(RaiseExceptions, values, cancel);
        }
    }
}
