namespace Hsu.Worker.Lists;

/// <summary>The lists, each described in a file of its own.</summary>
internal static partial class ResultLists
{
    /// <summary>Each of these has a command, a route of the API and a page.</summary>
    public static IReadOnlyList<ResultList> All =>
    [
        Plans,
        Orders,
        Alerts,
        Deliveries,
        Trucks,
        Changes,
        Warnings,
        Exceptions,
        Lanes,
        StockValues,
        Forecasts,
    ];
}
