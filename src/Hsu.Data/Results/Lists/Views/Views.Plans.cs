using Hsu.Data.Plans;

namespace Hsu.Data.Results;

public static partial class Views
{
    private const string JointCost = "(buyer_cost + vendor_cost)";
    private const string Saved = $"(independent_buyer_cost + independent_vendor_cost) - {JointCost}";

    public static ListView Plans { get; } = new()
    {
        Relation = "current_plans",
        Table = "hsu_internal.plans",
        Columns = [.. ListView.PairColumns, "run_id", "planned_at", "is_stale", .. PlanColumns.Names],
        Nullable =
        [
            "reorder_point", "current_cost", "savings_vs_current", "planned_demand", "planned_lead_time_days",
            "truck_every_days", "buyer_savings_vs_current", "side_payment_vs_current",
        ],
        Extras = ["(select batch_value from hsu_internal.stock_values v where v.pair_id = line.pair_id)"],
        Sorts =
        [
            .. ListSort.Names,
            new("deliveries"),
            new("delivery_qty"),
            new("delivery_interval_days"),
            new("reorder_point", "coalesce(reorder_point, '-infinity')"),
            new("batch_value", "coalesce(hsu_internal.bounded(unit_cost) * hsu_internal.bounded(batch_qty), 0)"),
            new("total_cost", JointCost),
            new("savings_vs_current", $"coalesce(current_cost - {JointCost}, '-infinity')"),
            new("savings_vs_batching_vendor"),
            new("savings", $"case when basis is null then greatest(0, {Saved}) else {Saved} end"),
        ],
    };
}
