namespace Hsu.Planning;

/// <summary>Forecasts an item's next twelve months. It is pure, and no history makes it throw.</summary>
public static class Forecaster
{
    /// <summary>The months of history that it takes, by default, to overrule a stated demand.</summary>
    public const int DefaultMinMonths = 6;

    /// <summary>The forecast for a run. Null where there is no whole month of usage, and no own figure.</summary>
    /// <param name="asOf">The day of the run. Only the usage before its month counts.</param>
    /// <param name="usage">The item's history.</param>
    /// <param name="ownForecasts">The company's figures. Those outside the twelve months are passed over.</param>
    /// <param name="minMonths">The months of history that it takes to overrule a stated demand.</param>
    public static DemandForecast? Forecast(
        DateOnly asOf,
        in UsageHistory usage,
        ReadOnlySpan<(DateOnly Month, double Qty)> ownForecasts = default,
        int minMonths = DefaultMinMonths)
    {
        int present = CalendarMonth.Of(asOf);
        Span<double?> own = stackalloc double?[DemandForecast.Length];
        bool hasOwn = false;
        foreach (var (month, qty) in ownForecasts)
        {
            if (CalendarMonth.Of(month) - present is >= 0 and < DemandForecast.Length and var place)
            {
                (own[place], hasOwn) = (UsageHistory.Usable(qty), true);
            }
        }

        double[] known = usage.Known(asOf);
        if (known.Length == 0 && !hasOwn)
        {
            return null;
        }

        int first = CalendarMonth.Of(usage.FirstMonth);
        var fit = known.Length > 0 ? new HistoryFit(known) : null;
        return new DemandForecast(fit?.Ahead(present - first) ?? [], own)
        {
            FirstMonth = CalendarMonth.FirstDay(present),
            Pattern = fit?.Pattern ?? DemandPattern.NoHistory,
            MonthsOfHistory = known.Length,
            MonthsNeeded = Math.Max(0, minMonths),
            VariancePerUnit = fit?.VariancePerUnit,
            MeanError = fit?.MeanError,
            UsageEndedOn = fit is not null && usage.Feed.IsOld(asOf) ? usage.Feed.LatestDay : null,
        };
    }
}
