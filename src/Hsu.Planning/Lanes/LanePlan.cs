namespace Hsu.Planning;

/// <summary>
/// The rhythm of the trucks that a lane's pairs share, and what the lane then costs in a year:
/// <c>365 / T × truck_cost + Σ (total_cost + safety_stock_cost)</c>. Each pair gets its own plan from a scenario with
/// these <see cref="Trucks"/>. A cost is null where no pair has a plan, or it is too large to compute.
/// </summary>
public sealed record LanePlan
{
    /// <summary>The chosen trucks, for each pair's <see cref="PairFacts.Trucks"/>.</summary>
    public Trucks Trucks { get; private init; }

    /// <summary>T: the days from one truck to the next.</summary>
    public double TruckEveryDays => Trucks.EveryDays;

    /// <summary>Why it is this rhythm.</summary>
    public RhythmBasis Basis { get; private init; }

    /// <summary>The pairs that have a plan. Those with a problem count for nothing in any figure.</summary>
    public int Pairs { get; private init; }

    /// <summary>The cost of the trucks, and of the pairs with their safety stocks.</summary>
    public double? LaneCost { get; private init; }

    /// <summary>The cost if each pair were planned alone, with a whole truck's cost added to its freight.</summary>
    public double? SeparateCost { get; private init; }

    /// <summary>The next shorter rhythm, if the weekdays permit one.</summary>
    public RhythmCost? Shorter { get; private init; }

    /// <summary>The next longer rhythm, if there is one and every pair can last that long.</summary>
    public RhythmCost? Longer { get; private init; }

    /// <summary>Where a pair cannot last for the next longer rhythm: the index of the one that lasts least.</summary>
    public int? LimitingPair { get; private init; }

    /// <summary>Plans a lane. It keeps nothing of a pair, so the list may make each scenario on demand.</summary>
    /// <param name="terms">The terms of the lane.</param>
    /// <param name="pairs">Its active pairs. Any trucks that they name are ignored.</param>
    /// <param name="publishedEveryDays">The rhythm that is published now, if any.</param>
    /// <exception cref="ArgumentException">The terms fail <see cref="LaneTerms.Check"/>.</exception>
    public static LanePlan Of(LaneTerms terms, IReadOnlyList<Scenario> pairs, double? publishedEveryDays = null)
    {
        if (terms.Check() is { } problem)
        {
            throw new ArgumentException(problem.Message, nameof(terms));
        }

        // An overflow or an unbounded count shows only in the finished plan. Such a pair must not sway the rhythm, so
        // the choice is made again without it.
        HashSet<int> failed = [];
        while (true)
        {
            var search = new RhythmSearch(terms, pairs, failed);
            int failedBefore = failed.Count;
            var (rhythm, basis) = search.Choose(publishedEveryDays);
            var plan = Price(search.TrucksAt(rhythm), pairs, failed) with { Basis = basis };
            if (failed.Count == failedBefore)
            {
                return plan.Pairs == 0 ? plan : plan with
                {
                    Shorter = search.CostAt(rhythm - 1),
                    Longer = search.Allows(rhythm + 1) ? search.CostAt(rhythm + 1) : null,
                    LimitingPair = search.Allows(rhythm + 1) ? null : search.LimitingPair,
                };
            }
        }
    }

    /// <summary>Adds up the pairs' plans, and notes the pairs that have none.</summary>
    private static LanePlan Price(Trucks trucks, IReadOnlyList<Scenario> pairs, HashSet<int> failed)
    {
        double together = trucks.AnnualCost, apart = 0;
        int planned = 0;
        for (int index = 0; index < pairs.Count; index++)
        {
            var pair = pairs[index];
            if (CostOf(pair with { Trucks = trucks }) is { } cost)
            {
                planned++;
                together += cost;
                apart += CostOf(Alone(pair, trucks.Cost)) ?? double.NaN;
            }
            else
            {
                failed.Add(index);
            }
        }

        return new LanePlan
        {
            Trucks = trucks,
            Pairs = planned,
            LaneCost = planned > 0 && together < AnnualCost.Ceiling ? together : null,
            SeparateCost = planned > 0 && apart < AnnualCost.Ceiling ? apart : null,
        };
    }

    /// <summary>A pin still holds. Free freight can make the count unbounded, which here stops at the most.</summary>
    private static Scenario Alone(in Scenario pair, double truckCost)
    {
        var resolved = pair.Resolved;
        var inputs = pair.Inputs with
        {
            FreightCost = resolved.FreightCost + truckCost,
            MaxDeliveries = resolved.MaxDeliveries is > 0 and var most ? most : Planner.MostDeliveries,
        };
        return pair with { Inputs = inputs, Trucks = null, Published = null };
    }

    private static double? CostOf(in Scenario pair) =>
        pair.Plan() is { Problem: null, Plan: var plan } ? plan.Cost.Total + plan.SafetyStockCost : null;
}
