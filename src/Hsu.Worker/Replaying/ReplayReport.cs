using Hsu.Data;
using Hsu.Data.Replaying;
using Hsu.Planning;

namespace Hsu.Worker.Replaying;

/// <summary>A finished replay as rows, for the terminal, the page and its downloads.</summary>
internal sealed class ReplayReport(ReplayRequest request, ReplayHistory history, ReplayResult result)
{
    public ReplayRequest Request => request;

    public ReplayHistory History => history;

    public ReplayResult Result => result;

    private string[] VariedColumn => request.Varied is { } varied ? [VariedName(varied.Lever.Name)] : [];

    /// <summary>Today's practice in a currency. Null where no item of that currency states it.</summary>
    public PolicyOutcome? CurrentIn(string currency) =>
        result.Outcomes.FirstOrDefault(outcome => outcome.Policy.IsCurrent && outcome.Currency == currency);

    /// <summary>One row for each policy and currency.</summary>
    public RowSet ByPolicy() => new(
        [
            "policy", .. VariedColumn, "currency", "items", "fill_rate", "items_short", "mean_stock_value",
            "deliveries", "trucks", "buyer_cost",
        ],
        result.Outcomes.Select(object?[] (outcome) =>
        [
            outcome.Policy.IsCurrent ? "current" : "hsu", .. VariedValue(outcome.Policy), outcome.Currency,
            outcome.Items.Count, outcome.FillRate, outcome.ItemsShort, outcome.MeanStockValue, outcome.Deliveries,
            outcome.Trucks, outcome.BuyerCost,
        ]).ToAsyncEnumerable());

    /// <summary>One row for each item and each of Hsu's policies, with today's practice beside it.</summary>
    public RowSet ByItem()
    {
        string[] figures = ["fill_rate", "short_qty", "short_value", "mean_stock_value", "deliveries", "buyer_cost"];
        string[] today = [.. figures.Select(figure => $"current_{figure}")];
        return new RowSet(
            ["pair_id", "product", "vendor", "buyer", "currency", .. VariedColumn, .. figures, .. today],
            result.Outcomes.Where(outcome => !outcome.Policy.IsCurrent)
                .SelectMany(outcome => WorstFirst(outcome).Select(object?[] (item) =>
                [
                    item.Planned.MainPair.PairId, item.Planned.Item.Product, item.Planned.MainPair.Vendor,
                    item.Planned.Item.Buyer, outcome.Currency, .. VariedValue(outcome.Policy),
                    .. Figures(item.Planned), .. Figures(item.Current),
                ])).ToAsyncEnumerable(),
            [
                "product", "buyer", "currency", .. VariedColumn, "fill_rate", "current_fill_rate", "short_value",
                "current_short_value", "mean_stock_value", "current_mean_stock_value",
            ])
        {
            Optional = ["short_value", "mean_stock_value", .. today],
        };

        static object?[] Figures(ItemOutcome? item) =>
            [item?.FillRate, item?.ShortQty, item?.ShortValue, item?.MeanStockValue, item?.Deliveries, item?.BuyerCost];
    }

    /// <summary>
    /// A policy's items, by how much more of them it left unserved than today's practice did, and then by how much more
    /// stock it held.
    /// </summary>
    public IEnumerable<(ItemOutcome Planned, ItemOutcome? Current)> WorstFirst(PolicyOutcome outcome)
    {
        var current = CurrentIn(outcome.Currency);
        return outcome.Items.Select((planned, place) => (Planned: planned, Current: current?.Items[place]))
            .OrderByDescending(item => Excess(item, one => one.ShortValue ?? one.ShortQty))
            .ThenByDescending(item => Excess(item, one => one.MeanStockValue ?? one.MeanStock));

        static double Excess((ItemOutcome Planned, ItemOutcome? Current) item, Func<ItemOutcome, double> figure) =>
            figure(item.Planned) - (item.Current is null ? 0 : figure(item.Current));
    }

    /// <summary>The fill rate that was aimed at cannot have the same name as the one that was reached.</summary>
    private static string VariedName(string column) => column == "fill_rate" ? "target_fill_rate" : column;

    private object?[] VariedValue(ReplayPolicy policy) => request.Varied is null ? [] : [policy.Value];
}
