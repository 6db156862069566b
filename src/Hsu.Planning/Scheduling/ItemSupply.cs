namespace Hsu.Planning;

/// <summary>One stock and all that feeds it: a pooled item with all its pairs, or one pair that stays apart.</summary>
/// <param name="Pairs">The pairs. Results name them by their place in this list.</param>
/// <param name="Use">The whole item's use. <see cref="SteadyUseOf"/> gives it where there is no forecast.</param>
public sealed record ItemSupply(IReadOnlyList<PairSupply> Pairs, DailyUse Use)
{
    /// <summary>The item's count: the sum of its pairs' counts, on the day of the latest. Null without any.</summary>
    public StockCount? Count
    {
        get
        {
            StockCount? sum = null;
            for (int pair = 0; pair < Pairs.Count; pair++)
            {
                if (Pairs[pair].Count is { } own)
                {
                    var countedOn = sum?.CountedOn > own.CountedOn ? sum.Value.CountedOn : own.CountedOn;
                    sum = new StockCount(countedOn, own.OnHand + (sum?.OnHand ?? 0));
                }
            }

            return sum;
        }
    }

    /// <summary>The day of the oldest part of <see cref="Count"/> that is not 0, or else its own day.</summary>
    internal DateOnly? OldestCountOn => Pairs.Count == 1
        ? Pairs[0].Count?.CountedOn
        : Pairs.Min(pair => pair.Count is { OnHand: not 0 } own ? own.CountedOn : (DateOnly?)null) ?? Count?.CountedOn;

    /// <summary>The whole item's steady use, from the parts that its plans cover.</summary>
    public static DailyUse SteadyUseOf(IEnumerable<PairSupply> pairs)
    {
        double use = 0, shares = 0;
        foreach (var pair in pairs)
        {
            use += pair.Terms?.UseADay ?? 0;
            shares += pair.Terms?.Share ?? 0;
        }

        return new DailyUse(shares > 0 ? use / shares : 0);
    }

    /// <summary>The stock at the start of a day: the count, less the use since. Null without a count.</summary>
    public double? StockOn(DateOnly day) => Count is { } count
        ? count.OnHand - Use.Over(count.CountedOn, Math.Max(0, Days.Between(count.CountedOn, day)))
        : null;

    /// <summary>
    /// The first day, from a given one on, that ends short if nothing arrives. Null if none is in sight.
    /// </summary>
    public DateOnly? RunsOutOn(DateOnly asOf) =>
        StockOn(asOf) is { } stock && Days.Whole(Use.DaysCoveredBy(stock, asOf)) is <= Days.InSight and var days
            ? Days.After(asOf, days)
            : null;
}
