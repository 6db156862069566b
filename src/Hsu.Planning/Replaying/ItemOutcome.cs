namespace Hsu.Planning;

/// <summary>What became of one item under one policy.</summary>
public sealed record ItemOutcome
{
    /// <summary>The item.</summary>
    public required ReplayItem Item { get; init; }

    /// <summary>The pair with the largest share of it.</summary>
    public required ReplayPair MainPair { get; init; }

    /// <summary>Its price, as the mean of its vendors' by share. Null where one of them has none.</summary>
    public double? UnitCost { get; init; }

    /// <summary>The units that were asked for.</summary>
    public double AskedQty { get; init; }

    /// <summary>Those of them that were not in stock on their day, and had to wait.</summary>
    public double ShortQty { get; init; }

    /// <summary>The mean of the units in stock at the end of each day.</summary>
    public double MeanStock { get; init; }

    /// <summary>The deliveries that were ordered.</summary>
    public long Deliveries { get; init; }

    /// <summary>The buyer's ordering, freight and holding, scaled to a year. Trucks are no part of it.</summary>
    public double BuyerCost { get; init; }

    /// <summary>The share of the demand that was served on its day. Null where there was none.</summary>
    public double? FillRate => AskedQty > 0 ? 1 - (ShortQty / AskedQty) : null;

    /// <summary>The value of <see cref="ShortQty"/>.</summary>
    public double? ShortValue => ShortQty * UnitCost;

    /// <summary>The value of <see cref="MeanStock"/>.</summary>
    public double? MeanStockValue => MeanStock * UnitCost;

    /// <summary>Each lane and day on which one of the deliveries came, or would have come.</summary>
    internal IReadOnlyList<(ReplayLane Lane, DateOnly Day)> Trucks { get; init; } = [];
}
