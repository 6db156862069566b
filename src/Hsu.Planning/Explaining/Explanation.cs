namespace Hsu.Planning;

/// <summary>Why a plan is what it is: what comes close to it, what holds it back, and what moves its cost.</summary>
public sealed class Explanation
{
    private Explanation(in Scenario scenario, in Plan plan)
    {
        var inputs = scenario.Resolved;
        var model = new CostModel(inputs, scenario.Quality);
        var limits = new Limits(inputs, model.Throughput);
        Plan = plan;
        Optimum = plan.Basis == PlanBasis.Optimal ? plan : BindingLimit.Capped(scenario.Afresh).Plan().Plan;
        Alternatives = Alternative.Around(
            Optimum, model, scenario.Trucks is { } lane ? limits.OnTrucks(lane.UnitsFor(model.Throughput)) : limits);
        BindingLimits = BindingLimit.FindAll(scenario.Afresh, Optimum);
        YieldedLimits = YieldedLimit.FindAll(inputs, Optimum);
        SafetyStock = SafetyStockParts.Of(inputs, model, scenario.Part, plan);
        MissedTarget = Planning.MissedTarget.Of(inputs, model, scenario.Part, plan);
        Effects = InputEffect.Rank(scenario with { Published = null }, plan.Basis == PlanBasis.Kept ? Optimum : plan);

        var buyer = new BuyerCurves(inputs, plan);
        BuyerStock = buyer.Stock();
        Backlog = buyer.Backlog();
        VendorStock = VendorCurve.Of(inputs, plan);
    }

    /// <summary>The plan that is explained.</summary>
    public Plan Plan { get; }

    /// <summary>
    /// The cheapest allowed plan: <see cref="Plan"/> itself, unless that is pinned or kept. Where cost would fall
    /// without end, it stops at <see cref="Planner.MostDeliveries"/>.
    /// </summary>
    public Plan Optimum { get; }

    /// <summary>
    /// The best policy for each of up to 15 delivery counts around the optimum's, its own included, in rising order
    /// and within the limits. This is the paper's Table 1.
    /// </summary>
    public IReadOnlyList<Alternative> Alternatives { get; }

    /// <summary>
    /// Each limit that makes the optimum dearer by itself, the dearest first. Last come the limits that cost more
    /// together than any does alone, if there are such: one limit can hide another. A limit is left out where it
    /// costs less than 0.01% of what a policy can change.
    /// </summary>
    public IReadOnlyList<BindingLimit> BindingLimits { get; }

    /// <summary>The limits in days that gave way to a quantity.</summary>
    public IReadOnlyList<YieldedLimit> YieldedLimits { get; }

    /// <summary>What the safety stock is due to. Null where the pair sets neither a target nor a floor.</summary>
    public SafetyStockParts? SafetyStock { get; }

    /// <summary>The target that the stated spread of demand is too large to keep, if any.</summary>
    public MissedTarget? MissedTarget { get; }

    /// <summary>The rates and costs that move the total cost, the strongest first.</summary>
    public IReadOnlyList<InputEffect> Effects { get; }

    /// <summary>
    /// The corners of the buyer's stock over one batch at the mean rates, from the first delivery (the paper's Fig. 1).
    /// It includes the safety stock, rejects until screening ends, and customers' returns until the next delivery.
    /// </summary>
    public IReadOnlyList<StockLevel> BuyerStock { get; }

    /// <summary>The corners of the units owed to customers, over the same days. Empty without backorders.</summary>
    public IReadOnlyList<StockLevel> Backlog { get; }

    /// <summary>
    /// The corners of the vendor's stock of one batch, from the start of production to the last delivery (Fig. 2).
    /// </summary>
    public IReadOnlyList<StockLevel> VendorStock { get; }

    /// <summary>Explains the scenario's plan. Null where it has none; <see cref="Scenario.Plan"/> says why.</summary>
    public static Explanation? Of(in Scenario scenario) =>
        scenario.Plan() is { Problem: null } result ? new Explanation(scenario, result.Plan) : null;
}
