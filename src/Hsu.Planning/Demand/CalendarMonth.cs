namespace Hsu.Planning;

/// <summary>Months as numbers that can be subtracted: twelve times the year, plus 0 for January.</summary>
internal static class CalendarMonth
{
    private static readonly int Last = Of(DateOnly.MaxValue);

    public static int Of(DateOnly day) => (12 * day.Year) + day.Month - 1;

    /// <summary>A month beyond the calendar's end counts as its last.</summary>
    public static DateOnly FirstDay(int month) => new(Math.Min(month, Last) / 12, (Math.Min(month, Last) % 12) + 1, 1);

    public static int Days(int month) => DateTime.DaysInMonth(Math.Min(month, Last) / 12, (month % 12) + 1);

    /// <summary>The days of its month that come after this one.</summary>
    public static int DaysLeft(DateOnly day) => Days(Of(day)) - day.Day;
}
