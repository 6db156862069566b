namespace Hsu.Planning;

/// <summary>
/// Finds the cheapest rhythm of a lane. Once T is given the pairs no longer depend on each other, so a rhythm costs
/// its trucks plus each pair's exact optimum for that T. Only safety stock is slow to compute. The cost without it is
/// a lower bound, so rhythms are tried in the order of that bound, and each is dropped as soon as it cannot win.
/// </summary>
/// <remarks>A rhythm is named by its index in <see cref="LaneTerms.Rhythms"/>. Costs leave quality out.</remarks>
internal sealed class RhythmSearch
{
    /// <summary>The published rhythm stays while it costs no more than this share above the cheapest.</summary>
    public const double Steadiness = 0.02;

    // Two lanes' costs this close, relative to their size, are a tie. It is above the rounding error of their sums.
    private const double Tie = 1e-12;

    private readonly LaneTerms terms;
    private readonly IReadOnlyList<Scenario> pairs;
    private readonly double[] days;
    private readonly double[] bounds;
    private readonly double?[] costs;
    private readonly List<int> withSafetyStock = [];
    private readonly double qualityCost;
    private readonly int longestAllowed;
    private readonly bool isEmpty = true;

    /// <summary>Goes through the pairs once, for the bound of every rhythm that may be needed.</summary>
    /// <param name="terms">The terms of the lane.</param>
    /// <param name="pairs">Its pairs.</param>
    /// <param name="failed">The indexes of the pairs to leave out. Those whose inputs are refused are added.</param>
    public RhythmSearch(LaneTerms terms, IReadOnlyList<Scenario> pairs, HashSet<int> failed)
    {
        (this.terms, this.pairs, days) = (terms, pairs, [.. terms.Rhythms]);
        bounds = [.. days.Select((_, rhythm) => Math.Min(TrucksAt(rhythm).AnnualCost, AnnualCost.Ceiling))];
        costs = new double?[days.Length];
        longestAllowed = days.Length - 1;

        int? agreed = Find(terms.FixedRhythm);
        double shortestCover = double.PositiveInfinity;
        for (int index = 0; index < pairs.Count; index++)
        {
            if (failed.Contains(index) || !LanePair.TryCheck(pairs[index], out var pair))
            {
                failed.Add(index);
                continue;
            }

            isEmpty = false;
            qualityCost += pair.QualityCost;
            if (pair.HasSafetyStock)
            {
                withSafetyStock.Add(index);
            }

            if (pair.LongestDays < shortestCover)
            {
                (shortestCover, LimitingPair) = (pair.LongestDays, index);
                longestAllowed = Math.Max(
                    0, Array.FindLastIndex(days, rhythm => !DecimalMath.Exceeds(rhythm, shortestCover)));
            }

            // An agreed rhythm needs only itself and its two neighbours.
            int last = Math.Min(agreed + 1 ?? longestAllowed, days.Length - 1);
            for (int rhythm = Math.Max(0, agreed - 1 ?? 0); rhythm <= last; rhythm++)
            {
                bounds[rhythm] += pair.PolicyCost(TrucksAt(rhythm));
            }
        }
    }

    /// <summary>The pair whose largest delivery lasts least. Null where no pair has a largest delivery.</summary>
    public int? LimitingPair { get; }

    public Trucks TrucksAt(int rhythm) => new(days[rhythm], terms.TruckCost ?? 0);

    /// <summary>Whether every pair's largest delivery lasts that long. The shortest is allowed all the same.</summary>
    public bool Allows(int rhythm) => rhythm <= longestAllowed;

    public (int Rhythm, RhythmBasis Basis) Choose(double? publishedDays)
    {
        if (Find(terms.FixedRhythm) is { } agreed)
        {
            return (agreed, RhythmBasis.Fixed);
        }

        // With no pair to plan, stale plans may still be ordering by the published rhythm.
        int? published = Find(publishedDays);
        var (cheapest, lowest) = isEmpty ? (published ?? 0, 0) : Cheapest();
        double tolerated = lowest * (1 + Steadiness);
        return published is { } old && old != cheapest && Allows(old) && Cost(old, tolerated) <= tolerated
            ? (old, RhythmBasis.Kept)
            : (cheapest, RhythmBasis.Cheapest);
    }

    /// <summary>The whole cost at a neighbour of the chosen rhythm. Null below the shortest, or on overflow.</summary>
    public RhythmCost? CostAt(int rhythm) =>
        rhythm >= 0 && Cost(rhythm, double.PositiveInfinity) + qualityCost is < AnnualCost.Ceiling and var cost
            ? new RhythmCost(days[rhythm], cost)
            : null;

    private (int Rhythm, double Cost) Cheapest()
    {
        var (best, lowest) = (0, double.PositiveInfinity);
        foreach (int rhythm in Enumerable.Range(0, longestAllowed + 1).OrderBy(rhythm => bounds[rhythm]))
        {
            double toBeat = lowest * (rhythm < best ? 1 + Tie : 1 - Tie);
            if (Cost(rhythm, toBeat) is var cost && cost < toBeat)
            {
                (best, lowest) = (rhythm, cost);
            }
        }

        return (best, lowest);
    }

    /// <summary>The cost with safety stock, or infinity as soon as it is sure to be above the limit.</summary>
    private double Cost(int rhythm, double limit)
    {
        if (costs[rhythm] is { } known)
        {
            return known;
        }

        double cost = bounds[rhythm];
        foreach (int index in withSafetyStock)
        {
            if (cost > limit)
            {
                return double.PositiveInfinity;
            }

            cost += LanePair.Checked(pairs[index]).SafetyStockCost(TrucksAt(rhythm));
        }

        costs[rhythm] = cost;
        return cost;
    }

    private int? Find(double? everyDays) =>
        everyDays is { } wanted && Array.IndexOf(days, wanted) is >= 0 and var rhythm ? rhythm : null;
}
