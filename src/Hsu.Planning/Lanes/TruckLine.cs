namespace Hsu.Planning;

/// <summary>How a pair rides its lane's trucks: how many of them a delivery lasts, and the sizes it may take.</summary>
/// <param name="Trucks">m: the trucks that the planned size lasts. It is 1 too where the size lasts less.</param>
/// <param name="MinQty">The smallest allowed delivery.</param>
/// <param name="MaxQty">The largest, with the plan's count in a batch. It may be infinite.</param>
/// <param name="PackSize">The pack, or 0 where there is none.</param>
public readonly record struct TruckLine(int Trucks, double MinQty, double MaxQty, double PackSize)
{
    /// <summary>The line of a scenario's own plan. A pinned size is the only one. Null outside a lane.</summary>
    public static TruckLine? Of(in Scenario scenario, in Plan plan)
    {
        if (scenario.Trucks is not { } trucks)
        {
            return null;
        }

        double size = plan.DeliveryQty;
        int count = trucks.Within(plan.DeliveryIntervalDays);
        if (scenario.Pin?.DeliveryQty is not null)
        {
            return new TruckLine(count, size, size, 0);
        }

        var inputs = scenario.Resolved;
        var limits = new Limits(inputs, new CostModel(inputs, plan.Quality).Throughput);
        double most = Math.Min(limits.MaxQty, limits.NearestToFit(plan.Deliveries));
        return new TruckLine(count, Math.Min(size, limits.MinQty), Math.Max(size, most), limits.Pack);
    }

    /// <summary>The smallest allowed delivery from this many units up, or else the largest.</summary>
    internal double SizeFor(double units) => Math.Max(MinQty, Math.Min(MaxQty, DecimalMath.RoundUp(units, PackSize)));
}
