namespace Hsu.Planning;

/// <summary>
/// Branch and bound over n, for a pair whose sizes come in steps: whole packs, or whole trucks' worth. Rounding to a
/// step gives the cost many local minima in n, but the cost without steps is a lower bound with a single minimum, so a
/// range of counts is dropped as soon as its end nearest that minimum cannot win. A range in which the ideal quantity
/// stays within one step is solved outright.
/// </summary>
internal ref struct PackSearch(in CostModel model, in Limits limits)
{
    private readonly ref readonly CostModel model = ref model;
    private readonly ref readonly Limits limits = ref limits;
    private Policy best = new(1, double.NaN);
    private double bestCost = double.PositiveInfinity;

    /// <summary>The ranges looked at so far.</summary>
    public int Steps { get; private set; }

    /// <summary>Searches outwards from the minimum of the bound, which lies between this count and the next.</summary>
    public Policy Around(int deliveries)
    {
        Consider(Optimiser.WithDeliveries(model, limits, deliveries));
        if (deliveries < limits.MaxDeliveries)
        {
            Search(deliveries + 1, limits.MaxDeliveries);
        }

        if (deliveries > 1)
        {
            Search(deliveries - 1, 1);
        }

        return best;
    }

    private void Search(int near, int far)
    {
        Steps++;
        double ideal = IdealQuantity(near);

        // Written so that NaN, from an overflow, ends the search.
        if (!(Optimiser.Cost(model, new Policy(near, ideal)) <= bestCost * (1 + (2 * Tradeoff.Tie))))
        {
            return;
        }

        Consider(Optimiser.WithDeliveries(model, limits, near));
        if (near == far)
        {
            return;
        }

        // The ideal quantity only shrinks as n grows, so the two ends speak for every count between them.
        double below = limits.StepBelow(ideal);
        if (below == limits.StepBelow(IdealQuantity(far)))
        {
            ConsiderSize(limits.SizeAt(below));
            ConsiderSize(limits.SizeAt(below + 1));
            return;
        }

        int direction = Math.Sign(far - near);
        int middle = near + ((far - near) / 2);
        if (middle != near)
        {
            Search(near + direction, middle);
        }

        Search(middle + direction, far);
    }

    private readonly double IdealQuantity(int deliveries) =>
        limits.Clamp(model.ByQuantity(deliveries).Best, deliveries);

    private void ConsiderSize(double quantity)
    {
        if (quantity <= limits.MaxQty)
        {
            Consider(Optimiser.WithQuantity(model, limits, quantity));
        }
    }

    private void Consider(Policy policy)
    {
        double cost = Optimiser.Cost(model, policy);
        if (cost < bestCost * (policy.Deliveries < best.Deliveries ? 1 + Tradeoff.Tie : 1 - Tradeoff.Tie))
        {
            (best, bestCost) = (policy, cost);
        }
    }
}
