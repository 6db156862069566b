namespace Hsu.Planning;

// The steps in which sizes come. For a pair alone, step m is m packs. In a lane it is the smallest size that the other
// limits allow from t m T up, which lasts m trucks. Several steps can then have the same size.
internal readonly partial struct Limits
{
    /// <summary>Whether only some sizes from <see cref="MinQty"/> to <see cref="MaxQty"/> are allowed.</summary>
    public bool HasSteps => HasPacks || PerTruck > 0;

    /// <summary>
    /// The same limits for a pair that needs this many units from one truck to the next. If no allowed delivery lasts
    /// that long, only the largest is left, and a truck carries several of them.
    /// </summary>
    public Limits OnTrucks(double perTruck)
    {
        double first = Math.Min(MaxQty, SizeFrom(perTruck));
        return this with
        {
            PerTruck = first < MaxQty ? perTruck : 0,
            MinQty = first,
            FewestPacks = first < MaxQty ? FewestPacks : MostPacks,
            MaxDeliveries = MostDeliveriesOf(first),
        };
    }

    /// <summary>The last step whose size is at most this quantity, which is at least <see cref="MinQty"/>.</summary>
    public double StepBelow(double quantity) =>
        PerTruck == 0 ? DecimalMath.FloorDivide(quantity, Pack)
        : DecimalMath.FloorDivide(HasPacks ? DecimalMath.FloorDivide(quantity, Pack) * Pack : quantity, PerTruck);

    /// <summary>The size of a step, which may be above <see cref="MaxQty"/>.</summary>
    public double SizeAt(double step) => PerTruck == 0 ? DecimalMath.Multiply(step, Pack) : SizeFrom(step * PerTruck);

    /// <summary>In a lane, the allowed sizes next below and above an allowed one, where there are such.</summary>
    public (double? Smaller, double? Larger) SizesBeside(double size) => PerTruck == 0 ? (null, null) : (
        size > MinQty ? SizeAt(StepBelow(Math.Max(MinQty, size - (HasPacks ? Pack : PerTruck / 2)))) : null,
        SizeAt(StepBelow(size * (1 + DecimalMath.Tolerance)) + 1) is var larger && larger <= MaxQty ? larger : null);

    /// <summary>The allowed quantity at which the cost is lowest, for this many deliveries.</summary>
    public double Cheapest(Tradeoff cost, int deliveries)
    {
        if (PerTruck > 0)
        {
            return CheapestOnTrucks(cost, deliveries);
        }

        if (!HasPacks)
        {
            return Clamp(cost.Best, deliveries);
        }

        double most = Math.Min(MostPacks, DecimalMath.FloorDivide(MaxBatch, deliveries * Pack));
        return DecimalMath.Multiply(cost.BestMultiple(Pack, FewestPacks, most), Pack);
    }

    /// <summary>The cost is convex in Q, so the answer is one of the two steps around the ideal quantity.</summary>
    private double CheapestOnTrucks(Tradeoff cost, int deliveries)
    {
        double step = StepBelow(Clamp(cost.Best, deliveries));
        double below = SizeAt(step), above = SizeAt(step + 1);
        bool fits = above <= MaxQty && !DecimalMath.Exceeds(deliveries * above, MaxBatch);
        return fits && cost.At(above) < cost.At(below) * (1 - Tradeoff.Tie) ? above : below;
    }

    private bool LastsWholeTrucks(double quantity) =>
        PerTruck == 0 || !DecimalMath.Exceeds(quantity, SizeAt(StepBelow(quantity * (1 + DecimalMath.Tolerance))));

    /// <summary>The smallest size from these units up. Rounding alone never takes it past the largest.</summary>
    private double SizeFrom(double units)
    {
        double size = DecimalMath.RoundUp(units, Pack);
        return Math.Max(MinQty, DecimalMath.Exceeds(units, MaxQty) ? size : Math.Min(size, MaxQty));
    }
}
