using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    private const string NothingScheduled =
        "The last run had nothing to schedule. It needs a count of the stock or open orders, and pairs with a lead " +
        "time. Load them, and run again.";

    public static ResultList Deliveries { get; } = new()
    {
        View = Views.Deliveries,
        Name = "deliveries",
        Noun = "delivery",
        Nouns = "deliveries",
        Summary = "the open and proposed deliveries, by the day that they arrive",
        Brief =
        [
            "arrives_on", "vendor", "product", "buyer", "status", "order_ref", "order_on", "qty", "batch_no",
            "start_batch_on", "is_stale",
        ],
        Fields =
        [
            .. ListField.Names,
            new("arrives_on", "Arrives on", FieldKind.Date),
            new("status", "Status", FieldKind.Group),
            new("order_ref", "Order", FieldKind.Name) { IsOptional = true },
            new("order_on", "Order on", FieldKind.Deadline),
            new("qty", "Delivery", FieldKind.Number, "units"),
            new("value", "Value", FieldKind.Money) { IsOptional = true },
        ],
        Options =
        [
            new("status", Views.Deliveries.Filters[0], "Status", "Only the deliveries with this status.")
            {
                Choices = { ["open"] = "Open", ["proposed"] = "Proposed" },
                Tone = status => status == "open" ? null : "quiet",
            },
            new("by", Views.Deliveries.Filters[1], "To order by", "Only the proposals to be ordered by this day."),
            new("on", Views.Deliveries.Filters[2], "Arriving on", "Only the deliveries that arrive on this day."),
        ],
        FirstSort = "arrives_on",
        Empty = NothingScheduled,
        Legend = "Each run renews the schedule. A stale line rests on a count or on open orders that have changed " +
            "since, or on a plan that could not be renewed: recompute before you order it. An overdue or undated " +
            "order is expected on the day of the run. The downloads also have each delivery's batch.",
    };
}
