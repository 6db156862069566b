namespace Hsu.Planning;

/// <summary>Finds the cheapest allowed policy for both parties together, and for each alone.</summary>
internal static class Optimiser
{
    /// <summary>The exact optimum of (9) within the limits; the smaller n on a tie.</summary>
    public static Policy Joint(in CostModel model, in Limits limits)
    {
        int below = DeliveriesBelowOptimum(model, limits);
        if (limits.HasSteps)
        {
            return new PackSearch(model, limits).Around(below);
        }

        var fewer = WithDeliveries(model, limits, below);
        var more = WithDeliveries(model, limits, Math.Min(below + 1, limits.MaxDeliveries));
        return Cost(model, more) < Cost(model, fewer) * (1 - Tradeoff.Tie) ? more : fewer;
    }

    /// <summary>The best policy with a given n. Without limits its quantity is (12).</summary>
    public static Policy WithDeliveries(in CostModel model, in Limits limits, int deliveries) =>
        new(deliveries, limits.Cheapest(model.ByQuantity(deliveries), deliveries));

    /// <summary>The best policy with a given Q. It has one delivery where the limits allow none.</summary>
    public static Policy WithQuantity(in CostModel model, in Limits limits, double quantity) => new(
        BestDeliveries(model.ByDeliveries(quantity, model.Setup + model.Order), limits.MostDeliveriesOf(quantity)),
        quantity);

    /// <summary>The quantity that minimises (13). Without limits it is (14).</summary>
    public static double BuyerAlone(in CostModel model, in Limits limits) =>
        limits.Cheapest(new Tradeoff((model.Order + model.Freight) * model.Throughput, model.BuyerHolding), 1);

    /// <summary>How many deliveries of the buyer's quantity the vendor would put in a batch.</summary>
    public static int VendorAlone(in CostModel model, in Limits limits, double quantity) =>
        BestDeliveries(model.ByDeliveries(quantity, model.Setup), limits.MostDeliveriesOf(quantity));

    /// <summary>The part of (9) that a policy can change.</summary>
    public static double Cost(in CostModel model, Policy policy) =>
        model.ByQuantity(policy.Deliveries).At(policy.Quantity);

    /// <summary>
    /// The optimal n, rounded down, if n could be fractional and sizes had no steps. In terms of the batch B = nQ,
    /// (9) is one trade-off in B plus another in Q, so each takes its own best value within its own limits. The cost
    /// falls as n nears B/Q from either side, so without steps the answer is this n or the next.
    /// </summary>
    public static int DeliveriesBelowOptimum(in CostModel model, in Limits limits)
    {
        var byBatch = new Tradeoff((model.Setup + model.Order) * model.Throughput, model.HoldingPerExtraDelivery);
        var byQuantity = new Tradeoff(
            model.Freight * model.Throughput,
            model.BuyerHolding + model.VendorHolding - model.HoldingPerExtraDelivery);

        // Where a larger delivery costs no more, take the largest: it needs the fewest deliveries.
        double quantity = byQuantity.Rising > 0 ? limits.Clamp(byQuantity.Best, 1) : limits.MaxQty;
        double deliveries = Math.Min(byBatch.Best, limits.MaxBatch) / quantity;
        return deliveries >= 1 ? (int)Math.Min(deliveries, limits.MaxDeliveries) : 1;
    }

    private static int BestDeliveries(Tradeoff cost, int most) => Math.Max(1, (int)cost.BestMultiple(1, 1, most));
}
