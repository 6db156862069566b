namespace Hsu.Planning;

/// <summary>An item's stock runs out before what is open or proposed can arrive.</summary>
/// <param name="Pair">The pair whose order should be hurried, or else whose delivery comes next.</param>
/// <param name="FirstDay">The first day that ends short.</param>
/// <param name="MostMissing">The largest backlog, in accepted units.</param>
/// <param name="Until">The day of the arrival that ends the first spell, if one is in sight.</param>
/// <param name="Hurry">The first open order that would help if it came sooner.</param>
public sealed record Shortage(int Pair, DateOnly FirstDay, double MostMissing, DateOnly? Until, OpenOrder? Hurry)
{
    /// <summary>Follows the stock from arrival to arrival, since it is lowest on the eve of each.</summary>
    /// <param name="item">An item with a count, and a pair that can be ordered from.</param>
    /// <param name="proposed">Its proposed deliveries.</param>
    /// <param name="asOf">The schedule's first day.</param>
    /// <param name="end">The day up to whose start every arrival is known.</param>
    internal static Shortage? Find(ItemSupply item, List<ProposedDelivery> proposed, DateOnly asOf, DateOnly end)
    {
        var (backlog, partOfDay) = Allowances(item);
        double supplied = item.StockOn(asOf)!.Value, most = 0;
        bool startsShort = -supplied - backlog - item.Use.Over(asOf, partOfDay) > 1e-9 * item.Use.Over(asOf, 1);
        var arrivals = ArrivalsOf(item, proposed, asOf, startsShort);
        DateOnly from = asOf;
        DateOnly? first = null, until = null;
        for (int next = 0; next <= arrivals.Count && from < end; next++)
        {
            var day = next < arrivals.Count && arrivals[next].On < end ? arrivals[next].On : end;
            if (day > from)
            {
                int days = Days.Between(asOf, day);
                double used = item.Use.Over(asOf, days - partOfDay);
                if (used - supplied - backlog > 1e-9 * (used + Math.Abs(supplied)))
                {
                    var runsOut = Days.After(asOf, Days.Whole(item.Use.DaysCoveredBy(supplied + backlog, asOf)));
                    first ??= runsOut > from ? runsOut : from;
                    most = Math.Max(most, item.Use.Over(asOf, days) - supplied);
                }
                else if (first is not null)
                {
                    until ??= from;
                }
            }

            from = day;
            supplied += next < arrivals.Count ? arrivals[next].Accepted : 0;
        }

        if (first is not { } firstDay)
        {
            return null;
        }

        int hurried = arrivals.FindIndex(arrival => arrival.On > firstDay && arrival.Open is not null);
        int coming = hurried >= 0 ? hurried : arrivals.FindIndex(arrival => arrival.On > firstDay);
        return new Shortage(
            coming >= 0 ? arrivals[coming].Pair : new VendorTurns(item.Pairs).Next(),
            firstDay,
            most,
            until,
            hurried >= 0 ? arrivals[hurried].Open : null);
    }

    /// <summary>
    /// An overdue or undated order is expected at once, but it has not come yet. So it counts from tomorrow, and a
    /// shelf that is empty today is reported. So does an order that is due today, where the day starts short: a
    /// shortage that has begun stays listed until the goods are there.
    /// </summary>
    private static List<Arrival> ArrivalsOf(
        ItemSupply item, List<ProposedDelivery> proposed, DateOnly asOf, bool startsShort)
    {
        List<Arrival> arrivals = new(proposed.Count);
        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            foreach (var open in item.Pairs[pair].Open)
            {
                var day = open.DueOn > asOf || (open.DueOn == asOf && !startsShort)
                    ? open.DueOn.Value
                    : Days.After(asOf, 1);
                arrivals.Add(new Arrival(day, item.Pairs[pair].AcceptRate * open.Qty, pair, open, arrivals.Count));
            }
        }

        foreach (var delivery in proposed)
        {
            double accepted = item.Pairs[delivery.Pair].AcceptRate * delivery.Qty;
            arrivals.Add(new Arrival(delivery.ArrivesOn, accepted, delivery.Pair, null, arrivals.Count));
        }

        arrivals.Sort((one, other) => one.On != other.On ? one.On.CompareTo(other.On) : one.Place - other.Place);
        return arrivals;
    }

    /// <summary>
    /// What is no shortage: a planned backlog, and the hours by which a lead time such as 13.4 days is rounded up.
    /// </summary>
    private static (double Backlog, double PartOfDay) Allowances(ItemSupply item)
    {
        double backlog = 0, partOfDay = 0;
        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            if (item.Pairs[pair].Terms is { CanOrder: true } terms)
            {
                backlog = Math.Max(backlog, terms.MaxBackorderQty);
                partOfDay = Math.Max(partOfDay, terms.LeadDays - terms.LeadTimeDays!.Value);
            }
        }

        return (backlog, partOfDay);
    }

    private readonly record struct Arrival(DateOnly On, double Accepted, int Pair, OpenOrder? Open, int Place);
}
