using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Planning;

namespace Hsu.Data.Scheduling;

/// <summary>
/// The stage of a run that replaces the delivery schedule and its alerts, from the plans just written. The day has
/// moved on for every item, so all in the run's scope are scheduled, whichever were due for a plan.
/// </summary>
public sealed class ScheduleStage(RunContext context, int horizonDays)
{
    private const int MostPairsLookedUp = 2_000;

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

    private readonly BulkConnection writing = context.Writing;

    /// <summary>Writes the schedule, and gives the count of items that will run short. A dry run writes none.</summary>
    public async Task<long> WriteAsync(CancellationToken cancel)
    {
        if (context.IsDry || !await writing.ScalarAsync<bool>(HasWork, null, cancel))
        {
            return 0;
        }

        var calendars = await Calendars.ReadAsync(writing, cancel);
        var latestCounts = (await writing.QueryAsync<(string, DateOnly)>(LatestCounts, null, cancel)).ToDictionary();
        await OpenAsync([.. latestCounts.Keys], cancel);

        // While one set of rows is being scheduled on another thread, the connection stores the other and reads on.
        ScheduleRows filling = new(context.AsOf), filled = new(context.AsOf);
        var scheduling = Task.CompletedTask;
        await foreach (var items in new SupplyReader(writing, calendars, latestCounts).ReadAsync(cancel))
        {
            var chunks = Schedule(items).Chunk(SupplyReader.RowsAtOnce).GetEnumerator();
            for (int done = 0; done < items.Count; done += SupplyReader.RowsAtOnce)
            {
                await scheduling;
                (filling, filled) = (filled, filling);
                scheduling = AddNextAsync(chunks, filling, cancel);
                await filled.CopyAsync(writing, cancel);
            }
        }

        await scheduling;
        await filling.CopyAsync(writing, cancel);
        await writing.ExecuteAsync(Close, null, cancel);
        return filling.ItemsShort + filled.ItemsShort;
    }

    private static Task AddNextAsync(
        IEnumerator<(StoredItem, ItemSchedule)[]> chunks, ScheduleRows rows, CancellationToken cancel) => Task.Run(
        () =>
        {
            foreach (var (item, schedule) in chunks.MoveNext() ? chunks.Current : [])
            {
                rows.Add(item, schedule);
            }
        },
        cancel);

    /// <summary>Schedules nothing until the first item is asked for.</summary>
    private IEnumerable<(StoredItem, ItemSchedule)> Schedule(List<StoredItem> items) =>
        items.Zip(DeliverySchedule.For(items.ConvertAll(item => item.Supply), context.AsOf, horizonDays));

    /// <summary>Removes the old schedule of the pairs in scope, and opens a cursor over them.</summary>
    private async Task OpenAsync(string[] countingBuyers, CancellationToken cancel)
    {
        var (scope, isAll) = (context.Scope, context.Scope.IsAll);
        long[] pairIds = isAll ? [] : [.. await writing.QueryAsync<long>(
            SqlFile.Read("pairs_to_schedule"),
            new { scope.Product, scope.Vendor, scope.Buyer, planned = context.Workload.Groups.PairIds.ToArray() },
            cancel)];
        if (isAll || pairIds.Length > MostPairsLookedUp)
        {
            await writing.ExecuteAsync(PlanForAllRows, null, cancel);
        }

        await writing.ExecuteAsync(Clear, new { isAll, pairIds }, cancel);
        var values = new { isAll, pairIds, countingBuyers, asOf = context.AsOf, context.Workload.Present.WindowDays };
        await writing.ExecuteAsync(SqlFile.Read("read_supplies"), values, cancel);
    }
}
