namespace Hsu.Planning;

/// <summary>
/// Proposes one item's deliveries, one after the other. The position is the stock plus the accepted part of all that
/// is open or proposed. An order is due on the first day that would end with the position below that day's reorder
/// point, and goes to the vendor who is furthest behind its share. Days are counted from the schedule's first.
/// </summary>
internal sealed class Replenishment
{
    // A tiny size and a huge need must not make rows without end. Past either of the first two bounds, one row holds
    // all the deliveries that are due on a day. The third ends the schedule, whatever is still needed.
    private const int MostSingleRowsADay = 20;
    private const int MostSingleRows = 400;
    private const int MostRows = 2_000;
    private const double MostDeliveriesInRow = 1e15;

    private readonly ItemSupply item;
    private readonly DateOnly asOf;
    private readonly VendorTurns turns;
    private double position;

    // Whose delivery is next, or −1, and the day on which it falls due. That is never before the last one's day.
    private int nextPair;
    private double nextDueDay;
    private DateOnly? nextArrival;

    public Replenishment(ItemSupply item, double stock, DateOnly asOf)
    {
        (this.item, this.asOf, turns, position) = (item, asOf, new VendorTurns(item.Pairs), stock);
        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            position += item.Pairs[pair].AcceptRate * item.Pairs[pair].OpenQty;
        }

