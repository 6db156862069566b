namespace Hsu.Planning;

/// <summary>Describes a history for a planner. Nothing here changes a forecast.</summary>
internal static class HistoryShape
{
    /// <summary>One of <see cref="DemandPattern"/>.</summary>
    public static string Pattern(ReadOnlySpan<double> months, HistoryFit fit)
    {
        int idle = months.Count(0.0);
        return months.Length < 6 ? DemandPattern.Young
            : idle == months.Length || IsDying(months, fit.Season.IsMarked) ? DemandPattern.Dying
            : fit.Season.IsMarked ? DemandPattern.Seasonal
            : 4 * idle >= months.Length ? DemandPattern.Sporadic
            : Strays(months[^Math.Min(12, months.Length)..]) ? DemandPattern.Erratic
            : DemandPattern.Steady;
    }

    /// <summary>The place of a month with three times the use of any other, where three others have some.</summary>
    public static int? OddMonth(ReadOnlySpan<double> months)
    {
        int top = 0;
        double second = 0;
        for (int month = 1; month < months.Length; month++)
        {
            (top, second) = months[month] > months[top] ? (month, months[top]) : (top, Math.Max(second, months[month]));
        }

        return months.Length - months.Count(0.0) > 3 && months[top] > 3 * second ? top : null;
    }

    /// <summary>Whether the latest months have under a third of the earlier use, and are too many for chance.</summary>
    private static bool IsDying(ReadOnlySpan<double> months, bool isSeasonal)
    {
        var used = months[..(months.LastIndexOfAnyExcept(0.0) + 1)];
        int withUse = used.Length - used.Count(0.0);
        int latest = Math.Max(isSeasonal || withUse < 3 ? 12 : 0, 6 * used.Length / withUse);
        return latest < months.Length && withUse > 1 && 3 * Mean(months[^latest..]) < Mean(months[..^latest]);
    }

    /// <summary>Whether the months are on average more than half off their mean.</summary>
    private static bool Strays(ReadOnlySpan<double> months)
    {
        double mean = Mean(months);
        return months.ToArray().Average(qty => Math.Abs(qty - mean)) > mean / 2;
    }

    private static double Mean(ReadOnlySpan<double> months) => months.ToArray().Average();
}
