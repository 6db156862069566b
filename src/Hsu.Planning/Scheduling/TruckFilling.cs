using System.Runtime.InteropServices;

namespace Hsu.Planning;

/// <summary>
/// Fills up the trucks of one lane that are below its minimum value, earliest first. Each takes the deliveries that are
/// due next, brought forward by at most their own interval. If all of those are not enough, it takes none.
/// </summary>
/// <param name="calendar">The lane's calendar.</param>
/// <param name="asOf">The first day on which anything can be ordered.</param>
internal sealed class TruckFilling(LaneCalendar calendar, DateOnly asOf)
{
    private readonly List<(int Pair, PairSupply Supply, List<ProposedDelivery> Proposed)> pairs = [];
    private double longestInterval;

    /// <summary>The last truck that any pair of the lane can be ordered for within the horizon.</summary>
    public DateOnly? LastTruck { get; private set; }

    /// <summary>How far a pair's deliveries must be known, so that all that could fill a truck are among them.</summary>
    public DateOnly? ReachOf(SupplyTerms terms) =>
        LastTruck is { } last ? Days.After(last, Days.Whole(terms.IntervalDays)) : null;

    /// <param name="pair">The pair's place in its item.</param>
    /// <param name="supply">The pair, which has a plan.</param>
    /// <param name="proposed">The item's proposals, which may still grow. They are changed in place.</param>
    /// <param name="horizonDays">The days within which orders are wanted.</param>
    public void Add(int pair, PairSupply supply, List<ProposedDelivery> proposed, int horizonDays)
    {
        pairs.Add((pair, supply, proposed));
        if (supply.Terms is { CanOrder: true } terms)
        {
            longestInterval = Math.Max(longestInterval, terms.IntervalDays);
            var soonest = Days.After(asOf, terms.LeadDays);
            if (calendar.LastBetween(soonest, Days.After(soonest, horizonDays)) is { } last && !(last <= LastTruck))
            {
                LastTruck = last;
            }
        }
    }

    public void Fill()
    {
        if (LastTruck is not { } lastTruck)
        {
            return;
        }

        var (lines, values) = Load();
        HashSet<DateOnly> belowMinimum = [];
        int later = 0;
        foreach (var truck in values.Keys.Where(day => day <= lastTruck && calendar.Allows(day)).Order())
        {
            while (later < lines.Count && lines[later].ArrivesOn <= truck)
            {
                later++;
            }

            var (value, count) = values[truck];
            if (count > 0 && DecimalMath.Exceeds(calendar.MinTruckValue, value)
                && !TryFill(truck, CollectionsMarshal.AsSpan(lines)[later..], values))
            {
                belowMinimum.Add(truck);
            }
        }

        foreach (var line in lines)
        {
            ref var delivery = ref DeliveryOf(line);
            delivery = delivery with { IsBelowMinimum = belowMinimum.Contains(delivery.ArrivesOn) };
        }
    }

    /// <summary>The proposed lines in the order that they are due, and what each truck carries, open orders too.</summary>
    private (List<Line> Lines, Dictionary<DateOnly, (double Value, int Count)> Trucks) Load()
    {
        List<Line> lines = [];
        Dictionary<DateOnly, (double, int)> trucks = [];
        for (int owner = 0; owner < pairs.Count; owner++)
        {
            var (pair, supply, proposed) = pairs[owner];
            double price = supply.Terms!.UnitCost ?? 0;
            foreach (var open in supply.OpenOrders.Where(open => open.DueOn >= asOf))
            {
                Carry(trucks, open.ArrivesOn(asOf), price * open.Qty, 1);
            }

            for (int place = 0; place < proposed.Count; place++)
            {
                if (proposed[place] is var delivery && delivery.Pair == pair)
                {
                    lines.Add(new Line(delivery.ArrivesOn, delivery.NeededOn, owner, place));
                    Carry(trucks, delivery.ArrivesOn, price * delivery.Qty, 1);
                }
            }
        }

        lines.Sort();
        return (lines, trucks);
    }

    private bool TryFill(DateOnly truck, ReadOnlySpan<Line> later, Dictionary<DateOnly, (double Value, int Count)> trucks)
    {
        List<(Line Line, double Value)> taken = [];
        double value = trucks[truck].Value;
        foreach (var line in later)
        {
            double early = Days.Between(truck, line.ArrivesOn) - Days.Rounding;
            if (!DecimalMath.Exceeds(calendar.MinTruckValue, value) || early > longestInterval)
            {
                break;
            }

            var terms = pairs[line.Owner].Supply.Terms!;
            if (DeliveryOf(line) is { IsBroughtForward: false } delivery && terms.UnitCost is > 0 and var price
                && early <= terms.IntervalDays && Days.Between(asOf, truck) >= terms.LeadDays)
            {
                taken.Add((line, price * delivery.Qty));
                value += price * delivery.Qty;
            }
        }

        if (DecimalMath.Exceeds(calendar.MinTruckValue, value))
        {
            return false;
        }

        foreach (var (line, worth) in taken)
        {
            var orderOn = Days.After(truck, -pairs[line.Owner].Supply.Terms!.LeadDays);
            DeliveryOf(line) = DeliveryOf(line) with { OrderOn = orderOn, ArrivesOn = truck, IsBroughtForward = true };
            Carry(trucks, line.ArrivesOn, -worth, -1);
        }

        return true;
    }

    private ref ProposedDelivery DeliveryOf(Line line) =>
        ref CollectionsMarshal.AsSpan(pairs[line.Owner].Proposed)[line.Place];

    private static void Carry(Dictionary<DateOnly, (double Value, int Count)> trucks, DateOnly day, double value, int count)
    {
        var before = trucks.GetValueOrDefault(day);
        trucks[day] = (before.Value + value, before.Count + count);
    }

    /// <summary>A proposed delivery as it stood before any was moved, and where to find it.</summary>
    private readonly record struct Line(DateOnly ArrivesOn, DateOnly NeededOn, int Owner, int Place) : IComparable<Line>
    {
        public int CompareTo(Line other) =>
            (ArrivesOn, NeededOn, Owner, Place).CompareTo((other.ArrivesOn, other.NeededOn, other.Owner, other.Place));
    }
}
