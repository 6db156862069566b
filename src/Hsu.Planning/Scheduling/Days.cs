namespace Hsu.Planning;

/// <summary>Arithmetic on days that never leaves the calendar, however absurd a quantity or a lead time is.</summary>
internal static class Days
{
    /// <summary>A hundred years. Nothing is scheduled beyond them.</summary>
    public const int InSight = 36_524;

    /// <summary>300 units at 100 a day last 3 days, also where rounding has made the rate 100.00000000000001.</summary>
    public const double Rounding = 1e-9;

    /// <summary>The day that many whole days later or earlier, held within the calendar.</summary>
    public static DateOnly After(DateOnly day, double days) =>
        DateOnly.FromDayNumber((int)Math.Clamp(day.DayNumber + days, 0, DateOnly.MaxValue.DayNumber));

    public static int Between(DateOnly from, DateOnly to) => to.DayNumber - from.DayNumber;

    /// <summary>The whole days in a span, from 0 up. It is infinity for NaN, so that such a day never comes.</summary>
    public static double Whole(double days) =>
        double.IsNaN(days) ? double.PositiveInfinity : Math.Max(0, Math.Floor(days + Rounding));
}
