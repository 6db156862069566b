namespace Hsu.Planning.Tests;

/// <summary>
/// Finds optima by pricing every policy, with the limits read in decimal. It shares nothing with the optimiser.
/// </summary>
internal sealed class BruteForce(PairInputs inputs)
{
    private const decimal Unlimited = 1e9m;

    private readonly CostModel model = new(inputs, Quality.StatedIn(inputs));
    private readonly decimal pack = (decimal)(inputs.PackSize ?? 0);
    private readonly decimal least = (decimal)(inputs.MinDeliveryQty ?? 0);

    public bool Allows(int deliveries, double quantity) =>
        deliveries <= Limit(inputs.MaxDeliveries)
        && (decimal)quantity >= least
        && (decimal)quantity <= Most(deliveries) * (pack > 0 ? 1 : 1 + 1e-13m)
        && (pack == 0 || ((decimal)quantity % pack == 0 && quantity == (double)(decimal)quantity));

    /// <summary>
    /// The lowest cost over every allowed quantity and every count up to the given one. Infinite where none is allowed.
    /// </summary>
    public double Lowest(int mostDeliveries, Func<AnnualCost, double> cost) => Enumerable
        .Range(1, (int)Math.Min(mostDeliveries, Limit(inputs.MaxDeliveries)))
        .Min(n => pack > 0 ? LowestInPacks(n, cost) : LowestLoose(n, cost));

    /// <summary>The vendor's lowest cost for a given quantity.</summary>
    public double LowestForVendor(int mostDeliveries, double quantity) => Enumerable.Range(1, mostDeliveries)
        .Where(n => Allows(n, quantity))
        .Min(n => model.Price(n, quantity).Vendor);

    private static decimal Limit(double? stated) => stated is > 0 ? (decimal)stated : Unlimited;

    private decimal Most(int deliveries) =>
        Math.Min(Limit(inputs.MaxDeliveryQty), Limit(inputs.MaxBatchQty) / deliveries);

    /// <summary>The cost is convex in Q, so the first rise ends the search.</summary>
    private double LowestInPacks(int deliveries, Func<AnnualCost, double> cost)
    {
        double lowest = double.PositiveInfinity;
        decimal most = Most(deliveries);
        for (decimal quantity = Math.Max(1, Math.Ceiling(least / pack)) * pack; quantity <= most; quantity += pack)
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
