namespace Hsu.Planning;

/// <summary>One item's stock under one policy, as the days of a replay go by. What cannot be served waits.</summary>
internal sealed class ReplayStock
{
    /// <summary>A shortage below this share of the day's use is rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly ReplayItem item;
    private readonly ReplayLane[] lanes;
    private readonly PairSupply[] supplies;
    private readonly List<OpenOrder>[] open;
    private readonly double[] costPerDelivery;
    private readonly List<(ReplayLane, DateOnly)> trucks = [];
    private readonly double[] shares;

    private double onHand;
    private double holdingCost;
    private double? unitCost;
    private bool hasBegun;
    private (double Asked, double Short, double StockDays, long Deliveries, double Cost) sums;

    public ReplayStock(ReplayItem item, ReplayLane[] lanes, ReplayRules rules)
    {
        (this.item, this.lanes) = (item, lanes);
        open = [.. item.Pairs.Select(_ => new List<OpenOrder>())];
        (costPerDelivery, shares) = (new double[open.Length], new double[open.Length]);
        supplies =
        [
            .. item.Pairs.Select((pair, place) => new PairSupply(
                null, null, open[place], pair.LotsKnownOn(rules.From, rules).Sum(lot => lot.ReceivedQty))),
        ];
        Supply = new ItemSupply(supplies, new DailyUse(0));
    }

    /// <summary>What the schedule sees. It follows the stock as that changes.</summary>
    public ItemSupply Supply { get; private set; }

    /// <summary>Why the item could not be replayed under this policy, if so.</summary>
    public ReplayGap? Gap { get; set; }

    /// <summary>The first exception of any of its pairs, other than a lack of demand.</summary>
    public Problem? Problem { get; set; }

    private int MainPair => Array.IndexOf(shares, shares.Max());

    /// <summary>Orders by these terms from now on. On the first day it also lays in the opening stock.</summary>
    /// <param name="scenarios">What each pair was planned with.</param>
    /// <param name="terms">How to order from each pair, or null for not at all.</param>
    /// <param name="reorderPoints">The reorder point of each pair that has terms.</param>
    public void Follow(ReadOnlySpan<Scenario> scenarios, SupplyTerms?[] terms, double[] reorderPoints)
    {
        for (int pair = 0; pair < supplies.Length; pair++)
        {
            supplies[pair] = supplies[pair] with { Terms = terms[pair] };
            shares[pair] = scenarios[pair].Share;
            costPerDelivery[pair] = terms[pair] is { } own
                ? (scenarios[pair][InputColumn.FreightCost] ?? 0)
                    + ((scenarios[pair][InputColumn.OrderCost] ?? 0) / own.Deliveries)
                : 0;
        }

        holdingCost = MeanByShare(scenarios, InputColumn.BuyerHoldingCost) ?? 0;
        unitCost = MeanByShare(scenarios, InputColumn.UnitCost);
        int first = terms[MainPair] is null ? Array.FindIndex(terms, own => own is not null) : MainPair;
        Supply = new ItemSupply(supplies, first >= 0 && scenarios[first].Months is { } months
            ? new DailyUse(months.FirstMonth, [.. months.Quantities])
            : ItemSupply.SteadyUseOf(supplies));
        if (!hasBegun && first >= 0)
        {
            // Nothing is on order yet, so the stock alone must cover the slowest vendor's lead time.
            onHand = reorderPoints.Where((_, pair) => terms[pair] is not null).Max()
                + (terms[first]!.AcceptRate * terms[first]!.DeliveryQty / 2);
        }

        hasBegun = true;
    }

    /// <summary>Takes in what is due, with the mean share accepted, and counts the stock.</summary>
    public void Receive(DateOnly day)
    {
        for (int pair = 0; pair < open.Length; pair++)
        {
            for (; open[pair] is [var order, ..] && order.DueOn <= day; open[pair].RemoveAt(0))
            {
                onHand += supplies[pair].AcceptRate * order.Qty;
                supplies[pair] = supplies[pair] with { ReceivedQty = supplies[pair].ReceivedQty + order.Qty };
            }
        }

        supplies[0] = supplies[0] with { Count = new StockCount(day, onHand) };
    }

    public void Order(in ProposedDelivery delivery)
    {
        var (orders, arrival) = (open[delivery.Pair], delivery.ArrivesOn);
        orders.Insert(orders.FindLastIndex(order => order.DueOn <= arrival) + 1, new(null, arrival, delivery.Qty));
        trucks.Add((lanes[delivery.Pair], arrival));
        sums.Deliveries += delivery.Deliveries;
        sums.Cost += delivery.Deliveries * costPerDelivery[delivery.Pair];
    }

    /// <summary>Serves a day's use, and ends the day. A net return goes back into stock.</summary>
    public void Serve(double use)
    {
        if (use > 0)
        {
            double missing = use - Math.Max(0, onHand);
            sums.Asked += use;
            sums.Short += missing > Rounding * use ? missing : 0;
        }

        onHand -= use;
        sums.StockDays += Math.Max(0, onHand);
        sums.Cost += holdingCost * Math.Max(0, onHand) / 365;
    }

    public ItemOutcome OutcomeOf(int days) => new()
    {
        Item = item,
        MainPair = item.Pairs[MainPair],
        UnitCost = unitCost,
        AskedQty = sums.Asked,
        ShortQty = sums.Short,
        MeanStock = sums.StockDays / days,
        Deliveries = sums.Deliveries,
        BuyerCost = sums.Cost * 365 / days,
        Trucks = trucks,
    };

    /// <summary>Null where a vendor with a share has no usable value, or no vendor has a share.</summary>
    private double? MeanByShare(ReadOnlySpan<Scenario> scenarios, InputColumn column)
    {
        double? sum = 0;
        for (int pair = 0; pair < shares.Length; pair++)
        {
            sum += shares[pair] > 0 ? shares[pair] * scenarios[pair][column] : 0;
        }

        return sum / shares.Sum() is >= 0 and < AnnualCost.Ceiling and var mean ? mean : null;
    }
}
