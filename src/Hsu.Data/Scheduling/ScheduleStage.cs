using Dapper;
using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Planning;

namespace Hsu.Data.Scheduling;

/// <summary>
/// The stage of a run that replaces the delivery schedule and its alerts, from the plans just written. The day has
/// moved on for every item, so all in the run's scope are scheduled, whichever were due for a plan. Items stream, except
/// that those which fill each other's trucks are held until their buyer's last has been read.
/// </summary>
public sealed class ScheduleStage(RunContext context, int horizonDays)
{
    private const int RowsAtOnce = 2_000;

    private const string HasWork = """
        select exists (select from hsu.stock) or exists (select from hsu.open_orders)
            or exists (select from hsu_internal.schedules) or exists (select from hsu_internal.alerts)
        """;

    private const string LatestCounts =
        "select p.buyer, max(s.counted_on) from hsu.stock s join hsu.pairs p using (pair_id) group by p.buyer";

    // A first run has only just filled the table of plans, and PostgreSQL would take it for small and loop over it.
    private const string PlanForAllRows = """
        set local enable_nestloop = off; set local cursor_tuple_fraction = 1; set local work_mem = '32MB'
        """;

    private const string Clear = """
        delete from hsu_internal.schedules where @isAll or pair_id = any(@pairIds);
        delete from hsu_internal.alerts where @isAll or pair_id = any(@pairIds)
        """;

    private const string Close = """
        close supplies;
        set local enable_nestloop to default; set local cursor_tuple_fraction to default; set local work_mem to default
        """;

    private readonly LongTransaction writing = context.Writing;
    private readonly List<SupplyRow> rows = [];
    private readonly List<StoredItem> ready = [];
    private List<StoredItem> held = [];
    private readonly List<List<StoredItem>> released = [];
    private Dictionary<string, DateOnly> latestCounts = [];
    private (string Product, string Buyer) current;

    /// <summary>Writes the schedule, and gives the count of items that will run short. A dry run writes none.</summary>
    public async Task<long> WriteAsync(CancellationToken cancel)
    {
        if (context.IsDry || !await writing.ScalarAsync<bool>(HasWork, null, cancel))
        {
            return 0;
        }

        var calendars = await Calendars.ReadAsync(writing, cancel);
        await OpenAsync(cancel);
        var writer = new ScheduleWriter(writing, context.AsOf);
        for (bool hasMore = true; hasMore;)
        {
            hasMore = await FetchAsync(calendars, cancel);
            released.Add(ready);
            foreach (var items in released)
            {
                var schedules = DeliverySchedule.For(items.ConvertAll(item => item.Supply), context.AsOf, horizonDays);
                foreach (var some in items.Zip(schedules).Chunk(RowsAtOnce))
                {
                    await writer.WriteAsync(some, cancel);
                }
            }

            released.Clear();
            ready.Clear();
        }

        await writing.ExecuteAsync(Close, null, cancel);
        return writer.ItemsShort;
    }

    /// <summary>Removes the old schedule of the pairs in scope, and opens a cursor over them.</summary>
    private async Task OpenAsync(CancellationToken cancel)
    {
        bool isAll = context.Scope.IsAll;
        long[] pairIds =
            isAll ? [] : [.. await writing.QueryAsync<long>(SqlFile.Read("pairs_to_schedule"), context.Scope, cancel)];
        if (isAll || pairIds.Length > RowsAtOnce)
        {
            await writing.ExecuteAsync(PlanForAllRows, null, cancel);
        }

        latestCounts = (await writing.QueryAsync<(string, DateOnly)>(LatestCounts, null, cancel)).ToDictionary();
        await writing.ExecuteAsync(Clear, new { isAll, pairIds }, cancel);
        var values = new
        {
            isAll,
            pairIds,
            countingBuyers = latestCounts.Keys.ToArray(),
            asOf = context.AsOf,
            windowStart = context.AsOf.AddDays(1 - Math.Min(context.Workload.Present.WindowDays, context.AsOf.DayNumber)),
        };
        await writing.ExecuteAsync(SqlFile.Read("read_supplies"), values, cancel);
    }

    /// <summary>Reads further pairs, and sorts the items that are complete into ready and held. False at the end.</summary>
    private async Task<bool> FetchAsync(Calendars calendars, CancellationToken cancel)
    {
        int fetched = 0;
        await using var row = await writing.Connection.ExecuteReaderAsync(
            new CommandDefinition($"fetch {RowsAtOnce} from supplies", cancellationToken: cancel));
        for (; await row.ReadAsync(cancel); fetched++)
        {
            (string Product, string Buyer) item = (row.GetString(1), row.GetString(3));
            if (item != current)
            {
                EndItem(endsBuyer: item.Buyer != current.Buyer);
                current = item;
            }

            rows.Add(SupplyRow.Read(row, calendars));
        }

        if (fetched < RowsAtOnce)
        {
            EndItem(endsBuyer: true);
        }

        return fetched == RowsAtOnce;
    }

    private void EndItem(bool endsBuyer)
    {
        if (rows.Count > 0)
        {
            DateOnly? latest = latestCounts.TryGetValue(current.Buyer, out var day) ? day : null;
            foreach (var item in StoredItem.From(rows, latest))
            {
                (item.FillsTrucks ? held : ready).Add(item);
            }

            rows.Clear();
        }

        if (endsBuyer && held.Count > 0)
        {
            released.Add(held);
            held = [];
        }
    }
}
