namespace Hsu.Planning;

/// <summary>One of the sizes that last whole trucks, with its best count in a batch.</summary>
/// <param name="Trucks">m: the trucks that it lasts.</param>
/// <param name="DeliveryQty">The size.</param>
/// <param name="ExtraCost">The total cost with it, less that of the plan beside which it stands.</param>
public readonly record struct TruckRide(int Trucks, double DeliveryQty, double ExtraCost)
{
    /// <summary>
    /// The next smaller and the next larger size beside a scenario's own plan, which show why it has its size. Each is
    /// null where the limits allow none, the plan is pinned, or the pair is in no lane.
    /// </summary>
    public static (TruckRide? Smaller, TruckRide? Larger) Beside(in Scenario scenario, in Plan plan)
    {
        if (scenario.Trucks is not { } trucks || plan.Basis == PlanBasis.Pinned)
        {
            return (null, null);
        }

        var inputs = scenario.Resolved;
        var model = new CostModel(inputs, plan.Quality);
        var limits = new Limits(inputs, model.Throughput).OnTrucks(trucks.UnitsFor(model.Throughput));
        double planned = Optimiser.Cost(model, new Policy(plan.Deliveries, plan.DeliveryQty));
        var (smaller, larger) = limits.SizesBeside(plan.DeliveryQty);
        return (Ride(smaller), Ride(larger));

        TruckRide? Ride(double? allowed) => allowed is { } size
            ? new TruckRide(
                trucks.Within(365 * size / model.Throughput),
                size,
                Optimiser.Cost(model, Optimiser.WithQuantity(model, limits, size)) - planned)
            : null;
    }
}
