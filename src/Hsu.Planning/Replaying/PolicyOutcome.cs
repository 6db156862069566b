namespace Hsu.Planning;

/// <summary>What one policy did to the items of one currency.</summary>
public sealed class PolicyOutcome
{
    internal PolicyOutcome(ReplayPolicy policy, string currency, IReadOnlyList<ItemOutcome> items, int days)
    {
        (Policy, Currency, Items) = (policy, currency, items);
        double asked = items.Sum(item => item.AskedQty * (item.UnitCost ?? 1));
        FillRate = asked > 0 ? 1 - (items.Sum(item => item.ShortQty * (item.UnitCost ?? 1)) / asked) : null;
        ItemsShort = items.Count(item => item.ShortQty > 0);
        MeanStockValue = items.All(item => item.UnitCost is not null) ? items.Sum(item => item.MeanStockValue) : null;
        Deliveries = items.Sum(item => item.Deliveries);

        var trucks = items.SelectMany(item => item.Trucks).ToHashSet();
        Trucks = trucks.Count;
        BuyerCost = items.Sum(item => item.BuyerCost)
            + (trucks.Sum(truck => truck.Lane.Terms?.TruckCost ?? 0) * 365 / days);
    }

    /// <summary>The policy.</summary>
    public ReplayPolicy Policy { get; }

    /// <summary>The currency of the values and costs.</summary>
    public string Currency { get; }

    /// <summary>The items. Every policy of a currency has the same ones, in the same order.</summary>
    public IReadOnlyList<ItemOutcome> Items { get; }

    /// <summary>
    /// The share of the demand that was served on its day: by value, or by units where no item has a price. Null where
    /// nothing was used.
    /// </summary>
    public double? FillRate { get; }

    /// <summary>The items that ever ran short.</summary>
    public int ItemsShort { get; }

    /// <summary>The mean value of the stock at the end of each day. Null where no item has a price.</summary>
    public double? MeanStockValue { get; }

    /// <summary>The deliveries that were ordered.</summary>
    public long Deliveries { get; }

    /// <summary>The days with one of those deliveries, counted for each vendor and buyer.</summary>
    public int Trucks { get; }

    /// <summary>The buyer's ordering, freight, trucks and holding, scaled to a year.</summary>
    public double BuyerCost { get; }
}
