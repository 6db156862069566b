namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Trucks { get; } = new()
    {
        Relation = "trucks",
        Columns = ["vendor", "buyer", "currency", "order_on", "arrives_on", "lines", "value", "truck_note", "is_stale"],
        Nullable = ["order_on", "value", "truck_note"],
        Key =
        [
            KeyColumn.Text("vendor"), KeyColumn.Text("buyer"), KeyColumn.Text("currency"), KeyColumn.Date("arrives_on"),
        ],
        Order = "arrives_on, vendor, buyer, currency",
        Sorts = [new("arrives_on")],
        Filters = [new("order_on", FilterKind.LastDate), new("arrives_on", FilterKind.Date)],
    };
}
