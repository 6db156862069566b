namespace Hsu.Planning;

/// <summary>
/// What a pair must know of its item, which is its product at its buyer, whoever supplies it. The default value is an
/// item with one vendor and no history.
/// </summary>
public readonly record struct ItemFacts
{
    /// <summary>The item's forecast. Null where it has neither usage nor an own forecast.</summary>
    public DemandForecast? Forecast { get; init; }

    /// <summary>How many other active pairs the item has.</summary>
    public int OtherPairs { get; init; }

    /// <summary>The sum of those pairs' <c>demand_share</c>. Null where none of them has one.</summary>
    public double? OtherShares { get; init; }

    /// <summary>Whether those pairs all state the same <c>annual_demand</c> as this one.</summary>
    public bool OthersStateSameDemand { get; init; }

    /// <summary>Whether the pairs that supply the item state more than one <c>annual_demand</c>.</summary>
    public bool StatedDemandsDiffer { get; init; }

    /// <summary>What each of an item's active pairs must know of it.</summary>
    /// <param name="forecast">The item's forecast, if it has one.</param>
    /// <param name="weights">Each pair's <c>demand_share</c>, with its default filled in.</param>
    /// <param name="statesOneDemand">Whether there are several pairs, and all state the same demand.</param>
    public static ItemFacts[] OfPairs(DemandForecast? forecast, double?[] weights, bool statesOneDemand = false)
    {
        // The others' sum is that of the pairs before and of those after. Taking a pair's own weight from the whole
        // would lose the small weights beside a huge one.
        double?[] after = new double?[weights.Length + 1];
        for (int index = weights.Length - 1; index >= 0; index--)
        {
            after[index] = Add(after[index + 1], weights[index]);
        }

        var facts = new ItemFacts[weights.Length];
        double? before = null;
        for (int index = 0; index < weights.Length; index++)
        {
            facts[index] = new ItemFacts
            {
                Forecast = forecast,
                OtherPairs = weights.Length - 1,
                OtherShares = Add(before, after[index + 1]),
                OthersStateSameDemand = statesOneDemand,
            };
            before = Add(before, weights[index]);
        }

        return facts;
    }

    /// <summary>Whether the item's pairs divide one demand and one stock, given this pair's weight.</summary>
    internal bool IsPooled(double? weight) => Forecast is not null || (weight ?? OtherShares) is not null;

    /// <summary>
    /// The part of the item's demand, from 0 to 1, that goes to a pair with this <c>demand_share</c>. Where no pair
    /// has one the parts are equal, and otherwise null counts as 0. A pair that is not pooled has all of its demand.
    /// </summary>
    internal double ShareOf(double? weight) => (weight, OtherShares) switch
    {
        (null, null) => Forecast is null ? 1 : 1.0 / (1 + OtherPairs),
        (null or 0, _) => 0,
        ( > 0 and < double.PositiveInfinity and { } own, var others) => own / (own + (others > 0 ? others.Value : 0)),

        // The planner refuses such a weight, and must get that far to say so.
        _ => 1,
    };

    /// <summary>A weight that the planner refuses counts as 0, so that one pair's typo stops no other.</summary>
    private static double? Add(double? sum, double? weight) =>
        weight is null ? sum : (sum ?? 0) + (weight is > 0 and < double.PositiveInfinity ? weight : 0);
}
