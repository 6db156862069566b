using System.Runtime.InteropServices;
using Hsu.Data.Connections;
using Hsu.Planning;
using static Hsu.Data.Connections.BinaryRows;

namespace Hsu.Data.Scheduling;

/// <summary>The rows of some items' schedules and alerts, on their way into the run's transaction.</summary>
internal sealed class ScheduleRows(DateOnly asOf)
{
    private const string Schedules = """
        hsu_internal.schedules (
            pair_id, digest, as_of, on_hand, stock, counted_on, runs_out_on, is_pooled, shares_count, is_in_lane,
            is_plain, unit_cost, open_qty, lead_days, next_arrives_on, next_deliveries, next_qty,
            open_lines, arrivals, quantities, order_refs, batch_numbers, batch_starts, counts, truck_notes)
        """;

    private const string Alerts =
        "hsu_internal.alerts (pair_id, line_no, code, on_date, qty, value, order_ref, message)";

    private readonly BinaryRows schedules = new(), alerts = new();

    // One pair's deliveries. The lists are kept, to be filled again for the next pair.
    private readonly List<ProposedDelivery> proposed = [];
    private readonly List<(DateOnly ArrivesOn, double Qty)> lines = [];

    /// <summary>The items so far that will run short.</summary>
    public long ItemsShort { get; private set; }

    public void Add(StoredItem item, ItemSchedule schedule)
    {
        for (int pair = 0; pair < item.PairIds.Length; pair++)
        {
            var supply = item.Supply.Pairs[pair];
            if (supply.OpenOrders.Count > 0
                || (item.Supply.Count is not null && (supply.Terms is not null || item.IsPooled)))
            {
                proposed.Clear();
                proposed.AddRange(schedule.Proposed);
                proposed.RemoveAll(delivery => delivery.Pair != pair);
                AddStock(item, pair);
                AddNextOrder();
                AddLines([.. supply.Open]);
            }
        }

        AddAlerts(item, schedule);
    }

    public async Task CopyAsync(BulkConnection writing, CancellationToken cancel)
    {
        await schedules.CopyAsync(writing, Schedules, cancel);
        await alerts.CopyAsync(writing, Alerts, cancel);
    }

    private void AddStock(StoredItem item, int pair)
    {
        var (supply, terms, count) = (item.Supply.Pairs[pair], item.Supply.Pairs[pair].Terms, item.Supply.Count);
        schedules.StartRow(columns: 25);
        schedules.Add(item.PairIds[pair]);
        schedules.Add(item.Digest);
        schedules.Add(asOf);
        schedules.Add(count?.OnHand);
        schedules.Add(item.Supply.StockOn(asOf));
        schedules.Add(count?.CountedOn);
        schedules.Add(terms is null ? null : item.Supply.RunsOutOn(asOf));
        schedules.Add(item.IsPooled);
        schedules.Add(count is not null && supply.Count is null);
        schedules.Add(terms?.Calendar.Trucks is not null);
        schedules.Add(!item.IsPooled && supply is { OpenOrders.Count: 0, Count.UncalledQty: 0 }
            && terms?.Calendar == LaneCalendar.AlwaysOpen);
        schedules.Add(item.UnitCosts[pair]);
        schedules.Add(supply.OpenQty);
    }

    private void AddNextOrder()
    {
        ProposedDelivery? first = proposed.Count > 0 ? proposed[0] : null;
        var (deliveries, qty) = (0L, 0.0);
        for (int line = 0; line < proposed.Count && proposed[line].OrderOn == first?.OrderOn; line++)
        {
            (deliveries, qty) = (deliveries + proposed[line].Deliveries, qty + proposed[line].Qty);
        }

        schedules.Add(first?.ArrivesOn.DayNumber - first?.OrderOn.DayNumber);
        schedules.Add(first?.ArrivesOn);
        schedules.Add(first is null ? (long?)null : deliveries);
        schedules.Add(first is null ? (double?)null : qty);
    }

    private void AddLines(ReadOnlySpan<OpenOrder> open)
    {
        var own = CollectionsMarshal.AsSpan(proposed);
        lines.Clear();
        foreach (var line in open)
        {
            lines.Add((line.ArrivesOn(asOf), line.Qty));
        }

        foreach (var delivery in own)
        {
            lines.Add((delivery.ArrivesOn, delivery.Qty));
        }

        var all = CollectionsMarshal.AsSpan(lines);
        var counted = proposed.Exists(delivery => delivery.Deliveries > 1) ? own : [];
        var noted = proposed.Exists(delivery => NoteOn(delivery) != 0) ? own : [];
        schedules.Add(open.Length);
        schedules.AddArray(ElementType.Date, all, (rows, line) => rows.Add(line.ArrivesOn));
        schedules.AddArray(ElementType.Double, all, (rows, line) => rows.Add(line.Qty));
        schedules.AddArray(ElementType.Text, open, (rows, line) => rows.Add(line.OrderRef));
        schedules.AddArray(ElementType.Integer, own, (rows, delivery) => rows.Add(delivery.BatchNo));
        schedules.AddArray(ElementType.Date, own, (rows, delivery) => rows.Add(delivery.StartBatchOn));
        schedules.AddArray(ElementType.Bigint, counted, (rows, delivery) => rows.Add(delivery.Deliveries));
        schedules.AddArray(ElementType.Smallint, noted, (rows, delivery) => rows.Add(NoteOn(delivery)));
    }

    private void AddAlerts(StoredItem item, ItemSchedule schedule)
    {
        ItemsShort += schedule.Shortage is null ? 0 : 1;
        int[] numbers = new int[item.PairIds.Length];
        foreach (var alert in SupplyAlert.For(schedule, asOf, item.BuyersLatestCount))
        {
            alerts.StartRow(columns: 8);
            alerts.Add(item.PairIds[alert.Pair]);
            alerts.Add(++numbers[alert.Pair]);
            alerts.Add(alert.Code);
            alerts.Add(alert.OnDate);
            alerts.Add(alert.Qty);
            alerts.Add(alert.Qty * item.UnitCosts[alert.Pair]);
            alerts.Add(alert.OrderRef);
            alerts.Add(alert.Message);
        }
    }

    private static short NoteOn(ProposedDelivery delivery) =>
        (short)(delivery.IsBroughtForward ? 1 : delivery.IsBelowMinimum ? 2 : 0);
}
