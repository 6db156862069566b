namespace Hsu.Planning;

/// <summary>
/// All that a plan rests on, in a form that can be changed one column at a time to ask "what if".
/// <see cref="PairFacts.ToScenario()"/> makes one from a pair's records.
/// </summary>
/// <param name="Inputs">The pair's own numbers, before defaults.</param>
/// <param name="Quality">The quality to plan with, stated in <see cref="Resolved"/> or estimated from it.</param>
public readonly partial record struct Scenario(PairInputs Inputs, Quality Quality)
{
    private static readonly InputColumn[] Recorded =
        [InputColumn.AnnualDemand, InputColumn.DailyDemandSd, InputColumn.LeadTimeDays, InputColumn.LeadTimeSdDays];

    // Fields, so that planning can read them in place: a property would copy them first.
    private readonly PairInputs inputs = Inputs;
    private readonly PairDefaults defaults;

    /// <summary>The pair's own numbers, before defaults.</summary>
    public PairInputs Inputs { get => inputs; init => inputs = value; }

    /// <summary>What fills the pair's null numbers.</summary>
    public PairDefaults Defaults { get => defaults; init => defaults = value; }

    /// <summary>The pin that is in force, if any.</summary>
    public Pin? Pin { get; init; }

    /// <summary>The count and size that are published now, which a change threshold may keep.</summary>
    public Policy? Published { get; init; }

    /// <summary>The forecast and the other vendors of the pair's item.</summary>
    public ItemFacts ItemFacts { get; init; }

    /// <summary>The whole item's demand by month, which replaces the stated one. Null where that holds.</summary>
    public MonthlyDemand? Months { get; init; }

    /// <summary>The lead time of the pair's lots, which replaces the stated one. Null where that holds.</summary>
    public LeadTime? LotsLeadTime { get; init; }

    /// <summary>The trucks of the pair's lane. Null for a pair that is planned alone.</summary>
    public Trucks? Trucks { get; init; }

    /// <summary>Whether the pair shares one demand and one stock with its item's other vendors, if any.</summary>
    public bool IsPooled => ItemFacts.IsPooled(Weight);

    /// <summary>The pair's part of its item's demand, from 0 to 1.</summary>
    public double Share => ItemFacts.ShareOf(Weight);

    /// <summary>
    /// The numbers that the pair is planned with: the forecast and the lots' lead time in place of stated figures, the
    /// defaults filled in, and the demand cut to the pair's <see cref="Share"/>.
    /// </summary>
    public PairInputs Resolved
    {
        get
        {
            var resolved = ForWholeItem;
            double share = ItemFacts.ShareOf(resolved.DemandShare);
            if (share != 1 && resolved.AnnualDemand is > 0 and var all)
            {
                resolved.Set(InputColumn.AnnualDemand, all * share);
            }

            return resolved;
        }
    }

    /// <summary>The same pair with no pin and nothing to keep: its plan is the optimum.</summary>
    public Scenario Afresh => this with { Pin = null, Published = null };

    /// <summary>What the planner needs beside <see cref="Resolved"/>.</summary>
    internal ItemPart Part => ItemPart.Of(Share, Months);

    private double? Weight => inputs.DemandShare ?? ByDefault(InputColumn.DemandShare);

    /// <summary>Defaults that are multiples of the demand follow that of the whole item.</summary>
    private PairInputs ForWholeItem => Months is null && LotsLeadTime is null
        ? defaults.Fill(inputs)
        : defaults.Fill(WithRecords());

    /// <summary>
    /// The value that planning uses. For the five quality columns it is the one in <see cref="Quality"/>, and for the
    /// demand that of the whole item.
    /// </summary>
    public double? this[InputColumn column] =>
        column == InputColumn.DefectRate ? Quality.DefectRate
        : column == InputColumn.DefectRateSd ? Quality.DefectRateSd
        : column == InputColumn.FalseRejectRate ? Quality.FalseRejectRate
        : column == InputColumn.FalseRejectRateSd ? Quality.FalseRejectRateSd
        : column == InputColumn.FalseAcceptRate ? Quality.FalseAcceptRate
        : FromRecords(column) ?? inputs[column] ?? ByDefault(column);

    /// <summary>The value that the forecast or the lots' lead times give a column, whatever the pair states.</summary>
    public double? FromRecords(InputColumn column) =>
        column == InputColumn.AnnualDemand ? Months?.Annual
        : column == InputColumn.DailyDemandSd ? Months?.DailySd
        : column == InputColumn.LeadTimeDays ? LotsLeadTime?.Days
        : column == InputColumn.LeadTimeSdDays ? LotsLeadTime?.SdDays
        : null;

    /// <summary>The default that gives a column its value. Null where the pair or its records do, or nothing.</summary>
    public DefaultRule? DefaultFor(InputColumn column) =>
        (inputs[column] ?? FromRecords(column)) is null
        && ForWholeItem[column] is { } filled && filled.Equals(this[column])
            ? defaults.RuleFor(column)
            : null;

    /// <summary>The plan, or the reason that there is none.</summary>
    public PlanResult Plan() =>
        defaults.IsEmpty && Months is null && LotsLeadTime is null && ItemFacts.ShareOf(inputs.DemandShare) == 1
            ? Planner.Plan(inputs, Quality, defaults, Pin, Published, ItemPart.Whole, Trucks)
            : PlanResolved();

    private PlanResult PlanResolved()
    {
        var resolved = Resolved;
        var part = ItemPart.Of(ItemFacts.ShareOf(resolved.DemandShare), Months);
        var result = Planner.Plan(resolved, Quality, defaults, Pin, Published, part, Trucks);
        return result.Problem is { } problem ? new PlanResult(ProblemOrigins.Add(problem, this)) : result;
    }

    /// <summary>What the defaults give a null column. Most have no rule, and then nothing is filled in.</summary>
    private double? ByDefault(InputColumn column) =>
        defaults.IsEmpty || defaults.RuleFor(column) is null ? null : ForWholeItem[column];

    private PairInputs WithRecords()
    {
        var known = inputs;
        foreach (var column in Recorded)
        {
            known.Set(column, FromRecords(column) ?? inputs[column]);
        }

        return known;
    }
}
