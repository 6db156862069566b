using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Plans { get; } = new()
    {
        View = Views.Plans,
        Name = "plans",
        Noun = "plan",
        Summary = "the current plans",
        Brief =
        [
            "product", "vendor", "buyer", "deliveries", "delivery_qty", "total_cost", "savings_vs_current",
            "buyer_savings_vs_current", "savings_vs_batching_vendor", "savings", "buyer_savings", "currency",
            "is_stale",
        ],
        Fields =
        [
            .. ListField.Names,
            new("deliveries", "Deliveries", FieldKind.Number, "a batch"),
            new("delivery_qty", "Size", FieldKind.Number, "units"),
            new("delivery_interval_days", "Every", FieldKind.Number, "days"),
            new("reorder_point", "Reorder at", FieldKind.Number, "units"),
            new("batch_value", "One batch", FieldKind.Money) { IsOptional = true },
            new("total_cost", "Total cost", FieldKind.Money, "a year"),
            new("savings_vs_current", "Savings", FieldKind.Money, "vs today")
            {
                IsOptional = true,
                BuyersPart = "buyer_savings_vs_current",
            },
            new("savings_vs_batching_vendor", "Savings", FieldKind.Money, "vs batching")
            {
                BuyersPart = "buyer_savings",
            },
            new("savings", "Savings", FieldKind.Money, "vs lot for lot") { BuyersPart = "buyer_savings" },
        ],
        Empty = "There are no plans. A pair that cannot be planned is among the exceptions.",
        Legend = "Savings are a year's, of buyer and vendor together, with the buyer's own part beneath. " +
            "\"Vs batching\" is the cautious figure: against a vendor who already makes several of the buyer's " +
            "orders in one batch. \"Vs lot for lot\" is the paper's: against a vendor who makes each order by itself.",
    };
}
