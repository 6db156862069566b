using Hsu.Data.Results;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Orders { get; } = new()
    {
        View = Views.Orders,
        Name = "orders",
        Noun = "order",
        Summary = "the proposed orders, earliest first",
        Brief =
        [
            "order_on", "vendor", "product", "buyer", "deliveries_due", "order_qty", "arrives_on", "runs_out_on",
            "counted_on", "is_stale",
        ],
        Fields =
        [
            .. ListField.Names,
            new("order_on", "Order on", FieldKind.Deadline),
            new("order_qty", "Order", FieldKind.Number, "units"),
            new("deliveries_due", "Deliveries", FieldKind.Number, "in the order"),
            new("arrives_on", "Arrives on", FieldKind.Date),
            new("runs_out_on", "Runs out on", FieldKind.Date),
            new("on_hand", "On hand", FieldKind.Number, "units"),
            new("on_order", "On order", FieldKind.Number, "units"),
            new("counted_on", "Counted on", FieldKind.Date),
        ],
        Options = [new("by", Views.Orders.Filters[0], "Due by", "Only the orders that are due by this day.")],
        Remark = async (database, names, today, cancel) =>
            await new Listing(database).OldestCountAsync(names, cancel) is { } oldest
                ? string.Join(' ', [
                    CountAge.Of(oldest, today), .. OrderRemark.Of(await OrderGaps.ReadAsync(database, names, cancel))])
                : null,
        FirstSort = "order_on",
        Empty = "There is nothing to propose, since no pair has both a plan and a count of its stock. Load the " +
            "counts on the Data page, or with \"hsu import stock FILE\".",
        Legend = "Hsu proposes, and your ERP orders. A proposal stays until the open orders, or a new count, show it " +
            "as ordered. An overdue order arrives as much later than shown as it is late. Stock runs out on the day " +
            "shown if nothing arrives. A stale pair with no day to order waits for the next run. The alerts name the " +
            "pairs that have no count or no lead time.",
    };
}
