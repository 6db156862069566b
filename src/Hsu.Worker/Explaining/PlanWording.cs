using Hsu.Data.Results;
using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

/// <summary>An explanation in a planner's words. The terminal and the pair's page both say these.</summary>
/// <param name="useLabels">Names an input by its label, as the pages do, and not by its column.</param>
internal sealed partial class PlanWording(PairState pair, Explanation explanation, bool useLabels = false)
{
    private readonly Plan plan = explanation.Plan;

    public Explanation Explanation => explanation;

    public string Headline => plan.Deliveries == 1
        ? $"Make and send 1 delivery of {Units(plan.DeliveryQty)} as its own batch, every {Interval}."
        : $"Send {plan.Deliveries:N0} deliveries of {Units(plan.DeliveryQty)}, one every {Interval}, from each " +
            $"batch of {Units(plan.BatchQty)}.";

    /// <summary>Null without a lead time.</summary>
    public string? Reordering => plan.ReorderPoint switch
    {
        null => null,
        < 0 and var point => $"Call for a delivery when the backlog exceeds what is on order by {Units(-point)}.",
        { } point => $"Call for a delivery when accepted stock, on hand and on order, falls to {Units(point)}.",
    };

    /// <summary>Why a pinned or kept plan is not the optimum, and what that costs. Null for any other.</summary>
    public string? Basis => plan.Basis switch
    {
        PlanBasis.Pinned => $"The plan is pinned to {PinWording.Terms(pair.Scenario.Pin!.Value)}" +
            $"{(useLabels ? "" : PinWording.Note(pair))}. " +
            PinWording.Cost(plan, explanation.Optimum, pair.Name.Currency),
        PlanBasis.Kept => $"The published count and size are kept, by {Named(InputColumn.ChangeThreshold)}. The " +
            $"optimum, {Terms(explanation.Optimum)}, would save only {Yearly(plan.CostAboveOptimum)}.",
        _ => null,
    };

    /// <inheritdoc cref="TruckWording.Of"/>
    public string[] Trucks => TruckWording.Of(pair, plan);

    /// <summary>The safety stock and its causes, or the planned backlog. Empty where the pair has neither.</summary>
    public string[] Stock => (explanation.SafetyStock, plan) switch
    {
        ({ } parts, { SafetyStock: > 0 }) =>
        [
            $"Safety stock is {Units(plan.SafetyStock)}, " +
                $"{(parts.SetBy == InputColumn.MaxSafetyDays ? "capped by" : "for")} {Named(parts.SetBy)}. Holding " +
                $"{(plan.Share < 1 ? "this pair's share of it" : "it")} costs {Yearly(plan.SafetyStockCost)}, on top " +
                "of the total.",
            .. Causes(parts),
        ],
        ({ } parts, _) => [$"No safety stock is needed for {Named(parts.SetBy)}."],
        (_, { MaxBackorderQty: > 0 }) =>
        [
            $"Shortages are planned, at {Named(InputColumn.BackorderCost)}: each delivery arrives to a backlog of " +
                $"{Units(plan.MaxBackorderQty)}. Its cost is part of holding stock.",
        ],
        _ when pair.Scenario[InputColumn.BackorderCost] > 0 =>
            ["No shortages are planned: screening only just keeps up with demand, so a backlog would never clear."],
        _ => [],
    };

    /// <summary>Null unless the stated spread of demand is too large for the target to be reached.</summary>
    public string? MissedTarget => explanation.MissedTarget is { } missed
        ? $"{Sentence(Named(InputColumn.DailyDemandSd))} is too large for the normal curve to keep the promise of " +
            $"{Named(missed.Target)}. Demand this uneven comes in lumps, so expect about " +
            $"{Percent(Math.Round(missed.Likely, 2))}. Load the item's usage " +
            (useLabels ? "on the Data page" : "with hsu import usage") + ", and the safety stock will fit it."
        : null;

    public string[] Limits =>
        [.. Binding.Select(Describe).Concat(explanation.YieldedLimits.Select(Describe)).DefaultIfEmpty(NoLimit)];

    /// <summary>Limits that together cost hardly more than the dearest does alone are not worth a sentence.</summary>
    private IEnumerable<BindingLimit> Binding => explanation.BindingLimits.Where((limit, index) =>
        index == 0 || limit.Columns.Count == 1 || limit.Cost > 1.01 * explanation.BindingLimits[0].Cost);

    private string NoLimit => plan.Basis == PlanBasis.Optimal ? "No limit binds." : "No limit binds the optimum.";

    private string Interval => Short(plan.DeliveryIntervalDays) is var days and not "1" ? $"{days} days" : "day";

    /// <summary>The alternatives nearest to the optimum's count, its own included, in rising order.</summary>
    public Alternative[] NearestCounts(int most) =>
    [
        .. explanation.Alternatives.OrderBy(other => Math.Abs(other.Deliveries - explanation.Optimum.Deliveries))
            .Take(most).OrderBy(other => other.Deliveries),
    ];

    private static string[] Causes(SafetyStockParts parts) => parts switch
    {
        { Demand: 0, LeadTime: 0, Quality: 0 } => [],
        { LeadTime: 0, Quality: 0, Floor: 0 } => ["All of it is due to the spread of demand."],
        _ =>
        [
            $"Of it, {Short(parts.Demand)} is due to the spread of demand, {Short(parts.LeadTime)} to that of the " +
                $"lead time, and {Short(parts.Quality)} to that of the lots' quality." +
                (parts.Floor > 0 ? $" The floor adds the other {Short(parts.Floor)}." : ""),
        ],
    };

    private string Describe(BindingLimit limit)
    {
        string names = Sentence(WordList.And(limit.Columns.Select(Named)));
        var (binds, them) = limit.Columns.Count == 1 ? ("binds", "it") : ("bind together", "them");
        var without = limit.Without;
        return without.Deliveries == Planner.MostDeliveries
            ? $"{names} {binds}, at a cost of at least {Yearly(limit.Cost)}. Without {them}, cost is still falling " +
                $"at {Deliveries(without.Deliveries)}."
            : $"{names} {binds}, at a cost of {Yearly(limit.Cost)}. Without {them}: {Terms(without)}.";
    }

    private string Describe(YieldedLimit limit) =>
        $"{Sentence(Named(limit.Column))} gave way to a quantity: the " +
        $"{(limit.Column == InputColumn.MinIntervalDays ? "largest" : "smallest")} delivery allowed is " +
        $"{Units(limit.DeliveryQty)}, which lasts {Short(limit.Days)} days.";

    /// <summary>An input with its value in use: "fill_rate 0.99", or "fill rate (99%)".</summary>
    private string Named(InputColumn column)
    {
        double value = pair.Scenario[column] ?? 0;
        return useLabels
            ? $"{NameOf(column, useLabels)} ({Amount(column, value, pair.Name.Currency)})"
            : $"{column} {Input(value)}";
    }

    private string Sentence(string text) => useLabels ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    private string Yearly(double amount) => Figure.Yearly(amount, pair.Name.Currency);
}
