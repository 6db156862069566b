namespace Hsu.Planning;

/// <summary>
/// An item's next twelve months, with all that a plan and its warnings need to know of the history behind them.
/// <see cref="Forecaster"/> makes one.
/// </summary>
public sealed class DemandForecast : IEquatable<DemandForecast>
{
    /// <summary>The months of a forecast.</summary>
    public const int Length = 12;

    /// <summary>Stands for a figure that the forecast does not have. No real one is negative.</summary>
    private const double None = -1;

    // Twelve months from usage, and then twelve from the company.
    private readonly double[] numbers;

    internal DemandForecast(ReadOnlySpan<double> fromUsage, ReadOnlySpan<double?> own)
    {
        numbers = new double[2 * Length];
        Array.Fill(numbers, None);
        fromUsage.CopyTo(numbers);
        for (int month = 0; month < Length; month++)
        {
            numbers[Length + month] = own[month] ?? None;
        }
    }

    /// <summary>The first day of the first month, which is that of the run.</summary>
    public DateOnly FirstMonth { get; internal init; }

    /// <summary>One of <see cref="DemandPattern"/>.</summary>
    public string Pattern { get; internal init; } = "";

    /// <summary>The whole months of usage, less any zeros from before the item was launched.</summary>
    public int MonthsOfHistory { get; internal init; }

    /// <summary>The months of usage that it takes to overrule a stated demand.</summary>
    public int MonthsNeeded { get; internal init; }

    /// <summary>
    /// θ: the variance of the use in a period, over its mean, judged by past errors. Null without a history.
    /// </summary>
    internal double? VariancePerUnit { get; init; }

    /// <summary>A month that is so far above the rest that it drives the plan, with its use.</summary>
    internal (DateOnly Month, double Qty)? OddMonth { get; init; }

    /// <summary>The last day of the buyer's usage, where that is old.</summary>
    internal DateOnly? UsageEndedOn { get; init; }

    /// <summary>Whether there is enough history to overrule a stated demand.</summary>
    internal bool HasEnoughHistory => MonthsOfHistory >= Math.Max(1, MonthsNeeded);

    /// <summary>How many of the twelve months have the company's own figure.</summary>
    public int OwnMonths => Length - numbers.AsSpan(Length, Length).Count(None);

    /// <summary>The twelve months. Without a history, only those that have the company's own figure.</summary>
    public IEnumerable<ForecastMonth> Months =>
        from month in Enumerable.Range(0, Length)
        let own = Own(month)
        let qty = own ?? FromUsage(month)
        where qty is not null
        select new ForecastMonth(
            CalendarMonth.FirstDay(CalendarMonth.Of(FirstMonth) + month),
            qty.Value,
            own is null ? DemandSource.Usage : DemandSource.OwnForecast);

    /// <summary>
    /// The whole forecast as finite numbers, to be hashed. Their order may change in a later version.
    /// </summary>
    public double[] ToNumbers() =>
    [
        .. numbers, FirstMonth.DayNumber, Array.IndexOf(DemandPattern.All, Pattern), MonthsOfHistory, MonthsNeeded,
        VariancePerUnit ?? None, OddMonth?.Month.DayNumber ?? None, OddMonth?.Qty ?? None,
        UsageEndedOn?.DayNumber ?? None,
    ];

    /// <summary>What the usage alone gives for a month, from 0 to 11. Null without a history.</summary>
    public double? FromUsage(int month) => At(month);

    /// <summary>The company's own figure for a month, from 0 to 11, if it has one.</summary>
    public double? Own(int month) => At(Length + month);

    /// <summary>
    /// The whole item's demand for a pair that states this one, or has it as a default. Null where the stated demand
    /// holds, because the history is short and there is no own forecast.
    /// </summary>
    internal MonthlyDemand? For(double? statedDemand)
    {
        bool usesHistory = HasEnoughHistory || (statedDemand is null && MonthsOfHistory > 0), hasOwn = OwnMonths > 0;
        if (!usesHistory && !hasOwn)
        {
            return null;
        }

        double[] months = new double[Length];
        for (int month = 0; month < Length; month++)
        {
            months[month] = Own(month) ?? (usesHistory ? numbers[month] : statedDemand / Length) ?? 0;
        }

        return new MonthlyDemand(
            FirstMonth,
            months,
            hasOwn ? DemandSource.OwnForecast : DemandSource.Usage,
            usesHistory ? VariancePerUnit : null);
    }

    /// <inheritdoc/>
    public bool Equals(DemandForecast? other) =>
        ReferenceEquals(this, other) || (other is not null && ToNumbers().SequenceEqual(other.ToNumbers()));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as DemandForecast);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(numbers[0], numbers[Length], FirstMonth);

    private double? At(int place) => place < numbers.Length && numbers[place] >= 0 ? numbers[place] : null;
}
