namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Deliveries { get; } = new()
    {
        Relation = "delivery_schedule",
        Table = "(select pair_id, line_no, status, order_on, arrives_on, first_arrival from hsu_internal.deliveries)",
        IsVast = "exists (select from hsu_internal.schedules offset 10000)",
        Columns =
        [
            .. ListView.PairColumns, "status", "order_ref", "order_on", "arrives_on", "qty", "value", "batch_no",
            "start_batch_on", "is_stale", "line_no", "deliveries", "truck_note", "awaits_run",
        ],
        Nullable = ["order_ref", "order_on", "value", "batch_no", "start_batch_on", "truck_note"],
        Key = [KeyColumn.PairId, KeyColumn.Whole("line_no")],
        Order = "arrives_on, vendor, buyer, product, line_no",
        Sorts =
        [
            .. ListSort.Names,
            new("arrives_on") { NotBefore = "first_arrival", ThenBy = ["vendor", "buyer", "product"] },
            new("order_on", "coalesce(order_on, 'infinity')") { ThenBy = ["vendor", "buyer", "product"] },
        ],
        Filters =
        [
            new("status", FilterKind.Choice), new("order_on", FilterKind.LastDate), new("arrives_on", FilterKind.Date),
        ],
    };
}
