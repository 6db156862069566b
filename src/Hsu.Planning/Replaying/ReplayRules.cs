namespace Hsu.Planning;

/// <summary>The days that a replay covers, and what holds for all its items.</summary>
/// <param name="From">The first day.</param>
/// <param name="Until">The day after the last.</param>
public sealed record ReplayRules(DateOnly From, DateOnly Until)
{
    /// <summary>The whole months that a replay covers unless it is given a first day.</summary>
    public const int UsualMonths = 6;

    /// <summary>How many days of lots count.</summary>
    public int WindowDays { get; init; } = 365;

    /// <inheritdoc cref="PairFacts.MinLots"/>
    public int MinLots { get; init; } = QualityEstimator.DefaultMinLots;

    /// <summary>The months of history that it takes to overrule a stated demand.</summary>
    public int MinMonths { get; init; } = Forecaster.DefaultMinMonths;

    /// <summary>The terms of the lanes.</summary>
    public LaneRules Lanes { get; init; } = LaneRules.None;

    /// <summary>The days on which nothing arrives.</summary>
    public ClosedDays ClosedDays { get; init; } = new([]);

    /// <summary>
    /// For each buyer, rows that cover the same days as all its usage does, also that of items which are not replayed.
    /// They tell a month without use from one that was never loaded. Null takes the replayed items' own rows.
    /// </summary>
    public ILookup<string, UsageRow>? Feeds { get; init; }

    /// <summary>How many days are replayed.</summary>
    public int Length => Until.DayNumber - From.DayNumber;

    /// <summary>
    /// The whole months before that of <paramref name="asOf"/>. A first day within that month replays up to the day
    /// before <paramref name="asOf"/> instead.
    /// </summary>
    public static ReplayRules Before(DateOnly asOf, DateOnly? from = null)
    {
        int month = CalendarMonth.Of(asOf);
        var start = CalendarMonth.FirstDay(month);
        return new ReplayRules(
            from ?? CalendarMonth.FirstDay(Math.Max(12, month - UsualMonths)), from >= start ? asOf : start);
    }

    /// <summary>
    /// These rules without the whole months before a history begins and after it ends, in which stock would only lie.
    /// </summary>
    public ReplayRules Within(DateOnly firstUse, DateOnly lastUse)
    {
        var first = CalendarMonth.FirstDay(CalendarMonth.Of(firstUse));
        var end = CalendarMonth.FirstDay(CalendarMonth.Of(lastUse) + 1);
        return this with { From = first > From ? first : From, Until = end < Until ? end : Until };
    }
}
