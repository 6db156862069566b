using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>An item as a snapshot holds it: its usage, its own forecasts, and its active pairs.</summary>
public sealed class Item
{
    private readonly Lazy<DemandForecast?> forecast;
    private readonly bool hasOwnForecasts;

    internal Item(
        ItemName name, UsageHistory usage, (DateOnly Month, double Qty)[] ownForecasts, DateOnly asOf, int minMonths)
    {
        (Name, Usage, hasOwnForecasts) = (name, usage, ownForecasts.Length > 0);
        forecast = new(() => Forecaster.Forecast(asOf, usage, ownForecasts, minMonths));
    }

    public ItemName Name { get; }

    /// <summary>Its usage by month, from the rows that begin before the month of the snapshot's day.</summary>
    public UsageHistory Usage { get; }

    /// <summary>Null where it has neither usage nor an own forecast. It is computed on first use.</summary>
    public DemandForecast? Forecast => forecast.Value;

    /// <summary>In the order of their ids.</summary>
    internal ItemPair[] Pairs { get; init; } = [];

    /// <summary>That of the published forecast. Null where none is published.</summary>
    internal long? ForecastFingerprint { get; init; }

    /// <summary>Whether it has several pairs, and they all state the same demand.</summary>
    internal bool StatesOneDemand =>
        Pairs is [{ AnnualDemand: { } first }, _, ..] && Array.TrueForAll(Pairs, pair => pair.AnnualDemand == first);

    /// <summary>Whether its pairs divide one demand.</summary>
    internal bool IsPooled(Defaults defaults) =>
        !Usage.Months.IsEmpty || hasOwnForecasts || Pairs.Any(pair => pair.Weight(defaults, null) is not null);

    /// <summary>What each of <see cref="Pairs"/> must know of the item.</summary>
    internal IEnumerable<(long PairId, ItemFacts Facts)> FactsByPair(Defaults defaults)
    {
        double?[] weights =
            Pairs.Length == 1 ? [null] : Array.ConvertAll(Pairs, pair => pair.Weight(defaults, Forecast));
        bool differ = Pairs.Length > 1 && Pairs
            .Where((pair, place) => pair.AnnualDemand is not null && (weights[place] > 0 || weights.Max() is null))
            .DistinctBy(pair => pair.AnnualDemand).Count() > 1;
        return Pairs.Zip(
            ItemFacts.OfPairs(Forecast, weights, StatesOneDemand),
            (pair, facts) => (pair.PairId, facts with { StatedDemandsDiffer = differ }));
    }
}
