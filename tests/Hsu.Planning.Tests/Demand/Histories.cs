namespace Hsu.Planning.Tests;

/// <summary>Monthly histories that end with February 2026, and the pairs that are planned from them.</summary>
internal static class Histories
{
    public static DateOnly AsOf { get; } = new(2026, 3, 2);

    public static DateOnly March { get; } = new(2026, 3, 1);

    public static double[] Months(int count, Func<int, double> use) => [.. Enumerable.Range(0, count).Select(use)];

    public static UsageRow[] Rows(params double[] months) =>
    [
        .. from place in Enumerable.Range(0, months.Length)
           let month = March.AddMonths(place - months.Length)
           select new UsageRow(month, DateTime.DaysInMonth(month.Year, month.Month), months[place]),
    ];

    /// <summary>The usage of an item that is its buyer's only one.</summary>
    public static UsageHistory Usage(UsageRow[] rows, DateOnly asOf) =>
        UsageFeed.From(rows, asOf) is { } feed ? UsageHistory.From(rows, feed) : default;

    public static DemandForecast? Forecast(UsageRow[] rows, DateOnly asOf) =>
        Forecaster.Forecast(asOf, Usage(rows, asOf));

    public static DemandForecast Forecast(double[] months, params (DateOnly, double)[] own) =>
        Forecaster.Forecast(AsOf, Usage(Rows(months), AsOf), own)!;

    public static double Annual(this DemandForecast forecast) => forecast.Months.Sum(month => month.Qty);

    public static PairFacts With(this PairInputs inputs, DemandForecast? forecast) =>
        new() { Inputs = inputs, Item = new ItemFacts { Forecast = forecast } };

    public static string[] Codes(this PlannedPair planned) => [.. planned.Warnings.Select(warning => warning.Code)];
}
