namespace Hsu.Planning;

/// <summary>The cheapest allowed policy with a given number of deliveries in a batch.</summary>
/// <param name="Deliveries">n.</param>
/// <param name="DeliveryQty">The best Q for that n. Without limits it is equation (12).</param>
/// <param name="Cost">What the policy costs in a year.</param>
public readonly record struct Alternative(int Deliveries, double DeliveryQty, AnnualCost Cost)
{
    private const int Most = 15;

    internal static List<Alternative> Around(in Plan plan, in CostModel model, in Limits limits)
    {
        int first = Math.Max(1, Math.Min(plan.Deliveries - (Most / 2), limits.MaxDeliveries - Most + 1));
        int last = Math.Min(first + Most - 1, limits.MaxDeliveries);
        var alternatives = new List<Alternative>();
        for (int deliveries = first; deliveries <= last; deliveries++)
        {
            double quantity = deliveries == plan.Deliveries
                ? plan.DeliveryQty
                : Optimiser.WithDeliveries(model, limits, deliveries).Quantity;
            if (model.Price(deliveries, quantity) is { IsFinite: true } cost)
            {
                alternatives.Add(new Alternative(deliveries, quantity, cost));
            }
        }

        return alternatives;
    }
}
