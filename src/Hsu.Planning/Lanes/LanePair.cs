namespace Hsu.Planning;

/// <summary>
/// A pair whose inputs have been checked, ready to be priced at many rhythms without making a whole plan for each.
/// It keeps no published policy: otherwise publishing a rhythm could change which rhythm is cheapest.
/// </summary>
internal readonly struct LanePair
{
    private readonly PairInputs inputs;
    private readonly Quality quality;
    private readonly ItemPart part;
    private readonly CostModel model;
    private readonly Limits limits;
    private readonly Pin pin;

    private LanePair(in Scenario scenario, in PairInputs resolved)
    {
        (inputs, quality, part, pin) = (resolved, scenario.Quality, scenario.Part, scenario.Pin ?? default);
        model = new CostModel(inputs, quality);
        limits = new Limits(inputs, model.Throughput);
    }

    /// <summary>The part of the cost that no rhythm changes.</summary>
    public double QualityCost => model.Price(1, 1).Quality;

    public bool HasSafetyStock => inputs.ServiceLevel > 0 || inputs.FillRate > 0 || inputs.MinSafetyStock > 0;

    /// <summary>How long the largest allowed delivery lasts. A pin may allow more than the limits do.</summary>
    public double LongestDays => 365 * Math.Max(limits.MaxQty, pin.DeliveryQty ?? 0) / model.Throughput;

    /// <summary>False where the planner would refuse the pair's inputs.</summary>
    public static bool TryCheck(in Scenario scenario, out LanePair pair)
    {
        var resolved = scenario.Resolved;
        bool isValid = (Planner.Check(resolved, scenario.Quality, default) ?? scenario.Pin?.Check()) is null;
        pair = isValid ? new LanePair(scenario, resolved) : default;
        return isValid && pair.limits.Conflict(resolved) is null;
    }

    /// <summary>A pair that has passed <see cref="TryCheck"/> before.</summary>
    public static LanePair Checked(in Scenario scenario) => new(scenario, scenario.Resolved);

    /// <summary>The pair's total cost on these trucks, less quality.</summary>
    public double PolicyCost(Trucks trucks) => Bounded(Optimiser.Cost(model, PolicyOn(trucks)));

    public double SafetyStockCost(Trucks trucks)
    {
        var rule = new ReorderRule(inputs, quality, model, part, trucks.EveryDays);
        return Bounded(rule.CostOf(rule.Limit(rule.ForTargets(PolicyOn(trucks).Quantity).Units)));
    }

    /// <summary>An overflow counts as a huge cost, so that the sums can still be compared.</summary>
    private static double Bounded(double cost) => cost < AnnualCost.Ceiling ? cost : AnnualCost.Ceiling;

    private Policy PolicyOn(Trucks trucks)
    {
        var sizes = limits.OnTrucks(trucks.UnitsFor(model.Throughput));
        return pin.FixesAnything ? pin.Apply(model, sizes) : Optimiser.Joint(model, sizes);
    }
}
