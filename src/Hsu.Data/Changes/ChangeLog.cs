using Hsu.Data.Connections;

namespace Hsu.Data.Changes;

/// <summary>
/// A run's side of the log of changes. It reads and ticks off exactly the rows that its snapshot saw, in the
/// transaction that publishes, so whatever a run did not publish stays due.
/// </summary>
internal sealed class ChangeLog(BulkConnection writing, Workload workload)
{
    /// <summary><see cref="ReadAsync"/> gives a write to one of these tables as a change with its name.</summary>
    public const string Pins = "pins", Usage = "usage", OwnForecasts = "own_forecasts";

    private const string WasSeen = "hsu_internal.was_seen(made_in, @instant::pg_snapshot)";

    private const string TickOffSome = $"""
        update hsu_internal.input_log set seen_at = @now where seen_at is null and pair_id = any(@ids) and {WasSeen};
        delete from hsu_internal.marks where pair_id = any(@ids) and {WasSeen}
        """;

    private const string TickOffAll = $"""
        update hsu_internal.input_log set seen_at = @now where seen_at is null and {WasSeen};
        delete from hsu_internal.marks where {WasSeen};
        delete from hsu_internal.item_marks where {WasSeen};
        delete from hsu_internal.former_names where {WasSeen}
        """;

    private const string KeepDue = "insert into hsu_internal.marks (pair_id, source) select unnest(@ids), 'runs'";

    private const string KeepItemsDue = """
        insert into hsu_internal.item_marks (product, buyer, source) select *, 'runs' from unnest(@products, @buyers)
        """;

    // A stale plan also missed the changes that runs have seen since it went stale.
    private const string Changes = $"""
        select * from (
            select pair_id, input, old_value, new_value, changed_at
            from hsu_internal.input_log l
            where pair_id = any(@ids)
              and (seen_at is null and {WasSeen}
                   or seen_at >= (select since from hsu_internal.exceptions e join hsu_internal.plans using (pair_id)
                                  where e.pair_id = l.pair_id))
            union all
            select pair_id, source, null, null, now() from hsu_internal.marks
            where pair_id = any(@ids) and source = 'pins' and {WasSeen}
            union all
            select unnest(@ids), 'pins', null, null, now()
            where exists (select from hsu_internal.marks where pair_id is null and source = 'pins' and {WasSeen})
            union all
            select distinct pair_id, source, null, null, now()
            from hsu.pairs p
            cross join lateral (
                select * from hsu_internal.item_marks where product = p.product
                union all select * from hsu_internal.item_marks where product is null) m
            where @hasForecasts and pair_id = any(@ids) and coalesce(m.buyer = p.buyer, true) and first_day < @month
              and {WasSeen}
        ) changes
        order by changed_at, array_position(
            array(select attname::text from pg_attribute where attrelid = 'hsu.pairs'::regclass order by attnum), input)
        """;

    /// <summary>Each pair's changes, oldest first, and those of one update in the order of the columns.</summary>
    public async Task<ILookup<long, ValueChange>> ReadAsync(long[] ids, CancellationToken cancel)
    {
        var values = new { ids, workload.Snapshot.Instant, workload.Survey.HasForecasts, workload.Loader.Items.Month };
        var rows = await writing.QueryAsync<(long PairId, string Name, string? Old, string? New)>(
            Changes, values, cancel);
        return rows.ToLookup(row => row.PairId, row => new ValueChange(row.Name, row.Old, row.New));
    }

    /// <summary>Ticks off the changes of pairs that a filtered run has recomputed.</summary>
    public async Task TickOffAsync(long[] ids, CancellationToken cancel)
    {
        await writing.ExecuteAsync(
            TickOffSome, new { ids, workload.Snapshot.Instant, now = workload.Present.StartedAt }, cancel);

        // The next run of all pairs goes by the baseline, which these plans no longer follow.
        if (workload.Previous is { } previous
            && !(previous.PlansLike(workload.Present) && previous.AsOf == workload.Present.AsOf))
        {
            await writing.ExecuteAsync(KeepDue, new { ids }, cancel);
        }
    }

    /// <summary>
    /// Ends the run's work on the log. A run of all pairs ticks off every change, and becomes the baseline. A filtered
    /// run keeps its items and lanes due, since their changes may bear on pairs that it did not reach.
    /// </summary>
    public async Task FinishAsync(CancellationToken cancel)
    {
        if (workload.Run.Scope().IsAll)
        {
            await writing.ExecuteAsync(
                TickOffAll, new { workload.Snapshot.Instant, now = workload.Present.StartedAt }, cancel);
            await workload.Next.SaveAsync(writing, cancel);
        }
        else if (workload.Groups is { PairIds: var ids, Items.Read: var items } && ids.Count + items.Count > 0)
        {
            var values = new
            {
                ids = ids.ToArray(),
                products = items.Select(item => item.Product).ToArray(),
                buyers = items.Select(item => item.Buyer).ToArray(),
            };
            await writing.ExecuteAsync($"{KeepDue}; {KeepItemsDue}", values, cancel);
        }
    }
}
