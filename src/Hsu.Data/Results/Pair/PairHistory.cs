using Hsu.Data.Snapshots;

namespace Hsu.Data.Results;

/// <summary>What the views hold on one pair beside its plan. Lists come newest first.</summary>
public sealed class PairHistory(Database database)
{
    public Task<List<PlanVersion>> VersionsAsync(long pairId, int limit, CancellationToken cancel) =>
        database.QueryAsync<PlanVersion>(
            $"""
            select {PlanVersion.Columns} from hsu.plan_history
            where pair_id = @pairId order by valid_from desc limit @limit
            """,
            new { pairId, limit },
            cancel);

    public Task<List<Lot>> LotsAsync(long pairId, InspectionWindow window, int limit, CancellationToken cancel) =>
        database.QueryAsync<Lot>(
            """
            select lot_ref, inspected_on, received_qty, rejected_qty, false_reject_qty, returned_qty,
                   @asOf::date - inspected_on between 0 and @Days - 1 as in_window,
                   inspected_on - ordered_on as lead_days
            from hsu.inspections
            where pair_id = @pairId order by inspected_on desc, lot_ref desc limit @limit
            """,
            new { pairId, asOf = $"{window.AsOf:O}", window.Days, limit },
            cancel);

    public Task<List<InputHistoryRow>> InputChangesAsync(long pairId, int limit, CancellationToken cancel) =>
        database.QueryAsync<InputHistoryRow>(
            """
            select changed_at, changed_by, input, old_value, new_value from hsu.input_history
            where pair_id = @pairId order by changed_at desc, input limit @limit
            """,
            new { pairId, limit },
            cancel);

    public Task<List<PairEvent>> EventsAsync(long pairId, int limit, CancellationToken cancel) =>
        database.QueryAsync<PairEvent>(
            """
            select happened_at, changed_by, event, deliveries, delivery_qty, until, reason, pinned_by
            from hsu.pair_events where pair_id = @pairId order by happened_at desc limit @limit
            """,
            new { pairId, limit },
            cancel);

    public Task<List<ChangedOrder>> ChangedOrdersAsync(long pairId, int limit, CancellationToken cancel) =>
        database.QueryAsync<ChangedOrder>(
            $"""
            select run_id, changed_at, old_deliveries, old_delivery_qty, old_reorder_point,
                   new_deliveries, new_delivery_qty, new_reorder_point, cause, {Views.CauseParts}
            from hsu.plan_changes line
            where pair_id = @pairId order by changed_at desc limit @limit
            """,
            new { pairId, limit },
            cancel);

    /// <summary>The <c>as_of</c> of the last run that published for this pair, if there was one.</summary>
    public Task<DateOnly?> LastAsOfAsync(PairName name, CancellationToken cancel) =>
        database.QueryFirstAsync<DateOnly?>(
            """
            select as_of from hsu.runs
            where status = 'succeeded' and coalesce(product = @Product, true) and coalesce(vendor = @Vendor, true)
              and coalesce(buyer = @Buyer, true)
            order by finished_at desc limit 1
            """,
            name,
            cancel);
}
