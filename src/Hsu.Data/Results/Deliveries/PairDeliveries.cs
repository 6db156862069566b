using System.Data;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>What a pair's page shows of its orders. The lines, alerts and stock are those of its whole item.</summary>
/// <param name="NextOrder">Null without both a plan and a count.</param>
/// <param name="Terms">The published plan, as far as the stock depends on it. Null without one.</param>
/// <param name="Projection">Null where the last run had no count to schedule from.</param>
public sealed record PairDeliveries(
    NextOrder? NextOrder,
    SupplyTerms? Terms,
    IReadOnlyList<DeliveryLine> Lines,
    IReadOnlyList<AlertLine> Alerts,
    StockProjection? Projection)
{
    private const string OfItem = """
        pair_id = any(array(
            select @pairId union
            select other.pair_id from hsu.pairs own join hsu.pairs other using (product, buyer)
            where own.pair_id = @pairId and exists (
                select from hsu_internal.plans where pair_id = @pairId and item_share is not null)))
        """;

    private const string ReadNextOrder = """
        select counted_on, on_hand, on_order, reorder_point, order_on, deliveries_due, order_qty, arrives_on,
               runs_out_on, is_stale, is_plain
        from hsu_internal.next_orders where pair_id = @pairId
        """;

    private const string ReadPlans = $"""
        select pair_id, delivery_qty, delivery_interval_days, defect_rate, false_reject_rate, false_accept_rate,
               lead_time_days, reorder_point, safety_stock, item_share, first_month, monthly_demand, as_of, stock,
               exists (select from hsu_internal.exceptions e where e.pair_id = plans.pair_id) as is_stale
        from hsu_internal.plans left join hsu_internal.schedules using (pair_id) where {OfItem}
        """;

    public static async Task<PairDeliveries> ReadAsync(Database database, long pairId, CancellationToken cancel)
    {
        var values = new { pairId };
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var next = (await reading.QueryAsync<NextOrder>(ReadNextOrder, values, cancel)).FirstOrDefault();
        var plans = (await reading.QueryAsync<StoredPlan>(ReadPlans, values, cancel)).ToDictionary(plan => plan.PairId);
        var lines = await reading.QueryAsync<DeliveryLine>(
            $"select {DeliveryLine.Columns} from hsu.delivery_schedule where {OfItem} " +
            "order by arrives_on, vendor, line_no",
            values,
            cancel);
        var alerts = await reading.QueryAsync<AlertLine>(
            $"""
            select {AlertLine.Columns} from hsu.supply_alerts
            where {OfItem} and (pair_id = @pairId or code in ('runs_short', 'overdue')) order by {Views.Alerts.Order}
            """,
            values,
            cancel);

        var own = plans.GetValueOrDefault(pairId);
        var arrivals = lines.ConvertAll(line => new StockProjection.Arrival(
            line.ArrivesOn, line.Qty * (plans.GetValueOrDefault(line.PairId)?.Terms.AcceptRate ?? 1), line.IsOpen));
        var projection = own is { AsOf: { } asOf, Stock: { } stock }
            ? new StockProjection(asOf, stock, UseOf(plans.Values), arrivals)
            : null;
        return new PairDeliveries(next, own?.Terms, lines, alerts, projection);
    }

    /// <summary>
    /// What to order on a day for which the proposal's own day has passed: all that has fallen due since.
    /// </summary>
    public (double Qty, long Deliveries) DueOn(DateOnly day, long pairId)
    {
        if (this is not { NextOrder: { IsPlain: true } next, Terms: { } terms })
        {
            DeliveryLine[] late = [.. Lines.Where(line => line.PairId == pairId && line.OrderOn <= day)];
            return (late.Sum(line => line.Qty), late.Sum(line => line.Deliveries));
        }

        var pair = new PairSupply(terms, new StockCount(next.CountedOn, next.OnHand, next.OnOrder), []);
        var due = DeliverySchedule.OrdersOn([new ItemSupply([pair], new DailyUse(terms.UseADay))], day);
        return (due.Sum(order => order.Delivery.Qty), due.Sum(order => order.Delivery.Deliveries));
    }

    /// <summary>The item's use as the run took it: from a last good plan only if there is no other.</summary>
    private static DailyUse UseOf(IReadOnlyCollection<StoredPlan> plans)
    {
        bool allAreStale = plans.All(plan => plan.IsStale);
        StoredPlan[] newest = [.. plans.Where(plan => allAreStale || !plan.IsStale).OrderBy(plan => plan.PairId)];
        return Array.Find(newest, plan => plan.FirstMonth is not null) is { FirstMonth: { } first } forecast
            ? new DailyUse(first, forecast.MonthlyDemand)
            : ItemSupply.SteadyUseOf(newest.Select(plan => new PairSupply(plan.Terms, null, [])));
    }

    private sealed class StoredPlan
    {
        public long PairId { get; init; }

        public double DeliveryQty { get; init; }

        public double DeliveryIntervalDays { get; init; }

        public double DefectRate { get; init; }

        public double FalseRejectRate { get; init; }

        public double FalseAcceptRate { get; init; }

        public double? LeadTimeDays { get; init; }

        public double? ReorderPoint { get; init; }

        public double? SafetyStock { get; init; }

        public double? ItemShare { get; init; }

        public DateOnly? FirstMonth { get; init; }

        public double[]? MonthlyDemand { get; init; }

        public DateOnly? AsOf { get; init; }

        public double? Stock { get; init; }

        public bool IsStale { get; init; }

        public SupplyTerms Terms => new()
        {
            Share = ItemShare ?? 1,
            DeliveryQty = DeliveryQty,
            IntervalDays = DeliveryIntervalDays,
            AcceptRate =
                new Quality(DefectRate, 0, FalseRejectRate, 0, FalseAcceptRate, QualitySource.Stated).AcceptRate,
            LeadTimeDays = LeadTimeDays ?? 0,
            FixedReorderPoint = ReorderPoint,
            SafetyStock = SafetyStock ?? 0,
        };
    }
}
