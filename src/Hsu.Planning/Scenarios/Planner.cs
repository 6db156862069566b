using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>
/// Plans one pair by the model of Hsu and Hsu (2012). The methods are pure and safe on any thread. No input makes
/// them throw: a pair that cannot be planned gets a <see cref="Problem"/>. <see cref="PairFacts"/> adds defaults,
/// records, a pin and the published plan.
/// </summary>
public static class Planner
{
    /// <summary>No plan has more deliveries in a batch than this, whatever the pair allows.</summary>
    public const int MostDeliveries = Limits.MostDeliveries;

    /// <summary>Plans a pair from its own stated quality.</summary>
    public static PlanResult Plan(in PairInputs inputs) => Plan(inputs, Quality.StatedIn(inputs));

    /// <summary>Plans a pair from the given quality, as a rule one from <see cref="QualityEstimator"/>.</summary>
    public static PlanResult Plan(in PairInputs inputs, in Quality quality) =>
        Plan(inputs, quality, defaults: default, pin: null, published: null, ItemPart.Whole, trucks: null);

    /// <summary>
    /// The cost of any policy, whether or not the pair's limits allow it. Null where the pair's numbers are refused,
    /// the count or the quantity is not above 0, or the cost overflows.
    /// </summary>
    public static AnnualCost? Price(in PairInputs inputs, in Quality quality, int deliveries, double deliveryQty)
    {
        if (deliveries < 1 || deliveryQty is not > 0 || Check(inputs, quality, default) is not null)
        {
            return null;
        }

        var cost = new CostModel(inputs, quality).Price(deliveries, deliveryQty);
        return cost.IsFinite ? cost : null;
    }

    /// <summary>Plans inputs that have their defaults filled in. The defaults serve only to word a problem.</summary>
    internal static PlanResult Plan(
        in PairInputs inputs, in Quality quality, in PairDefaults defaults, Pin? pin, Policy? published, ItemPart part,
        Trucks? trucks)
    {
        if ((Check(inputs, quality, defaults) ?? pin?.Check() ?? trucks?.Check()) is { } problem)
        {
            return new PlanResult(problem);
        }

        var model = new CostModel(inputs, quality);
        var limits = new Limits(inputs, model.Throughput);
        if (limits.Conflict(inputs) is { } conflict)
        {
            return new PlanResult(conflict);
        }

        if (trucks is { } shared)
        {
            limits = limits.OnTrucks(shared.UnitsFor(model.Throughput));
        }

        var pricing = new PlanPricing(inputs, quality, model, limits, part, trucks?.EveryDays);
        var optimum = pricing.Optimal();
        return !optimum.IsFinite ? new PlanResult(Overflow(inputs))
            : pin is { FixesAnything: true } word ? Pinned(inputs, pricing, word)
            : IsUnbounded(inputs, optimum) ? new PlanResult(Unbounded(inputs))
            : published is { } old && pricing.MayKeep(old) ? Kept(pricing, old, optimum)
            : new PlanResult(optimum);
    }

    /// <summary>The first rule that the pair's numbers break, or null.</summary>
    internal static Problem? Check(in PairInputs inputs, in Quality quality, in PairDefaults defaults) =>
        InputRules.Check(inputs, defaults) ?? QualityRules.Check(quality) ?? CapacityRules.Check(inputs, quality);

    private static PlanResult Pinned(in PairInputs inputs, in PlanPricing pricing, Pin pin)
    {
        var plan = pricing.Pinned(pin);
        return !plan.IsFinite ? new PlanResult(pin.Overflow())
            : pin.Deliveries is null && IsUnbounded(inputs, plan) ? new PlanResult(pin.Unbounded())
            : new PlanResult(plan);
    }

    private static PlanResult Kept(in PlanPricing pricing, Policy published, in Plan optimum) =>
        new(pricing.Kept(published) is { IsFinite: true } kept ? kept : optimum);

    private static bool IsUnbounded(in PairInputs inputs, in Plan plan) =>
        plan.Deliveries == MostDeliveries && inputs.MaxDeliveries is null or 0;

    /// <summary>Blames the input that is furthest from 1, since only an absurd magnitude overflows.</summary>
    private static Problem Overflow(in PairInputs given)
    {
        var inputs = given;
        var culprit = InputColumn.All.MaxBy(column => inputs[column] is { } v and > 0 ? Math.Abs(Math.Log(v)) : -1)!;
        return Problem.Invalid(
            $"{culprit} is {Exact(inputs[culprit] ?? 0)}, and with it a result is too large or too small to " +
            "compute. Correct the value, or state the pair in other units.",
            culprit);
    }

    private static Problem Unbounded(in PairInputs inputs) => Problem.Of(
        ProblemCode.UnboundedDeliveries,
        $"With freight_cost {Exact(inputs.FreightCost!.Value)} and vendor_holding_cost " +
        $"{Exact(inputs.VendorHoldingCost!.Value)}, cost is still falling at {Exact(MostDeliveries)} deliveries a " +
        "batch, the most that a plan may have. Enter the real costs, or set max_deliveries.",
        InputColumn.FreightCost, InputColumn.VendorHoldingCost, InputColumn.MaxDeliveries);
}
