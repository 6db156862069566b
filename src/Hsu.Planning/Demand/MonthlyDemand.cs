namespace Hsu.Planning;

/// <summary>
/// The demand that a plan rests on, month by month, in good units of the whole item. A month's use is spread evenly
/// over its days, and after the twelve months the same year repeats.
/// </summary>
public sealed class MonthlyDemand : IEquatable<MonthlyDemand>
{
    private readonly double[] months;
    private readonly int first;
    private readonly double? pastVariancePerUnit;

    internal MonthlyDemand(DateOnly firstMonth, double[] months, DemandSource source, double? variancePerUnit) =>
        (first, this.months, Annual, Source, pastVariancePerUnit) =
            (CalendarMonth.Of(firstMonth), months, months.Sum(), source, variancePerUnit);

    /// <summary>The first day of the run's month.</summary>
    public DateOnly FirstMonth => CalendarMonth.FirstDay(first);

    /// <summary>The twelve months, from that of the run.</summary>
    public IReadOnlyList<double> Quantities => months;

    /// <summary>D: their sum.</summary>
    public double Annual { get; private init; }

    /// <summary>Where they came from.</summary>
    public DemandSource Source { get; }

    /// <summary>θ of the forecast. Null where no history counts, so that the stated spread holds.</summary>
    public double? VariancePerUnit => GivenDailySd is { } sd ? sd * sd * 365 / Annual : pastVariancePerUnit;

    /// <summary>The standard deviation of an average day's use that θ stands for.</summary>
    public double? DailySd =>
        GivenDailySd ?? (pastVariancePerUnit is { } theta ? Math.Sqrt(theta * Annual / 365) : null);

    /// <summary>The deviation that a what-if gave. It stays as given when the demand is scaled.</summary>
    internal double? GivenDailySd { get; private init; }

    /// <inheritdoc/>
    public bool Equals(MonthlyDemand? other) =>
        other is not null && (first, Source, VariancePerUnit) == (other.first, other.Source, other.VariancePerUnit)
        && months.AsSpan().SequenceEqual(other.months);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MonthlyDemand);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(first, Annual);

    /// <summary>The use in this many days from the middle of the run's month, since a plan serves all of it.</summary>
    internal double UseAhead(double days)
    {
        // Whole years first, so that no lead time takes long.
        double left = days % 365, use = Math.Floor(days / 365) * Annual;
        for (int month = 0; left > 0; month++)
        {
            double length = CalendarMonth.Days(first + month), taken = Math.Min(left, month == 0 ? length / 2 : length);
            use += taken * (months[month % months.Length] / length);
            left -= taken;
        }

        return use;
    }

    /// <summary>The same shape with another sum. Where there was no demand, the new one is even.</summary>
    internal MonthlyDemand ScaledTo(double annual)
    {
        double[] scaled = Array.ConvertAll(months, qty => annual * (Annual > 0 ? qty / Annual : 1.0 / months.Length));
        return new(FirstMonth, scaled, Source, pastVariancePerUnit) { Annual = annual, GivenDailySd = GivenDailySd };
    }

    /// <summary>The same months with this deviation in place of the forecast's, or with null the forecast's.</summary>
    internal MonthlyDemand WithDailySd(double? deviation) =>
        new(FirstMonth, months, Source, pastVariancePerUnit) { Annual = Annual, GivenDailySd = deviation };
}
