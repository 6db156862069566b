namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView StockValues { get; } = new()
    {
        Relation = "stock_values",
        Table = "(select pair_id, annual_spend, batch_value, on_hand_value, planned_stock_value, cash_change " +
            "from hsu_internal.stock_values)",
        Columns =
        [
            .. ListView.PairColumns,
            "annual_spend", "batch_value", "on_hand_value", "planned_stock_value", "cash_change",
        ],
        Nullable = ["on_hand_value", "cash_change"],
        Sorts =
        [
            .. ListSort.Names,
            new("annual_spend"),
            new("batch_value"),
            new("on_hand_value", "coalesce(on_hand_value, 0)"),
            new("planned_stock_value"),
            new("cash_change", "coalesce(cash_change, 0)"),
        ],
    };
}
