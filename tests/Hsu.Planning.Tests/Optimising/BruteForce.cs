namespace Hsu.Planning.Tests;

/// <summary>
/// Finds optima by pricing every policy, with the limits read in decimal. It shares nothing with the optimiser.
/// </summary>
internal sealed class BruteForce
{
    private const decimal Unlimited = 1e9m;

    private readonly CostModel model;
    private readonly decimal pack;
    private readonly decimal smallest;
    private readonly decimal least;
    private readonly decimal mostInDelivery;
    private readonly decimal mostInBatch;
    private readonly decimal mostDeliveries;

    public BruteForce(PairInputs inputs)
    {
        model = new CostModel(inputs, Quality.StatedIn(inputs));
        pack = (decimal)(inputs.PackSize ?? 0);
        least = smallest = InPacks((decimal)(inputs.MinDeliveryQty ?? 0), up: true);
        mostDeliveries = Limit(inputs.MaxDeliveries);

        // Days give way to the smallest delivery, and the shortest interval to the largest.
        double daily = inputs.AnnualDemand!.Value / 365 / Quality.StatedIn(inputs).Yield;
        mostInBatch = Math.Min(Limit(inputs.MaxBatchQty), Math.Max(least, Limit(daily * inputs.MaxBatchDays)));
        mostInDelivery = Math.Min(Limit(inputs.MaxDeliveryQty), Math.Max(least, Limit(daily * inputs.MaxIntervalDays)));
        decimal wanted = InPacks((decimal)(daily * inputs.MinIntervalDays ?? 0), up: true);
        least = Math.Max(least, Math.Min(wanted, InPacks(Most(1), up: false)));
    }

    /// <summary>The largest allowed delivery.</summary>
    public double Largest => (double)InPacks(Most(1), up: false);

    /// <summary>The smallest delivery from this many units up, which may be above the largest.</summary>
    public double SmallestFrom(double units) => (double)Math.Max(least, InPacks((decimal)units, up: true));

    /// <summary>The most deliveries of this size that a batch may have.</summary>
    public int MostOf(double quantity) =>
        (int)Math.Min(mostDeliveries, (1 + 1e-13m) * mostInBatch / (decimal)quantity);

    public bool Allows(int deliveries, double quantity) =>
        deliveries <= mostDeliveries
        && (decimal)quantity >= least * (pack > 0 ? 1 : 1 - 1e-13m)
        && (decimal)quantity <= Most(deliveries) * (pack > 0 ? 1 : 1 + 1e-13m)
        && (pack == 0 || ((decimal)quantity % pack == 0 && quantity == (double)(decimal)quantity));

    /// <summary>
    /// The lowest cost over every allowed quantity and every count up to the given one. Infinite where none is allowed.
    /// </summary>
    public double Lowest(int far, Func<AnnualCost, double> cost) => Enumerable
        .Range(1, (int)Math.Min(far, mostDeliveries))
        .Min(n => LowestAt(n, cost));

    /// <summary>The lowest total with a pinned count. Where no size fits, the shortest interval gives way.</summary>
    public double LowestWith(int deliveries) => LowestAt(deliveries, cost => cost.Total) is < 1e300 and var lowest
        ? lowest
        : model.Price(deliveries, (double)Math.Max(smallest, InPacks(Most(deliveries), up: false))).Total;

    /// <summary>The lowest total with a pinned size. One delivery is always allowed.</summary>
    public double LowestWith(double quantity, int far) => Enumerable.Range(1, far)
        .Where(n => n == 1 || (n <= mostDeliveries && n * (decimal)quantity <= mostInBatch))
        .Min(n => model.Price(n, quantity).Total);

    /// <summary>The vendor's lowest cost for a given quantity.</summary>
    public double LowestForVendor(int far, double quantity) => Enumerable.Range(1, far)
        .Where(n => Allows(n, quantity))
        .Min(n => model.Price(n, quantity).Vendor);

    private static decimal Limit(double? stated) => stated is > 0 ? (decimal)stated : Unlimited;

    private decimal Most(int deliveries) => Math.Min(mostInDelivery, mostInBatch / deliveries);

    private decimal InPacks(decimal quantity, bool up) =>
        pack == 0 ? quantity : pack * (up ? Math.Max(1, Math.Ceiling(quantity / pack)) : Math.Floor(quantity / pack));

    private double LowestAt(int deliveries, Func<AnnualCost, double> cost) =>
        pack > 0 ? LowestInPacks(deliveries, cost) : LowestLoose(deliveries, cost);

    /// <summary>The cost is convex in Q, so the first rise ends the search.</summary>
    private double LowestInPacks(int deliveries, Func<AnnualCost, double> cost)
    {
        double lowest = double.PositiveInfinity;
        decimal most = Most(deliveries);
        for (decimal quantity = least; quantity <= most; quantity += pack)
        {
            double next = cost(model.Price(deliveries, (double)quantity));
            if (next > lowest)
            {
                break;
            }

            lowest = next;
        }

        return lowest;
    }

    private double LowestLoose(int deliveries, Func<AnnualCost, double> cost)
    {
        if (least > Most(deliveries))
        {
            return double.PositiveInfinity;
        }

        double low = Math.Log(Math.Max((double)least, 1e-9)), high = Math.Log((double)Most(deliveries));
        for (int step = 0; step < 90; step++)
        {
            double third = (high - low) / 3;
            (low, high) = At(low + third) < At(high - third) ? (low, high - third) : (low + third, high);
        }

        return At(low);

        double At(double logarithm) => cost(model.Price(deliveries, Math.Exp(logarithm)));
    }
}
