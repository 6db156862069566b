using Hsu.Data.Results;
using Hsu.Data.Solving;
using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

/// <summary>A lane's trucks in a planner's words, for the terminal and the pages.</summary>
internal static class TruckWording
{
    private static readonly string[] Ordinals =
        ["", "second ", "third ", "fourth ", "fifth ", "sixth ", "seventh ", "eighth ", "ninth ", "tenth "];

    /// <summary>Such as "twice a week", "once a week" or "every 3 weeks".</summary>
    public static string Rhythm(double everyDays) => Math.Round(7 / everyDays, 2) switch
    {
        < 1 => $"every {Short(everyDays / 7)} weeks",
        1 => "once a week",
        2 => "twice a week",
        var times => $"{Short(times)} times a week",
    };

    /// <summary>Such as "twice a week, on Monday and Thursday".</summary>
    public static string Rhythm(double everyDays, Weekdays listed) =>
        $"{Rhythm(everyDays)}, on {WordList.And(new TruckDays(listed, everyDays).Weekdays)}";

    /// <summary>Such as "every truck" or "every second truck".</summary>
    public static string Ride(int trucks) =>
        trucks <= Ordinals.Length ? $"every {Ordinals[trucks - 1]}truck" : $"one truck in {trucks:N0}";

    /// <summary>Why a lane has its rhythm.</summary>
    public static string Basis(LaneTerms terms, RhythmBasis basis) => basis switch
    {
        RhythmBasis.Cheapest => "No allowed rhythm is cheaper.",
        RhythmBasis.Kept => "That is the published rhythm, which stays while it is within 2% of the cheapest.",
        _ when terms.EveryWeeks is not null => "That rhythm is agreed.",
        _ => "The lane has no cost of a truck, so one comes on every listed day.",
    };

    /// <summary>What stops a longer rhythm.</summary>
    public static string Limited(string product) =>
        $"Hsu may choose no longer rhythm, since the largest delivery of {product} would not last.";

    /// <summary>Two paragraphs: the trucks of a pair's lane, and those that it rides. None outside a lane.</summary>
    public static string[] Of(PairState pair, Plan plan) =>
        pair is { Lane.Terms: { } terms, Scenario.Trucks: { } trucks }
        ?
        [
            string.Join(' ', Reasons(pair, terms).Prepend(
                $"The vendor's products share a truck, which comes {Rhythm(trucks.EveryDays, terms.Weekdays)}.")),
            string.Join(' ', Riding(pair.Scenario, plan, pair.Name.Currency)),
        ]
        : [];

    /// <summary>What a change to one pair does to its lane. No sentence where the rhythm stays.</summary>
    public static string[] Moved(Scenario before, Scenario after) =>
        (before.Trucks?.EveryDays, after.Trucks?.EveryDays) is ({ } old, { } days) && days != old
            ? [$"The vendor's truck then comes {Rhythm(days)}, not {Rhythm(old)}, so its other plans may change too."]
            : [];

    /// <summary>Trucks are in no pair's row, so each currency's lanes are added up here.</summary>
    public static IEnumerable<string> OfFile(FileLanes lanes)
    {
        foreach (var plans in lanes.Plans.Where(lane => lane.Value is { LaneCost: not null, SeparateCost: not null })
            .GroupBy(lane => lane.Key.Currency, lane => lane.Value))
        {
            yield return $"{Count(plans.Count(), "lane")} with " +
                $"{Short(plans.Sum(plan => plan.Trucks.PerYear))} trucks a year: " +
                $"{Yearly(plans.Sum(plan => plan.LaneCost!.Value), plans.Key)} with trucks and safety stock, " +
                $"against {Fixed(plans.Sum(plan => plan.SeparateCost!.Value))} for each product alone.";
        }

        if (lanes.Unused is [var first, ..])
        {
            yield return $"Warning: no pair takes the terms in {Count(lanes.Unused.Count, "row")} of the lanes, such " +
                $"as that {Scope(first)}. Check the names and the currency.";
        }
    }

