namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Orders { get; } = new()
    {
        Relation = "order_proposals",
        Table = """
            (select pair_id, counted_on, order_on, order_qty, arrives_on, runs_out_on, not_before
             from hsu_internal.next_orders)
            """,
        IsVast = """
            exists (select from hsu.stock offset 100000)
            or exists (select from hsu_internal.schedules where not is_plain offset 20000)
            """,
        Columns =
        [
            .. ListView.PairColumns, "counted_on", "on_hand", "on_order", "reorder_point", "order_on", "deliveries_due",
            "order_qty", "arrives_on", "runs_out_on", "is_stale",
        ],
        Nullable = ["reorder_point", "order_on", "deliveries_due", "order_qty", "arrives_on", "runs_out_on"],
        Order = "order_on, vendor, product, buyer",
        Sorts =
        [
            .. ListSort.Names,
            new("order_on", "coalesce(order_on, 'infinity')")
            {
                NotBefore = "not_before",
                ThenBy = ["vendor", "product", "buyer"],
            },
            new("order_qty", "coalesce(order_qty, 0)"),
            new("arrives_on", "coalesce(arrives_on, 'infinity')"),
            new("runs_out_on", "coalesce(runs_out_on, 'infinity')"),
            new("counted_on"),
        ],
        Filters = [new("order_on", FilterKind.LastDate)],
    };
}
