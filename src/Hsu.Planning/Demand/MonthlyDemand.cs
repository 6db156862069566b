namespace Hsu.Planning;

/// <summary>
/// The demand that a plan rests on, month by month, in good units of the whole item. A month's use is spread evenly
/// over its days, and before or after the twelve months the same year repeats.
/// </summary>
public sealed class MonthlyDemand : IEquatable<MonthlyDemand>
{
    private readonly double[] months;
    private readonly int first;

    /// <summary>The demand of a published plan, from its twelve months.</summary>
    /// <exception cref="ArgumentException">There are more or fewer than twelve.</exception>
    public MonthlyDemand(DateOnly firstMonth, IReadOnlyList<double> months, DemandSource source = DemandSource.Usage)
        : this(firstMonth, [.. months], source, null)
    {
        if (months.Count != DemandForecast.Length)
        {
            throw new ArgumentException($"A demand has twelve months, not {months.Count}.", nameof(months));
        }
    }

    internal MonthlyDemand(DateOnly firstMonth, double[] months, DemandSource source, double? variancePerUnit)
    {
        (first, this.months, Annual, Source) = (CalendarMonth.Of(firstMonth), months, months.Sum(), source);
        VariancePerUnit = variancePerUnit;
        DailySd = variancePerUnit is { } theta ? Math.Sqrt(theta * Annual / 365) : null;
    }

    /// <summary>The first day of the run's month.</summary>
    public DateOnly FirstMonth => CalendarMonth.FirstDay(first);

    /// <summary>The twelve months, from that of the run.</summary>
    public IReadOnlyList<double> Quantities => months;

    /// <summary>D: their sum.</summary>
    public double Annual { get; private init; }

    /// <summary>Where they came from.</summary>
    public DemandSource Source { get; }

    /// <summary>θ of the forecast. Null where no history counts, so that the stated spread holds.</summary>
    public double? VariancePerUnit { get; }

    /// <summary>The standard deviation of an average day's use that θ stands for.</summary>
    public double? DailySd { get; private init; }

    /// <summary>The use on one day.</summary>
    public double UseOn(DateOnly day) => DailyUseIn(CalendarMonth.Of(day));

    /// <summary>The use in this many days, from the start of the given one.</summary>
    public double UseOver(DateOnly day, double days) => UseOver(CalendarMonth.Of(day), day.Day - 1, days);

    /// <summary>
    /// What to add to the published reorder point for a day in a later month: the change in the use over the days that
    /// the point covers. It is 0 throughout the run's month.
    /// </summary>
    public double ReorderPointShift(DateOnly day, double coverDays) =>
        UseFromMiddleOf(CalendarMonth.Of(day), coverDays) - UseAhead(coverDays);

    /// <inheritdoc/>
    public bool Equals(MonthlyDemand? other) =>
        other is not null && (first, Source, VariancePerUnit) == (other.first, other.Source, other.VariancePerUnit)
        && months.AsSpan().SequenceEqual(other.months);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MonthlyDemand);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(first, Annual);

    /// <summary>The use in this many days from the middle of the run's month, since a plan serves all of it.</summary>
    internal double UseAhead(double days) => UseFromMiddleOf(first, days);

    /// <summary>The same shape with another sum. Where there was no demand, the new one is even.</summary>
    internal MonthlyDemand ScaledTo(double annual) => new(
        FirstMonth,
        Array.ConvertAll(months, qty => annual * (Annual > 0 ? qty / Annual : 1.0 / months.Length)),
        Source,
        VariancePerUnit)
    { Annual = annual };

    internal MonthlyDemand WithDailySd(double deviation) =>
        new(FirstMonth, months, Source, deviation * deviation * 365 / Annual) { Annual = Annual, DailySd = deviation };

    private double DailyUseIn(int month) => months[(((month - first) % 12) + 12) % 12] / CalendarMonth.Days(month);

    private double UseFromMiddleOf(int month, double days) => UseOver(month, CalendarMonth.Days(month) / 2.0, days);

    private double UseOver(int month, double daysGone, double days)
    {
        // Whole years first, so that no lead time takes long.
        double left = days % 365, use = Math.Floor(days / 365) * Annual;
        for (; left > 0; month++, daysGone = 0)
        {
            double taken = Math.Min(left, CalendarMonth.Days(month) - daysGone);
            use += taken * DailyUseIn(month);
            left -= taken;
        }

        return use;
    }
}
