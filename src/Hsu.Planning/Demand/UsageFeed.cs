namespace Hsu.Planning;

/// <summary>
/// How far a buyer's usage reaches, over all its items. It tells a month in which an item was not used from a month
/// that was never loaded.
/// </summary>
/// <param name="LastDay">The last day with usage before the month of the run.</param>
/// <param name="LastDayOfEarlierMonth">The last day with usage before the month of that day, if any.</param>
/// <param name="LatestDay">The last day with usage of all. No forecast rests on it, but only a warning.</param>
public readonly record struct UsageFeed(DateOnly LastDay, DateOnly? LastDayOfEarlierMonth, DateOnly LatestDay)
{
    /// <summary>Usage that ends more than this many days ago is old.</summary>
    internal const int OldAfterDays = 45;

    /// <summary>The reach of these rows for a run of that day. Null where none begins before the run's month.</summary>
    internal static UsageFeed? From(IReadOnlyCollection<UsageRow> rows, DateOnly asOf) =>
        LastDayBeforeMonthOf(asOf, rows) is { } last
            ? new UsageFeed(last, LastDayBeforeMonthOf(last, rows), rows.Max(row => row.LastDay))
            : null;

    /// <summary>Whether a run of that day warns that the usage is old.</summary>
    public bool IsOld(DateOnly asOf) => asOf.DayNumber - LatestDay.DayNumber > OldAfterDays;

    /// <summary>
    /// The part of its last month that the feed missed by stopping in it. Some buyers have few movements, or book a
    /// whole month on one day. So the month before must reach into its last week, and this one must end earlier than
    /// that: by over a week, unless a whole month without usage has followed.
    /// </summary>
    internal double MissedShare(DateOnly asOf)
    {
        int month = CalendarMonth.Of(LastDay), left = CalendarMonth.DaysLeft(LastDay);
        int slack = CalendarMonth.Of(asOf) - month > 1 ? 0 : 7;
        return LastDayOfEarlierMonth is { } earlier && CalendarMonth.DaysLeft(earlier) is < 7 and var usual
            && left > usual + slack
            ? (double)left / CalendarMonth.Days(month)
            : 0;
    }

    private static DateOnly? LastDayBeforeMonthOf(DateOnly day, IEnumerable<UsageRow> rows)
    {
        var first = day.AddDays(1 - day.Day);
        return rows.Where(row => row.UsedOn < first)
            .Max(DateOnly? (row) => row.LastDay < first ? row.LastDay : first.AddDays(-1));
    }
}
