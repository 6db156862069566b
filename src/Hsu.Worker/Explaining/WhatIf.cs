using Hsu.Data;
using Hsu.Data.Plans;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Worker.Explaining;

/// <summary>A question about other inputs: some levers are set, and others step through values together.</summary>
internal sealed class WhatIf
{
    private readonly IReadOnlyList<Variation> varied;
    private readonly IReadOnlyList<Variation> set;

    /// <exception cref="UsageException">The parts do not fit together.</exception>
    public WhatIf(IReadOnlyList<Variation> varied, IReadOnlyList<Variation> set)
    {
        if (varied.Concat(set).CountBy(part => part.Lever).FirstOrDefault(uses => uses.Value > 1).Key is { } twice)
        {
            throw new UsageException($"{twice} is given more than once. Either vary a column or set it, once.");
        }

        if (set.FirstOrDefault(part => part.Values.Count > 1) is { } several)
        {
            throw new UsageException(
                $"{several.Lever} is set to {several.Values.Count} values, and it can be set to only one. " +
                "Vary it instead, or write the number without commas.");
        }

        if (varied.FirstOrDefault(part => part.Values.Count != varied[0].Values.Count) is { } uneven)
        {
            throw new UsageException(
                $"{varied[0].Lever} has {Figure.Count(varied[0].Values.Count, "value")} and {uneven.Lever} has " +
                $"{uneven.Values.Count}. Varied columns move together, so give each the same number, or use --set.");
        }

        (this.varied, this.set) = (varied, set);
    }

    public bool ChangesLane => varied.Concat(set).Any(part => part.Lever.IsOfLane);

    /// <summary>One answer for each step. With nothing varied there is one step.</summary>
    /// <param name="place">The pair's lane, which each step plans anew. Without it any trucks stay as they are.</param>
    /// <exception cref="UsageException">A count is not a whole number, or no lane can have the terms.</exception>
    public List<WhatIfAnswer> Answer(Scenario scenario, LanePlace? place = null)
    {
        if (ChangesLane && place is null)
        {
            throw new UsageException(
                "The pair is in no lane, or in one too long to plan here. Use hsu what-if to try a lane's terms.");
        }

        double? present = CostOf(scenario.Plan()), presentOfLane = place?.Plan(scenario, place.Terms)?.LaneCost;
        return
        [
            .. Enumerable.Range(0, varied is [var first, ..] ? first.Values.Count : 1).Select(step =>
            {
                var changes = set.Select(part => (part.Lever, Value: part.Values[0]))
                    .Concat(varied.Select(part => (part.Lever, Value: part.Values[step])));
                var changed = changes.Aggregate(scenario, (so, change) => change.Lever.Set(so, change.Value));
                var terms = changes.Aggregate(place?.Terms, (so, change) => change.Lever.Set(so, change.Value));
                var lane = place?.Plan(changed, terms);
                changed = lane is null ? changed : changed with { Trucks = lane.Trucks };
                var result = changed.Plan();
                return new WhatIfAnswer([.. varied.Select(part => part.Values[step])], result, CostOf(result) - present)
                {
                    BrokenLimits = result.Problem is not null ? null : PlanWarnings.Of(changed, result.Plan)
                        .FirstOrDefault(warning => warning.Code == WarningCode.OutsideLimits)?.Message,
                    Lane = lane,
                    LaneCostChange = result.Problem is null ? lane?.LaneCost - presentOfLane : null,
                };
            }),
        ];

        static double? CostOf(PlanResult result) => result.Problem is null ? result.Plan.Cost.Total : null;
    }

    /// <summary>
    /// The varied columns, the plan's, and <c>cost_change</c>, which the table shows right after the varied ones. A
    /// name that is both varied and a figure appears only first. In a lane, its cost and the change of that follow.
    /// </summary>
    public RowSet ToRows(List<WhatIfAnswer> answers, string currency)
    {
        string[] ofLane = answers.Exists(answer => answer.Lane is not null) ? ["lane_cost", "lane_cost_change"] : [];
        string[] leading = [.. varied.Select(part => part.Lever.Name)];
        var rows = answers.Select(object?[] (answer) =>
        [
            .. varied.Select((part, i) => Shown(part.Lever, answer.Values[i], answer.Result)),
            currency,
            .. PlanColumns.ResultValues(answer.Result).Where((_, i) => !leading.Contains(PlanColumns.ResultNames[i])),
            answer.CostChange,
            .. new object?[] { answer.Lane?.LaneCost, answer.LaneCostChange }[..ofLane.Length],
        ]);
        string[] columns =
            [.. leading, "currency", .. PlanColumns.ResultNames.Except(leading), "cost_change", .. ofLane];
        return new RowSet(columns, rows.ToAsyncEnumerable(), [.. leading.Union(Brief(answers)).Intersect(columns)]);
    }

    /// <summary>A count or a size that was left free shows what the plan chose.</summary>
    private static object? Shown(Lever lever, double? value, PlanResult result) =>
        lever == Lever.Deliveries ? (result.Problem is null ? result.Plan.Deliveries : (int?)value)
        : lever == Lever.DeliveryQty && result.Problem is null ? result.Plan.DeliveryQty
        : (object?)value;

    /// <summary>The main columns, and the others where some row has something to say in them.</summary>
    private static IEnumerable<string> Brief(List<WhatIfAnswer> answers)
    {
        List<Plan> plans =
            [.. answers.Where(answer => answer.Result.Problem is null).Select(answer => answer.Result.Plan)];
        (bool IsShown, string[] Names)[] groups =
        [
            (answers.Exists(answer => answer.LaneCostChange is not null), ["lane_cost_change"]),
            (answers.Exists(answer => answer.Lane is not null), ["lane_cost", "truck_every_days"]),
            (true, ["cost_change", "deliveries", "delivery_qty", "total_cost"]),
            (plans.Exists(plan => plan.Share < 1 || plan.DemandSource != DemandSource.Stated)
                && plans.DistinctBy(plan => plan.PlannedDemand).Count() > 1, ["planned_demand"]),
            (plans.Exists(plan => plan.Basis != PlanBasis.Optimal), ["basis"]),
            (plans.Exists(plan => plan.SafetyStock > 0), ["safety_stock", "safety_stock_cost"]),
            (plans.Exists(plan => plan.MaxBackorderQty > 0), ["max_backorder_qty"]),
            (plans.DistinctBy(plan => plan.ReorderPoint).Count() > 1, ["reorder_point"]),
            (plans.Exists(plan => plan.CurrentCost is not null), ["savings_vs_current", "buyer_savings_vs_current"]),
            (true, ["independent_qty", "savings", "buyer_savings", "currency"]),
            (plans.Count < answers.Count, ["code", "message"]),
        ];
        return groups.Where(group => group.IsShown).SelectMany(group => group.Names);
    }
}
