namespace Hsu.Planning;

/// <summary>Forecasts an item's next twelve months. It is pure, and no history makes it throw.</summary>
public static class Forecaster
{
    /// <summary>The months of history that it takes, by default, to overrule a stated demand.</summary>
    public const int DefaultMinMonths = 6;

    /// <summary>Usage that is older than this many months changes no forecast.</summary>
    public const int MostMonths = 60;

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

        var recent = known.AsSpan(Math.Max(0, known.Length - MostMonths));
        int beforeLaunch = MonthsBeforeLaunch(recent);
        recent = recent[beforeLaunch..];
        int first = CalendarMonth.Of(usage.FirstMonth) + known.Length - recent.Length;
        if (CalendarMonth.Of(usage.Feed.LastDay) == first + recent.Length - 1)
        {
            CompleteLastMonth(recent, usage.Feed.MissedShare(asOf));
        }

        var fit = recent.IsEmpty ? null : new HistoryFit(recent);
        return new DemandForecast(fit?.Ahead(present - first) ?? [], own)
        {
            FirstMonth = CalendarMonth.FirstDay(present),
            Pattern = fit is null ? DemandPattern.NoHistory : HistoryShape.Pattern(recent, fit),
            MonthsOfHistory = beforeLaunch > 0 ? recent.Length : known.Length,
            MonthsNeeded = Math.Max(0, minMonths),
            VariancePerUnit = fit?.VariancePerUnit,
            OddMonth = HistoryShape.OddMonth(recent) is { } odd
                ? (CalendarMonth.FirstDay(first + odd), recent[odd])
                : null,
            UsageEndedOn = fit is not null && usage.Feed.IsOld(asOf) ? usage.Feed.LatestDay : null,
        };
    }

    /// <summary>
    /// An export with a column for each month has zeros from before an item existed. They are told from the pauses of
    /// a sporadic item by being too many for chance, given how often it has been used since.
    /// </summary>
    private static int MonthsBeforeLaunch(ReadOnlySpan<double> months)
    {
        int zeros = months.IndexOfAnyExcept(0.0), withUse = months.Length - months.Count(0.0);
        return withUse >= 3 && Math.Pow(1 - ((withUse - 1.0) / (months.Length - zeros)), zeros) < 0.01 ? zeros : 0;
    }

    /// <summary>
    /// A feed that stopped in the middle of a month must not look like a fall in demand. So the days that it missed
    /// get their part of the month's forecast, as far as that brings the month up to the forecast.
    /// </summary>
    private static void CompleteLastMonth(Span<double> months, double missedShare)
    {
        if (missedShare > 0 && months.Length > 1)
        {
            double seen = months[^1], expected = new HistoryFit(months[..^1]).Ahead(months.Length - 1)[0];
            months[^1] = Math.Max(seen, Math.Min(expected, seen + (missedShare * expected)));
        }
    }
}
