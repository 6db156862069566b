namespace Hsu.Planning;

/// <summary>
/// How fast an item is used, in accepted units: steadily, or each month's quantity spread evenly over its days. The
/// months repeat after the last one. A day before the first month is like a day of that month.
/// </summary>
public sealed class DailyUse
{
    private readonly double firstRate;
    private readonly int firstDay;

    // For each month, the days and the units from the start of the first month to its end. Both are empty if steady.
    private readonly int[] monthEnds = [];
    private readonly double[] totals = [];

    /// <summary>The same quantity every day.</summary>
    public DailyUse(double unitsADay) => firstRate = unitsADay;

    /// <summary>A quantity for each month, starting with the month of <paramref name="firstMonth"/>.</summary>
    public DailyUse(DateOnly firstMonth, ReadOnlySpan<double> months)
    {
        ArgumentOutOfRangeException.ThrowIfZero(months.Length);
        var start = firstMonth.AddDays(1 - firstMonth.Day);
        (firstDay, monthEnds, totals) = (start.DayNumber, new int[months.Length], new double[months.Length]);
        double total = 0;
        for (int month = 0; month < months.Length; month++)
        {
            monthEnds[month] = start.AddMonths(month + 1).DayNumber - firstDay;
            totals[month] = total += months[month];
        }

        firstRate = months[0] / monthEnds[0];
    }

    /// <summary>The units that are used in this many days from the start of a day. Part of a day counts.</summary>
    public double Over(DateOnly from, double days) => totals.Length == 0
        ? firstRate * days
        : UsedBy(from.DayNumber - firstDay + days) - UsedBy(from.DayNumber - firstDay);

    /// <summary>
    /// The most days that these units last from the start of a day, with the fraction. It is negative infinity for
    /// a backlog, and infinity where nothing is used.
    /// </summary>
    internal double DaysCoveredBy(double units, DateOnly from)
    {
        if (units < 0)
        {
            return double.NegativeInfinity;
        }

        int start = from.DayNumber - firstDay;
        return totals.Length > 0 ? DayThatReaches(UsedBy(start) + units) - start
            : firstRate > 0 ? units / firstRate
            : double.PositiveInfinity;
    }

    /// <summary>The units that are used from the start of the first month until this many days after it.</summary>
    private double UsedBy(double day)
    {
        if (day <= 0)
        {
            return firstRate * day;
        }

        double rounds = Math.Floor(day / monthEnds[^1]), rest = day - (rounds * monthEnds[^1]);
        int month = 0;
        while (month < totals.Length - 1 && monthEnds[month] <= rest)
        {
            month++;
        }

        var (start, before, rate) = Month(month);
        return (rounds * totals[^1]) + before + (rate * (rest - start));
    }

    /// <summary>The inverse of <see cref="UsedBy"/>. Months without use are passed.</summary>
    private double DayThatReaches(double units)
    {
        if (units < 0)
        {
            return units / firstRate;
        }

        double rounds = Math.Floor(units / totals[^1]), rest = Math.Max(0, units - (rounds * totals[^1]));
        if (!double.IsFinite(rounds))
        {
            return double.PositiveInfinity;
        }

        for (int month = 0; month < totals.Length; month++)
        {
            if (totals[month] > rest)
            {
                var (start, before, rate) = Month(month);
                return (rounds * monthEnds[^1]) + start + ((rest - before) / rate);
            }
        }

        return (rounds + 1) * monthEnds[^1];
    }

    private (int Start, double UsedBefore, double Rate) Month(int month)
    {
        var (start, before) = month == 0 ? (0, 0) : (monthEnds[month - 1], totals[month - 1]);
        return (start, before, (totals[month] - before) / (monthEnds[month] - start));
    }
}
