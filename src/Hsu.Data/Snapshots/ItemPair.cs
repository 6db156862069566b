using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>One active pair of an item, with the few numbers that bear on the item's other pairs.</summary>
internal readonly record struct ItemPair(
    long PairId, LaneName Lane, double? DemandShare, double? AnnualDemand, double? UnitCost)
{
    /// <summary>Its <c>demand_share</c>, or else its default, which may multiply the demand or the cost.</summary>
    public double? Weight(Defaults defaults, DemandForecast? forecast)
    {
        var own = DemandShare is null ? defaults.For(Lane.Vendor, Lane.Buyer, Lane.Currency) : default;
        if (own.RuleFor(InputColumn.DemandShare) is null)
        {
            return DemandShare;
        }

        var inputs = new PairInputs { AnnualDemand = AnnualDemand, UnitCost = UnitCost };
        var facts = new PairFacts { Inputs = inputs, Defaults = own, Item = new ItemFacts { Forecast = forecast } };
        return facts.ToScenario()[InputColumn.DemandShare];
    }
}
