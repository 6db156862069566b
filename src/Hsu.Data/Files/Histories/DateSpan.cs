namespace Hsu.Data.Files.Histories;

/// <summary>The days that one figure of a history is for.</summary>
internal readonly record struct DateSpan(DateOnly First, int Days)
{
    public DateOnly Last => First.AddDays(Days - 1);

    public static DateSpan Between(DateOnly first, DateOnly last) => new(first, last.DayNumber - first.DayNumber + 1);

    /// <summary>The week that starts on a date, or the month, quarter or year of the calendar that holds it.</summary>
    public static DateSpan Of(PeriodLength length, DateOnly date)
    {
        if (length <= PeriodLength.Week)
        {
            return new DateSpan(date, length == PeriodLength.Day ? 1 : 7);
        }

        int months = MonthsIn(length);
        var first = new DateOnly(date.Year, date.Month - (date.Month - 1) % months, 1);
        return Between(first, first.AddMonths(months).AddDays(-1));
    }

    public bool Overlaps(DateSpan other) => First <= other.Last && other.First <= Last;

    public int DaysSharedWith(DateSpan other) =>
        Math.Min(Last.DayNumber, other.Last.DayNumber) - Math.Max(First.DayNumber, other.First.DayNumber) + 1;

    /// <summary>The period that lies so many of this length further on.</summary>
    public DateSpan Later(PeriodLength length, int count) =>
        Of(length, length <= PeriodLength.Week
            ? First.AddDays(count * Days)
            : First.AddMonths(count * MonthsIn(length)));

    private static int MonthsIn(PeriodLength length) =>
        length switch { PeriodLength.Month => 1, PeriodLength.Quarter => 3, _ => 12 };
}
