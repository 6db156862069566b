namespace Hsu.Planning;

/// <summary>
/// All that is known of one pair, as a database or a file holds it. Every caller plans through <see cref="Plan"/>, so
/// that a run, a page and a replay cannot disagree. Only <see cref="Inputs"/> is needed.
/// </summary>
public readonly record struct PairFacts
{
    // Fields, so that planning can read them in place: a property would copy them first.
    private readonly PairInputs inputs;
    private readonly PairDefaults defaults;
    private readonly InspectionTotals lots;
    private readonly int? minLots;

    /// <summary>The pair's own numbers, before defaults.</summary>
    public PairInputs Inputs { get => inputs; init => inputs = value; }

    /// <summary>What fills the pair's null numbers.</summary>
    public PairDefaults Defaults { get => defaults; init => defaults = value; }

    /// <summary>The counts of the pair's recent lots.</summary>
    public InspectionTotals Lots { get => lots; init => lots = value; }

    /// <summary>The lead times of those recent lots whose day of order is known.</summary>
    public LeadTimeTotals LeadTimes { get; init; }

    /// <summary>The lots that it takes to overrule a stated defect rate or lead time.</summary>
    public int MinLots { get => minLots ?? QualityEstimator.DefaultMinLots; init => minLots = value; }

    /// <summary>
    /// The quality of the published plan, where that came from lots. A database adds lots up in no fixed order, so a
    /// new estimate that differs from this one only by rounding gives way to it, and the plan stays the same.
    /// </summary>
    public Quality? PublishedEstimate { get; init; }

    /// <summary>The pin that is in force, if any.</summary>
    public Pin? Pin { get; init; }

    /// <summary>The count and size that are published now, which a change threshold may keep.</summary>
    public Policy? Published { get; init; }

    /// <summary>The forecast and the other vendors of the pair's item.</summary>
    public ItemFacts Item { get; init; }

    /// <summary>The trucks of the pair's lane, from its plan. Null for a pair that is planned alone.</summary>
    public Trucks? Trucks { get; init; }

    /// <summary>Plans the pair.</summary>
    public PlannedPair Plan() => new(this);

    /// <summary>Settles which quality, demand and lead time count: the stated ones, or those of the records.</summary>
    public Scenario ToScenario() => defaults.IsEmpty ? ToScenario(inputs) : ToScenario(defaults.Fill(inputs));

    private Scenario ToScenario(in PairInputs stated)
    {
        var months = Item.Forecast?.For(stated.AnnualDemand);
        var quality = months is null
            ? QualityEstimator.Estimate(stated, lots, MinLots)
            : QualityEstimator.Estimate(
                defaults.Fill(inputs.With(InputColumn.AnnualDemand, months.Annual)), lots, MinLots);
        return new Scenario(inputs, PublishedEstimate is { } same && same.IsCloseTo(quality) ? same : quality)
        {
            Defaults = defaults,
            Pin = Pin,
            Published = Published,
            ItemFacts = Item,
            Trucks = Trucks,
            Months = months,
            LotsLeadTime = LeadTimes.Estimate(MinLots),
        };
    }
}
