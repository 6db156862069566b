using System.Runtime.InteropServices;

namespace Hsu.Planning;

/// <summary>
/// Fills up the trucks of one lane that are below its minimum value, earliest first. Each takes the deliveries that are
/// due next, brought forward by at most their own interval. If all of those are not enough, it takes none. Only what
/// it has decided is kept, since the proposals of all lanes together can be millions.
/// </summary>
/// <param name="calendar">The lane's calendar.</param>
/// <param name="items">All the items, of this lane and of others.</param>
/// <param name="asOf">The first day on which anything can be ordered.</param>
internal sealed class TruckFilling(LaneCalendar calendar, IReadOnlyList<ItemSupply> items, DateOnly asOf)
{
    private readonly List<(int Item, int Pair)> pairs = [];
    private readonly Dictionary<(int Item, int Place), DateOnly> broughtForward = [];
    private readonly HashSet<DateOnly> belowMinimum = [];
    private double longestInterval;

    // The last truck that any pair of the lane can be ordered for within the horizon.
    private DateOnly? lastTruck;

    /// <summary>How far a pair's deliveries must be known, to include all that could fill a truck.</summary>
    public DateOnly? ReachOf(SupplyTerms terms) =>
        lastTruck is { } last ? Days.After(last, Days.Whole(terms.IntervalDays)) : null;

    /// <summary>Adds a pair that has a plan, by its item's place and its own.</summary>
    public void Add(int item, int pair, int horizonDays)
    {
        pairs.Add((item, pair));
        if (items[item].Pairs[pair].Terms is { CanOrder: true } terms)
        {
            longestInterval = Math.Max(longestInterval, terms.IntervalDays);
            var soonest = Days.After(asOf, terms.LeadDays);
            if (calendar.LastBetween(soonest, Days.After(soonest, horizonDays)) is { } last && !(last <= lastTruck))
            {
                lastTruck = last;
            }
        }
    }

    /// <summary>Decides which deliveries come earlier, once all pairs have been added.</summary>
    /// <param name="propose">Gives an item's proposals, the same each time. Null where it has no count.</param>
    public void Fill(Func<ItemSupply, List<ProposedDelivery>?> propose)
    {
        var (lines, trucks) = Load(propose);
        int later = 0;
        foreach (var truck in trucks.Keys.Where(day => day <= lastTruck && calendar.Allows(day)).Order())
        {
            while (later < lines.Count && lines[later].ArrivesOn <= truck)
            {
                later++;
            }

            var (value, count) = trucks[truck];
            if (count > 0 && IsLight(value) && !TryFill(truck, CollectionsMarshal.AsSpan(lines)[later..], trucks))
            {
                belowMinimum.Add(truck);
            }
        }
    }

    /// <summary>Makes those changes to one pair's deliveries among the proposals of its item.</summary>
    public void Apply(int item, int pair, Span<ProposedDelivery> proposed)
    {
        for (int place = 0; place < proposed.Length; place++)
        {
            ref var delivery = ref proposed[place];
            if (delivery.Pair == pair && broughtForward.TryGetValue((item, place), out var truck))
            {
                var orderOn = Days.After(truck, -items[item].Pairs[pair].Terms!.LeadDays);
                delivery = delivery with { OrderOn = orderOn, ArrivesOn = truck, IsBroughtForward = true };
            }
            else if (delivery.Pair == pair && belowMinimum.Contains(delivery.ArrivesOn))
            {
                delivery = delivery with { IsBelowMinimum = true };
            }
        }
    }

    /// <summary>The proposed lines by their due day, and what each truck carries, open orders too.</summary>
    private (List<Line> Lines, Dictionary<DateOnly, (double Value, int Count)> Trucks) Load(
        Func<ItemSupply, List<ProposedDelivery>?> propose)
    {
        List<Line> lines = [];
        Dictionary<DateOnly, (double, int)> trucks = [];
        for (int owner = 0; owner < pairs.Count; owner++)
        {
            var (item, pair) = (items[pairs[owner].Item], pairs[owner].Pair);
            double price = item.Pairs[pair].Terms!.UnitCost ?? 0;
            foreach (var open in item.Pairs[pair].OpenOrders.Where(open => open.DueOn >= asOf))
            {
                Carry(trucks, open.ArrivesOn(asOf), price * open.Qty, 1);
            }

            // An open order counts towards the position. Placed before a quicker vendor's that is due first, it would
            // put that one off although it is needed.
            var (notBefore, leadDays) = (asOf, item.Pairs[pair].Terms!.LeadDays);
            var proposed = CollectionsMarshal.AsSpan(propose(item));
            for (int place = 0; place < proposed.Length; place++)
            {
                var delivery = proposed[place];
                if (delivery.Pair == pair)
                {
                    double value = price * delivery.Qty;
                    lines.Add(new Line(delivery.ArrivesOn, delivery.NeededOn, notBefore, owner, place, value));
                    Carry(trucks, delivery.ArrivesOn, value, 1);
                }
                else if (delivery.OrderOn > notBefore && item.Pairs[delivery.Pair].Terms!.LeadDays < leadDays)
                {
                    notBefore = delivery.OrderOn;
                }
            }
        }

        lines.Sort();
        return (lines, trucks);
    }

    private bool TryFill(
        DateOnly truck, ReadOnlySpan<Line> later, Dictionary<DateOnly, (double Value, int Count)> trucks)
    {
        List<Line> taken = [];
        double value = trucks[truck].Value;
        foreach (var line in later)
        {
            double early = Days.Between(truck, line.ArrivesOn) - Days.Rounding;
            if (!IsLight(value) || early > longestInterval)
            {
                break;
            }

            var (item, pair) = pairs[line.Owner];
            var terms = items[item].Pairs[pair].Terms!;
            if (line.Value > 0 && early <= terms.IntervalDays && Days.Between(line.NotBefore, truck) >= terms.LeadDays
                && !broughtForward.ContainsKey((item, line.Place)))
            {
                taken.Add(line);
                value += line.Value;
            }
        }

        if (IsLight(value))
        {
            return false;
        }

        foreach (var line in taken)
        {
            broughtForward[(pairs[line.Owner].Item, line.Place)] = truck;
            Carry(trucks, line.ArrivesOn, -line.Value, -1);
        }

        return true;
    }

    private bool IsLight(double value) => DecimalMath.Exceeds(calendar.MinTruckValue, value);

    private static void Carry(
        Dictionary<DateOnly, (double Value, int Count)> trucks, DateOnly day, double value, int count)
    {
        var before = trucks.GetValueOrDefault(day);
        trucks[day] = (before.Value + value, before.Count + count);
    }

    /// <summary>
    /// A proposed delivery as it stood before any was moved, with the first day on which it may be ordered, its pair's
    /// place in the lane, and its own among the proposals of its item.
    /// </summary>
    private readonly record struct Line(
        DateOnly ArrivesOn, DateOnly NeededOn, DateOnly NotBefore, int Owner, int Place, double Value)
        : IComparable<Line>
    {
        public int CompareTo(Line other) =>
            (ArrivesOn, NeededOn, Owner, Place).CompareTo((other.ArrivesOn, other.NeededOn, other.Owner, other.Place));
    }
}
