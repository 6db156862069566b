using static Hsu.Planning.Figures;

namespace Hsu.Planning;

/// <summary>
/// Plans one pair by the model of Hsu and Hsu (2012). The methods are pure and safe on any thread. No input makes
/// them throw: a pair that cannot be planned gets a <see cref="Problem"/>.
/// </summary>
public static class Planner
{
    /// <summary>No plan has more deliveries in a batch than this, whatever the pair allows.</summary>
    public const int MostDeliveries = 10_000;

    /// <summary>Plans a pair from its own stated quality.</summary>
    public static PlanResult Plan(in PairInputs inputs) => Plan(inputs, Quality.StatedIn(inputs));

    /// <summary>Plans a pair from the given quality, as a rule one from <see cref="QualityEstimator"/>.</summary>
    public static PlanResult Plan(in PairInputs inputs, in Quality quality)
    {
        if (Check(inputs, quality) is { } problem)
        {
            return new PlanResult(problem);
        }

        var limits = new Limits(inputs);
        if (limits.Conflict(inputs) is { } conflict)
        {
            return new PlanResult(conflict);
        }

        var model = new CostModel(inputs, quality);
        var best = Optimiser.Joint(model, limits);
        var plan = Describe(inputs, quality, model, limits, best);
        if (!IsFinite(plan))
        {
            return new PlanResult(Overflow(inputs));
        }

        return best.Deliveries == MostDeliveries && inputs.MaxDeliveries is null or 0
            ? new PlanResult(Unbounded(inputs))
            : new PlanResult(plan);
    }

    /// <summary>
    /// The cost of any policy, whether or not the pair's limits allow it. Null where the pair's numbers are refused,
    /// the count or the quantity is not above 0, or the cost overflows.
    /// </summary>
    public static AnnualCost? Price(in PairInputs inputs, in Quality quality, int deliveries, double deliveryQty)
    {
        if (deliveries < 1 || deliveryQty is not > 0 || Check(inputs, quality) is not null)
        {
            return null;
        }

        var cost = new CostModel(inputs, quality).Price(deliveries, deliveryQty);
        return cost.IsFinite ? cost : null;
    }

    private static Problem? Check(in PairInputs inputs, in Quality quality) =>
        InputRules.Check(inputs) ?? QualityRules.Check(quality) ?? CapacityRules.Check(inputs, quality);

    private static Plan Describe(
        in PairInputs inputs, in Quality quality, in CostModel model, in Limits limits, Policy best)
    {
        var (deliveries, quantity) = best;
        var cost = model.Price(deliveries, quantity);

        // Section 3.5: the buyer chooses the quantity alone, and the vendor follows lot for lot, or batches.
        double alone = Optimiser.BuyerAlone(model, limits);
        var independent = model.Price(1, alone);
        var batched = model.Price(Optimiser.VendorAlone(model, limits, alone), alone);
        double batchingCost = independent.Buyer + Math.Min(batched.Vendor, independent.Vendor);

        return new Plan
        {
            Deliveries = deliveries,
            DeliveryQty = quantity,
            BatchQty = limits.Batch(best),
            DeliveryIntervalDays = 365 * quantity / model.Throughput,
            ReorderPoint = model.Consumption * inputs.LeadTimeDays / 365,
            Cost = cost,
            IndependentQty = alone,
            IndependentCost = independent,
            SavingsVsBatchingVendor = Math.Max(0, batchingCost - cost.Total),
            Quality = quality,
        };
    }

    private static bool IsFinite(in Plan plan) =>
        plan.Cost.IsFinite && plan.IndependentCost.IsFinite && plan.DeliveryQty > 0 && plan.IndependentQty > 0
        && double.IsFinite(
            plan.BatchQty + plan.DeliveryIntervalDays + (plan.ReorderPoint ?? 0) + plan.SavingsVsBatchingVendor);

    /// <summary>Blames the input that is furthest from 1, since only an absurd magnitude overflows.</summary>
    private static Problem Overflow(PairInputs inputs)
    {
        var culprit = InputColumn.All.MaxBy(column => inputs[column] is { } v and > 0 ? Math.Abs(Math.Log(v)) : -1)!;
        return Problem.Invalid(
            $"{culprit} is {Exact(inputs[culprit] ?? 0)}, and with it a result is too large or too small to " +
            "compute. Correct the value, or state the pair in other units.");
    }

    private static Problem Unbounded(in PairInputs inputs) => new(
        ProblemCode.UnboundedDeliveries,
        $"With freight_cost {Exact(inputs.FreightCost!.Value)} and vendor_holding_cost " +
        $"{Exact(inputs.VendorHoldingCost!.Value)}, cost is still falling at {Exact(MostDeliveries)} deliveries a " +
        "batch, the most that a plan may have. Enter the real costs, or set max_deliveries.");
}
