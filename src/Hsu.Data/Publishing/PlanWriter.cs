using Dapper;
using Hsu.Data.Changes;
using Hsu.Data.Connections;
using Hsu.Data.Snapshots;

namespace Hsu.Data.Publishing;

/// <summary>
/// Writes a run's changes in one transaction, so readers are never blocked and see nothing of the run until
/// <see cref="PublishAsync"/>. A run that is held, or only tried, ends before that and leaves no trace.
/// </summary>
public sealed class PlanWriter
{
    private const string CountExceptions =
        "select count(*), count(*) filter (where code = 'no_demand') from hsu_internal.exceptions";

    private const string NamePairs = """
        select pair_id, concat_ws(' / ', product, vendor, buyer) from hsu_internal.pair_names where pair_id = any(@ids)
        """;

    private const string Succeed = """
        update hsu_internal.runs
        set status = 'succeeded', finished_at = clock_timestamp(),
            pairs_read = @PairsRead, pairs_changed = @PairsChanged, pairs_failed = @PairsFailed,
            pairs_upset = @upset, pairs_recomputed = @PairsRecomputed, orders_changed = @OrdersChanged
        where run_id = @RunId
        """;

    private readonly BulkConnection writing;
    private readonly Workload workload;
    private readonly PairFilter scope;
    private readonly ChangeLog log;
    private readonly Reviewer reviewer;
    private readonly BatchWriter rows;
    private readonly GroupWriter groups;
    private readonly VendorTotalsWriter totals;

    public PlanWriter(RunContext context)
    {
        (writing, workload, scope) = (context.Writing, context.Workload, context.Scope);
        log = new ChangeLog(writing, workload);
        reviewer = new Reviewer(writing, workload, log);
        rows = new BatchWriter(writing, workload.Run);
        groups = new GroupWriter(writing);
        totals = new VendorTotalsWriter(writing, workload);
    }

    /// <summary>Call it before any pair is read, since it may itself read from the snapshot.</summary>
    public async Task BeginAsync(CancellationToken cancel)
    {
        // Were this transaction later to queue behind a TRUNCATE that waits for the snapshot, all three would wait for
        // ever. If one is queued already, the run fails for now, and is tried again.
        await writing.ExecuteAsync($"{Snapshot.LockInputs} nowait", null, cancel);
        await workload.History.SaveAsync(writing, cancel);
        await totals.BeginAsync(cancel);

        // PostgreSQL would otherwise scan every plan to find the few thousand of a batch, once for each batch.
        await writing.ExecuteAsync("set local enable_seqscan = off", null, cancel);
    }

    /// <summary>Writes the batch, and empties it for reuse.</summary>
    public async Task WriteAsync(ChangeBatch batch, CancellationToken cancel)
    {
        if (batch.Revisions.Count > 0)
        {
            await reviewer.ReviewAsync(batch, cancel);
            if (!scope.IsAll)
            {
                await log.TickOffAsync(Reviewer.IdsOf(batch.Revisions), cancel);
            }
        }

        await rows.WriteAsync(batch, cancel);
        await groups.WriteAsync(batch, cancel);
        await totals.AddAsync(batch.VendorTotals, cancel);
        batch.Reset();
    }

    /// <summary>Writes what follows from the whole, and completes the summary for every pair in scope.</summary>
    /// <param name="read">The summary of the pairs that were read.</param>
    public async Task<RunSummary> FinishAsync(RunSummary read, CancellationToken cancel)
    {
        await writing.ExecuteAsync("set local enable_seqscan = on", null, cancel);
        List<(string, Totals)> replaced = [];
        reviewer.Finish(replaced);
        await totals.AddAsync(replaced, cancel);
        await log.FinishAsync(cancel);

        // After the ticking off, since it may leave a mark for the next run.
        await totals.FoldAsync(cancel);
        var summary = read with
        {
            PairsChanged = read.PairsChanged + reviewer.PairsChanged,
            OrdersChanged = read.OrdersChanged + reviewer.OrdersChanged,
            PairsMissed = read.PairsMissed + reviewer.PairsMissed,
            Upsets = reviewer.Upsets,
        };
        if (scope.IsAll)
        {
            var sums = await totals.ByCurrencyAsync(cancel);
            var (failed, withoutDemand) = (await writing.QueryAsync<(long, long)>(CountExceptions, null, cancel))[0];
            summary = summary with
            {
                Totals = sums,
                PairsRead = sums.Sum(sum => sum.Pairs) + failed,
                PairsFailed = failed,
                PairsWithoutDemand = withoutDemand,
            };
        }

        return summary.Upsets.Count == 0 ? summary : await DescribeUpsetsAsync(summary, cancel);
    }

    /// <summary>The run's own rows of <c>hsu.plan_changes</c>, which only it can see yet; the largest first.</summary>
    public IAsyncEnumerable<object?[]> ReadChangesAsync(IReadOnlyList<string> columns) => writing.StreamAsync(
        $"""
        select {string.Join(", ", columns.Select(name => name == "run_id" ? "nullif(run_id, 0)" : name))}
        from hsu.plan_changes where run_id = @RunId
        order by abs(coalesce(new_total_cost, 0) - coalesce(old_total_cost, 0)) desc, pair_id
        """,
        new { workload.Run.RunId });

    /// <summary>Commits the changes together with the run's success.</summary>
    public async Task PublishAsync(RunSummary summary)
    {
        if (scope.IsAll)
        {
            await totals.RecordTrendAsync();
        }

        var counts = new DynamicParameters(summary);
        counts.Add("upset", summary.Upsets.Count);
        await writing.ExecuteAsync(Succeed, counts, CancellationToken.None);
        await writing.CommitAsync();
    }

    /// <summary>The snapshot still has the plans as they were published.</summary>
    private async Task<RunSummary> DescribeUpsetsAsync(RunSummary summary, CancellationToken cancel)
    {
        var (reading, samples) = (workload.Snapshot.Transaction, summary.Upsets.Samples);
        var names = await reading.QueryAsync<(long PairId, string Names)>(
            NamePairs, new { ids = samples.ConvertAll(sample => sample.PairId) }, cancel);
        summary.Upsets.Examples =
            [.. samples.Join(names, s => s.PairId, n => n.PairId, (sample, pair) => $"{pair.Names}: {sample.Cause}")];

        // A filtered run has read, and so counted, every plan in its scope.
        const string Count = "select count(*) from hsu_internal.plans";
        return scope.IsAll
            ? summary with { PlansBefore = await reading.ScalarAsync<long>(Count, null, cancel) }
            : summary;
    }
}
