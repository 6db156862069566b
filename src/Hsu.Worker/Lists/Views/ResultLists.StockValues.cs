using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList StockValues { get; } = new()
    {
        View = Views.StockValues,
        Name = "stock-values",
        Noun = "stock value",
        Summary = "the money in each plan's stock, today and under the plan",
        Brief =
        [
            "product", "vendor", "buyer", "annual_spend", "batch_value", "on_hand_value", "planned_stock_value",
            "cash_change", "currency",
        ],
        Fields =
        [
            .. ListField.Names,
            new("annual_spend", "Spend", FieldKind.Money, "a year"),
            new("batch_value", "One batch", FieldKind.Money),
            new("on_hand_value", "Stock", FieldKind.Money, "today"),
            new("planned_stock_value", "Stock", FieldKind.Money, "under the plan"),
            new("cash_change", "Cash", FieldKind.MoneyChange, "tied up"),
        ],
        FirstSort = "-cash_change",
        Empty = "No plan has a unit cost, so no stock can be valued. Give the pairs a unit_cost, and recompute.",
        Legend = "Stock under the plan is the mean over time, with safety stock. Where cash is negative, the plan " +
            "frees it. One batch is what an order commits the buyer to. A pair with no count has no stock today.",
    };
}