    /// <summary>Such as "for every vendor, to Plant 1, in USD".</summary>
    public static string Scope(LaneRule rule) => $"for {rule.Vendor ?? "every vendor"}" +
        (rule.Buyer is null ? "" : $", to {rule.Buyer}") + (rule.Currency is null ? "" : $", in {rule.Currency}");

    /// <summary>Why the lane has its rhythm, and what it costs beside the other ways.</summary>
    private static IEnumerable<string> Reasons(PairState pair, LaneTerms terms)
    {
        if (pair is not { LanePlan: { LaneCost: { } cost } plan, Place: { } place })
        {
            yield break;
        }

        string currency = pair.Name.Currency;
        yield return Basis(terms, plan.Basis);
        yield return $"With trucks and safety stock the lane costs {Yearly(cost, currency)}, " +
            $"for {Count(plan.Pairs, "plan")}.";
        if (plan.SeparateCost is { } apart)
        {
            yield return $"Planning each product alone would cost {MoreOrLess(apart - cost, currency)}.";
        }

        foreach (var other in new[] { plan.Shorter, plan.Longer }.OfType<RhythmCost>())
        {
            yield return $"A truck {Rhythm(other.EveryDays)} would cost {MoreOrLess(other.Cost - cost, currency)}.";
        }

        if (plan is { LimitingPair: { } limiting, Basis: not RhythmBasis.Fixed })
        {
            yield return Limited(place.ProductAt(limiting));
        }
    }

    /// <summary>Which trucks a pair rides, and what the next smaller and larger size would cost.</summary>
    private static IEnumerable<string> Riding(Scenario scenario, Plan plan, string currency)
    {
        if (scenario.Trucks is not { } trucks || TruckLine.Of(scenario, plan) is not { } line)
        {
            yield break;
        }

        bool isPinned = plan.Basis == PlanBasis.Pinned;
        string lasts = $"{Units(plan.DeliveryQty)} lasts {Short(plan.DeliveryIntervalDays)} days";
        if (plan.DeliveryIntervalDays < trucks.EveryDays * (1 - 1e-9))
        {
            yield return "This pair rides every truck, at times with several deliveries: its " +
                $"{(isPinned ? "pinned" : "largest allowed")} delivery of {lasts}.";
            yield break;
        }

        yield return $"This pair rides {Ride(line.Trucks)}: a delivery of {lasts}.";
        if (isPinned)
        {
            yield break;
        }

        var (smaller, larger) = TruckRide.Beside(scenario, plan);
        yield return smaller is { } less ? Instead(less, "deliveries")
            : line.Trucks > 1 ? "Its limits allow no smaller delivery."
            : "A smaller one would not last until the next truck.";
        yield return larger is { } more ? Instead(more, "stock")
            : "Its limits allow no delivery that lasts a truck longer.";

        string Instead(TruckRide ride, string cause) =>
            $"With {Units(ride.DeliveryQty)} on {Ride(ride.Trucks)} it would cost " +
            $"{MoreOrLess(ride.ExtraCost, currency)}{(ride.ExtraCost >= 0.005 ? $", for the extra {cause}" : "")}." +
            SafetyStockWith(ride.DeliveryQty);

        // Sizes are chosen by the total cost, which leaves safety stock out.
        string SafetyStockWith(double size) =>
            (scenario with { Pin = new Pin(null, size) }).Plan() is { Problem: null, Plan: var other }
            && other.SafetyStockCost - plan.SafetyStockCost is var change && Math.Abs(change) >= 0.005
                ? $" Its safety stock, which does not decide the size, would then cost {MoreOrLess(change, currency)}."
                : "";
    }

    private static string MoreOrLess(double change, string currency) => Math.Abs(change) < 0.005
        ? "the same"
        : $"{Fixed(Math.Abs(change))} {currency} {(change > 0 ? "more" : "less")} a year";
}
