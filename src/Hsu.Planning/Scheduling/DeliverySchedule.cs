using System.Runtime.InteropServices;

namespace Hsu.Planning;

/// <summary>
/// Turns plans, counts and open orders into dated deliveries. Items are independent, except that those of a lane with a
/// minimum truck value must be given together, since they fill each other's trucks.
/// </summary>
public static class DeliverySchedule
{
    /// <summary>The longest horizon, in days.</summary>
    public const int MostHorizonDays = 730;

    /// <summary>
    /// The schedule of each item, in their order: all that is to be ordered within the horizon, and always the next
    /// order. An item with no count, or with no pair that has a lead time, gets an empty one.
    /// </summary>
    /// <param name="items">The items.</param>
    /// <param name="asOf">The first day on which anything can be ordered.</param>
    /// <param name="horizonDays">The days after it on which orders are still listed.</param>
    public static IEnumerable<ItemSchedule> For(IReadOnlyList<ItemSupply> items, DateOnly asOf, int horizonDays)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(horizonDays);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(horizonDays, MostHorizonDays);
        return items.Zip(Propose(items, asOf, horizonDays), (item, walk) => Finish(item, walk, asOf, horizonDays));
    }

    /// <summary>What <see cref="For"/> would order on its first day, without batches and shortages.</summary>
    /// <returns>Each delivery, with the place of its item in <paramref name="items"/>.</returns>
    public static List<(int Item, ProposedDelivery Delivery)> OrdersOn(IReadOnlyList<ItemSupply> items, DateOnly day)
    {
        List<(int, ProposedDelivery)> orders = [];
        foreach (var (item, walk) in Propose(items, day, horizonDays: 0).Index())
        {
            foreach (var delivery in CollectionsMarshal.AsSpan(walk?.Proposed))
            {
                if (delivery.OrderOn == day)
                {
                    orders.Add((item, delivery));
                }
            }
        }

        return orders;
    }

    /// <summary>
    /// Proposes at least what the horizon needs, item by item, with the trucks filled up. Null for an uncounted item.
    /// An item that fills trucks is walked once for its lane and once more here, so that no walk need be kept.
    /// </summary>
    private static IEnumerable<Replenishment?> Propose(IReadOnlyList<ItemSupply> items, DateOnly asOf, int horizonDays)
    {
        var lanes = LanesToFill(items, asOf, horizonDays);
        var lastOrderDay = Days.After(asOf, horizonDays);
        foreach (var lane in lanes.Values)
        {
            lane.Fill(item => Walk(item)?.Proposed);
        }

        for (int place = 0; place < items.Count; place++)
        {
            var (item, walk) = (items[place], Walk(items[place]));
            for (int pair = 0; pair < item.Pairs.Count; pair++)
            {
                if (item.Pairs[pair].Terms?.Calendar is { MinTruckValue: > 0 } calendar)
                {
                    lanes[calendar].Apply(place, pair, CollectionsMarshal.AsSpan(walk?.Proposed));
                }
            }

            yield return walk;
        }

        Replenishment? Walk(ItemSupply item)
        {
            var walk = item.StockOn(asOf) is { } stock ? new Replenishment(item, stock, asOf) : null;
            for (bool goesOn = true; goesOn && walk is not null;)
            {
                goesOn = MayMatter(item, walk, lastOrderDay, lanes) && walk.ProposeNext();
            }

            return walk;
        }
    }

    private static Dictionary<LaneCalendar, TruckFilling> LanesToFill(
        IReadOnlyList<ItemSupply> items, DateOnly asOf, int horizonDays)
    {
        Dictionary<LaneCalendar, TruckFilling> lanes = [];
        for (int item = 0; item < items.Count; item++)
        {
            for (int pair = 0; pair < items[item].Pairs.Count; pair++)
            {
                if (items[item].Pairs[pair].Terms?.Calendar is { MinTruckValue: > 0 } calendar)
                {
                    ref var lane = ref CollectionsMarshal.GetValueRefOrAddDefault(lanes, calendar, out _);
                    lane ??= new TruckFilling(calendar, items, asOf);
                    lane.Add(item, pair, horizonDays);
                }
            }
        }

        return lanes;
    }

    /// <summary>Whether a further delivery could be ordered within the horizon, if only to fill a truck.</summary>
    private static bool MayMatter(
        ItemSupply item, Replenishment walk, DateOnly lastOrderDay, Dictionary<LaneCalendar, TruckFilling> lanes)
    {
        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            if (walk.NextArrival(pair) is { } arrival && item.Pairs[pair].Terms is { } terms
                && (Days.After(arrival, -terms.LeadDays) <= lastOrderDay
                    || (terms.Calendar.MinTruckValue > 0 && arrival <= lanes[terms.Calendar].ReachOf(terms))))
            {
                return true;
            }
        }

        return false;
    }

    private static ItemSchedule Finish(ItemSupply item, Replenishment? walk, DateOnly asOf, int horizonDays)
    {
        if (walk is null || !item.Pairs.Any(pair => pair.Terms is { CanOrder: true }))
        {
            return new ItemSchedule(item, [], null);
        }

        if (walk.Proposed.Count == 0)
        {
            walk.ProposeNext();
        }

        var lastOrderDay = Days.After(asOf, horizonDays);
        var shortage = Shortage.Find(item, walk.Proposed, asOf, walk.KnownUntil(lastOrderDay));
        var proposed = walk.Proposed.FindAll(delivery => delivery.OrderOn <= lastOrderDay);
        if (proposed.Count == 0 && walk.Proposed.Count > 0)
        {
            proposed.Add(walk.Proposed.MinBy(delivery => delivery.OrderOn));
        }

        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            if (item.Pairs[pair] is { Terms: { } terms } supply)
            {
                Batches.Number(CollectionsMarshal.AsSpan(proposed), pair, terms, supply.Count?.UncalledQty ?? 0);
            }
        }

        return new ItemSchedule(item, proposed, shortage);
    }
}