        TakeTurn();
    }

    /// <summary>What has been proposed so far, in the order in which it falls due.</summary>
    public List<ProposedDelivery> Proposed { get; } = [];

    /// <summary>Proposes the next delivery. False where none is in sight, or no more may be listed.</summary>
    public bool ProposeNext()
    {
        var (pair, day) = (nextPair, nextDueDay);
        if (Proposed.Count >= MostRows || nextArrival is not { } arrival)
        {
            return false;
        }

        var terms = item.Pairs[pair].Terms!;
        double size = SizeOf(terms, arrival);
        double due = Math.Ceiling((Needed(terms, day + 1) - position) / (terms.AcceptRate * size));
        double count = due > MostSingleRowsADay || (due > 1 && Proposed.Count >= MostSingleRows) ? due : 1;
        if (!(count <= MostDeliveriesInRow && count * size is > 0 and < AnnualCost.Ceiling))
        {
            return false;
        }

        Proposed.Add(new ProposedDelivery(pair, Days.After(arrival, -terms.LeadDays), arrival, count * size)
        {
            Deliveries = (long)count,
            NeededOn = Days.After(asOf, day + terms.LeadDays),
        });
        turns.Add(pair, count * size);
        position += terms.AcceptRate * count * size;
        TakeTurn();
        return true;
    }

    /// <summary>The soonest that a further delivery from this pair could arrive. Null where none is in sight.</summary>
    public DateOnly? NextArrival(int pair) =>
        pair == nextPair ? nextArrival
        : item.Pairs[pair].Terms is { CanOrder: true } terms ? ArrivalFor(terms, nextDueDay)
        : null;

    /// <summary>The day before which nothing arrives but what is open or has been proposed.</summary>
    /// <param name="lastOrderDay">The horizon's end, which serves where no further delivery is in sight.</param>
    public DateOnly KnownUntil(DateOnly lastOrderDay) =>
        Enumerable.Range(0, item.Pairs.Count).Min(NextArrival) ?? Days.After(lastOrderDay, turns.LongestLeadDays + 1);

    private void TakeTurn()
    {
        nextPair = turns.Next();
        if (nextPair >= 0)
        {
            nextDueDay = Math.Max(nextDueDay, DueDayInTurn(nextPair));
            nextArrival = ArrivalFor(item.Pairs[nextPair].Terms!, nextDueDay);
        }
    }

    /// <summary>
    /// The day that a pair's order is due by its own reorder point, unless a slower vendor, whose turn follows, must
    /// order before that. Then it is that vendor's day of order. Otherwise the slower order would be too late to
    /// prevent a shortage, or would raise the position and put off a delivery that is needed before it arrives.
    /// </summary>
    private double DueDayInTurn(int pair)
    {
        var terms = item.Pairs[pair].Terms!;
        double own = DueDay(terms, position), day = own, after = position;
        if (!turns.HaveUnequalLeadTimes)
        {
            return own;
        }

        var ahead = turns.Copy();
        for (int turn = 0; turn < MostSingleRows && SlowerMayOrderBefore(day, terms, after); turn++)
        {
            int place = ahead.Next();
            var next = item.Pairs[place].Terms!;
            double due = DueDay(next, after), orderDay = OrderDay(next, due);
            if (DueDay(next, after + next.SafetyStock) < own
                || (orderDay < due && orderDay + next.LeadDays > own + terms.LeadDays))
            {
                day = Math.Min(day, orderDay);
            }

            double size = ArrivalFor(next, due) is { } arrival ? SizeOf(next, arrival) : next.DeliveryQty;
            ahead.Add(place, size);
            after += next.AcceptRate * size;
        }

        return day;
    }

    /// <summary>Whether a vendor who is slower than this one would, at this position, order before a day.</summary>
    private bool SlowerMayOrderBefore(double day, SupplyTerms terms, double held) => item.Pairs.Any(
        pair => pair.Terms is { CanOrder: true } other && other.LeadDays > terms.LeadDays
            && OrderDay(other, DueDay(other, held)) < day);

    /// <summary>The day on which an order is due, or an earlier one where the calendar brings it forward.</summary>
    private double OrderDay(SupplyTerms terms, double dueDay) => ArrivalFor(terms, dueDay) is { } arrival
        ? Math.Min(dueDay, Days.Between(asOf, arrival) - terms.LeadDays)
        : dueDay;

    /// <summary>The first day that would end with a position below the pair's reorder point for that day.</summary>
    private double DueDay(SupplyTerms terms, double held)
    {
        // The margin lets a delivery that was sized to last until a certain day do so, in spite of rounding.
        var (reserve, cover) = ReorderRule(terms);
        double spare = held - reserve + (1e-12 * (Math.Abs(held) + Math.Abs(reserve)));
        return Days.Whole(item.Use.DaysCoveredBy(spare, asOf) - cover);
    }

    /// <summary>The position with which no order is due before this day.</summary>
    private double Needed(SupplyTerms terms, double day)
    {
        var (reserve, cover) = ReorderRule(terms);
        return reserve + item.Use.Over(asOf, day + cover);
    }

    /// <summary>A day's reorder point is the reserve plus the use over the days of cover that follow it.</summary>
    private static (double Reserve, double CoverDays) ReorderRule(SupplyTerms terms) =>
        terms.FixedReorderPoint is { } point
            ? (point, 0)
            : (terms.SafetyStock - terms.MaxBackorderQty, terms.LeadTimeDays!.Value);

    /// <summary>
    /// The last possible day that is in time, or if it is too late to order for that, the first after.
    /// </summary>
    private DateOnly? ArrivalFor(SupplyTerms terms, double dueDay)
    {
        DateOnly soonest = Days.After(asOf, terms.LeadDays), needed = Days.After(soonest, dueDay);
        var arrival = terms.Calendar.LastBetween(soonest, needed) ?? terms.Calendar.OnOrAfter(needed);
        return dueDay + terms.LeadDays <= Days.InSight && Days.Between(asOf, arrival) <= Days.InSight ? arrival : null;
    }

    /// <summary>
    /// The plan's size, or in a lane what lasts for the pair's trucks. A sole vendor tops the position up to that.
    /// One of several brings its share of the use, since the others will bring theirs.
    /// </summary>
    private double SizeOf(SupplyTerms terms, DateOnly arrival)
    {
        if (terms is not { Line: { } line, Calendar.Trucks: { } trucks }
            || terms.IntervalDays + Days.Rounding < trucks.EveryDays)
        {
            return terms.DeliveryQty;
        }

        var until = terms.Calendar.TruckAfter(arrival, Math.Max(1, line.Trucks));
        double wanted = turns.Vendors == 1
            ? Needed(terms, Days.Between(asOf, until) - terms.LeadDays) - position
            : terms.Share * item.Use.Over(arrival, Days.Between(arrival, until));
        if (!(wanted > 0))
        {
            return terms.DeliveryQty;
        }

        // In steady use this is the plan's size, and rounding must neither show nor cost another pack.
        double units = wanted / terms.AcceptRate;
        return Math.Abs(units - terms.DeliveryQty) <= 1e-9 * units ? terms.DeliveryQty : line.SizeFor(units);
    }
}
