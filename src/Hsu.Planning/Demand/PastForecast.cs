namespace Hsu.Planning;

/// <summary>A month of an item's history, beside what a run on its first day would have forecast for it.</summary>
/// <param name="Month">The month's first day.</param>
/// <param name="Used">The units that were used.</param>
/// <param name="Forecast">The forecast from the months before it alone. Null for the first month.</param>
public readonly record struct PastForecast(DateOnly Month, double Used, double? Forecast)
{
    /// <summary>The latest months that a run of that day counts, the oldest first.</summary>
    public static IReadOnlyList<PastForecast> Of(UsageHistory usage, DateOnly asOf, int months)
    {
        double[] known = usage.Known(asOf);
        return
        [
            .. from place in Enumerable.Range(0, known.Length).TakeLast(months)
               let month = CalendarMonth.FirstDay(CalendarMonth.Of(usage.FirstMonth) + place)
               let before = usage with { Feed = usage.Feed with { LastDayOfEarlierMonth = null } }
               select new PastForecast(month, known[place], Forecaster.Forecast(month, before)?.FromUsage(0)),
        ];
    }

    /// <summary>
    /// By how many units the forecasts were off on average, and by how many they were too high on balance. Null where
    /// no month had one.
    /// </summary>
    public static (double Off, double TooHigh, int Months)? MeanError(IEnumerable<PastForecast> past) =>
        past.Select(month => month.Forecast - month.Used).OfType<double>().ToArray() is [_, ..] errors
            ? (errors.Average(Math.Abs), errors.Average(), errors.Length)
            : null;
}
