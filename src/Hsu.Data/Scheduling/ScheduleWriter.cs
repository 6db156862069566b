using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Scheduling;

/// <summary>Copies schedules and their alerts into the run's transaction.</summary>
internal sealed class ScheduleWriter(LongTransaction writing, DateOnly asOf)
{
    private const string CopySchedules = """
        copy hsu_internal.schedules (
            pair_id, digest, as_of, on_hand, stock, counted_on, runs_out_on, is_pooled, shares_count, is_in_lane,
            is_plain, lead_days, unit_cost, open_lines, open_qty, next_arrives_on, next_deliveries, next_qty,
            arrivals, quantities, order_refs, batch_numbers, batch_starts, counts, truck_notes)
        from stdin (format binary)
        """;

    private const string Alerts = "hsu_internal.alerts (pair_id, line_no, code, on_date, qty, value, order_ref, message)";

    private readonly List<object?[]> alerts = [];

    /// <summary>The items so far that will run short.</summary>
    public long ItemsShort { get; private set; }

    public async Task WriteAsync(IEnumerable<(StoredItem Item, ItemSchedule Schedule)> items, CancellationToken cancel)
    {
        await using (var copy = await writing.Connection.BeginBinaryImportAsync(CopySchedules, cancel))
        {
            foreach (var (item, schedule) in items)
            {
                cancel.ThrowIfCancellationRequested();
                for (int pair = 0; pair < item.PairIds.Length; pair++)
                {
                    WritePair(copy, item, schedule, pair);
                }

                AddAlerts(item, schedule);
            }

            await copy.CompleteAsync(cancel);
        }

        await writing.CopyAsync(Alerts, alerts, cancel);
        alerts.Clear();
    }

    /// <summary>Binary COPY checks no types, so each value has exactly that of its column.</summary>
    private void WritePair(NpgsqlBinaryImporter copy, StoredItem item, ItemSchedule schedule, int pair)
    {
        var (supply, count) = (item.Supply.Pairs[pair], item.Supply.Count);
        var (terms, open) = (supply.Terms, supply.Open);
        bool hasOpenLines = supply.OpenOrders.Count > 0 || (item.IsPooled && open.Count > 0);
        if (!hasOpenLines && (terms is null || count is null))
        {
            return;
        }

        copy.StartRow();
        copy.Write(item.PairIds[pair]);
        copy.Write(item.Digest);
        copy.Write(asOf);
        Write(copy, Finite(count?.OnHand));
        Write(copy, Finite(item.Supply.StockOn(asOf)));
        Write(copy, count?.CountedOn);
        Write(copy, terms is null ? null : item.Supply.RunsOutOn(asOf));
        copy.Write(item.IsPooled);
        copy.Write(count is not null && supply.Count is null);
        copy.Write(terms?.Calendar.Trucks is not null);
        copy.Write(!item.IsPooled && supply is { OpenOrders.Count: 0, Count.UncalledQty: 0 }
            && terms?.Calendar == LaneCalendar.AlwaysOpen);

        var proposed = item.PairIds.Length == 1 ? schedule.Proposed : [.. schedule.Proposed.Where(one => one.Pair == pair)];
        Write<int>(copy, proposed.Count > 0 ? proposed[0].ArrivesOn.DayNumber - proposed[0].OrderOn.DayNumber : null);
        Write(copy, terms?.UnitCost);
        copy.Write(open.Count);
        copy.Write(supply.OpenQty);
        WriteNextOrder(copy, proposed);
        WriteLines(copy, open, proposed);
    }

    private static void WriteNextOrder(NpgsqlBinaryImporter copy, IReadOnlyList<ProposedDelivery> proposed)
    {
        DateOnly? arrival = proposed.Count > 0 ? proposed[0].ArrivesOn : null;
        var (deliveries, qty) = (0L, 0.0);
        for (int line = 0; line < proposed.Count && proposed[line].ArrivesOn == arrival; line++)
        {
            (deliveries, qty) = (deliveries + proposed[line].Deliveries, qty + proposed[line].Qty);
        }

        Write(copy, arrival);
        Write<long>(copy, arrival is null ? null : deliveries);
        Write<double>(copy, arrival is null ? null : qty);
    }

    private void WriteLines(
        NpgsqlBinaryImporter copy, IReadOnlyList<OpenOrder> open, IReadOnlyList<ProposedDelivery> proposed)
    {
        int lines = open.Count + proposed.Count;
        var (arrivals, quantities) = (new DateOnly[lines], new double[lines]);
        var (batches, starts) = (new int[proposed.Count], new DateOnly?[proposed.Count]);
        bool isMerged = false, hasNote = false;
        for (int line = 0; line < open.Count; line++)
        {
            (arrivals[line], quantities[line]) = (open[line].ArrivesOn(asOf), open[line].Qty);
        }

        for (int line = 0; line < proposed.Count; line++)
        {
            var delivery = proposed[line];
            (arrivals[open.Count + line], quantities[open.Count + line]) = (delivery.ArrivesOn, delivery.Qty);
            (batches[line], starts[line]) = (delivery.BatchNo, delivery.StartBatchOn);
            isMerged |= delivery.Deliveries > 1;
            hasNote |= NoteOn(delivery) != 0;
        }

        copy.Write(arrivals);
        copy.Write(quantities);
        copy.Write(open.Count > 0 ? open.Select(line => line.OrderRef).ToArray() : null);
        copy.Write(batches);
        copy.Write(starts);
        copy.Write(isMerged ? proposed.Select(delivery => delivery.Deliveries).ToArray() : null);
        copy.Write(hasNote ? proposed.Select(NoteOn).ToArray() : null);
    }

    private void AddAlerts(StoredItem item, ItemSchedule schedule)
    {
        ItemsShort += schedule.Shortage is null ? 0 : 1;
        int[]? lines = null;
        foreach (var alert in SupplyAlert.For(schedule, asOf, item.BuyersLatestCount))
        {
            lines ??= new int[item.PairIds.Length];
            double? value = Finite(alert.Qty * item.Supply.Pairs[alert.Pair].Terms?.UnitCost);
            alerts.Add([
                item.PairIds[alert.Pair], ++lines[alert.Pair], alert.Code, alert.OnDate, Finite(alert.Qty), value,
                alert.OrderRef, alert.Message]);
        }
    }

    private static short NoteOn(ProposedDelivery delivery) =>
        (short)(delivery.IsBroughtForward ? 1 : delivery.IsBelowMinimum ? 2 : 0);

    /// <summary>A sum of absurd counts can overflow, and no reader can print infinity as JSON.</summary>
    private static double? Finite(double? value) =>
        value is { } number && !double.IsNaN(number) ? Math.Clamp(number, double.MinValue, double.MaxValue) : null;

    private static void Write<T>(NpgsqlBinaryImporter copy, T? value)
        where T : struct
    {
        if (value is { } present)
        {
            copy.Write(present);
        }
        else
        {
            copy.WriteNull();
        }
    }
}
