using Hsu.Data.Changes;
using Hsu.Data.Connections;

namespace Hsu.Data.Publishing;

/// <summary>
/// Keeps <c>hsu_internal.vendor_totals</c> equal to the sum of the plans without reading them all. A run adds a
/// subtotal for the plans that it made and a negative one for those that they replace, and folds them in at its end.
/// </summary>
internal sealed class VendorTotalsWriter(BulkConnection writing, Workload workload)
{
    private const string Table = $"hsu_internal.vendor_totals (vendor, {Totals.Columns})";

    private const string Size = "(total_cost + independent_cost + coalesce(abs(savings_vs_current), 0))";

    private const string Fold = $"""
        with parts as (delete from hsu_internal.vendor_totals returning *)
        insert into hsu_internal.vendor_totals (vendor, peak, {Totals.Columns})
        select vendor, max(greatest(peak, abs{Size})), {Totals.Sums}
        from parts group by vendor, currency having sum(pairs) <> 0;
        select exists (select from hsu_internal.vendor_totals where peak > 1e5 * {Size})
        """;

    private const string SumPlans = """
        select vendor, currency, count(*), sum(total_cost), sum(independent_cost), sum(savings),
               sum(savings_vs_batching_vendor), sum(quality_cost), count(current_cost), sum(savings_vs_current),
               sum(buyer_savings), sum(buyer_savings_vs_current)
        from hsu.current_plans where not is_stale
        """;

    // The view has the vendors' names of this moment, which may be ahead of the snapshot: the next run starts afresh.
    private const string Recount = $"""
        delete from hsu_internal.vendor_totals;
        insert into {Table} {SumPlans} group by vendor, currency;
        insert into hsu_internal.marks (source) values ('vendor_totals')
        """;

    private const string VendorsOfMovedPairs = """
        select distinct unnest(array[f.vendor, n.vendor])
        from hsu_internal.former_names f join hsu_internal.pair_names n using (pair_id)
        where f.vendor <> n.vendor
        """;

    private const string ByCurrency = $"select {Totals.Sums} from hsu_internal.vendor_totals group by currency";

    /// <summary>Until a run of all pairs has made the totals, there is nothing for a filtered one to adjust.</summary>
    private readonly bool areKept = workload.IsEverything || workload.Previous is not null;

    private BulkConnection Reading => workload.Snapshot.Transaction;

    /// <summary>
    /// Clears the totals where all pairs are read. Otherwise it brings them to the names that the snapshot has, so that
    /// an old plan can be taken from its pair's present vendor. Doing so twice does no harm.
    /// </summary>
    public async Task BeginAsync(CancellationToken cancel)
    {
        if (workload.IsEverything)
        {
            await writing.ExecuteAsync("delete from hsu_internal.vendor_totals", null, cancel);
        }
        else if (areKept && workload.Survey.HasFormerNames
            && await Reading.QueryAsync<string>(VendorsOfMovedPairs, null, cancel) is { Count: > 0 } moved)
        {
            var values = new { vendors = moved.ToArray() };
            string sums = $"{SumPlans} and vendor = any(@vendors) group by vendor, currency";
            var rows = await Reading.StreamAsync(sums, values, cancel).ToListAsync(cancel);
            await writing.ExecuteAsync(
                "delete from hsu_internal.vendor_totals where vendor = any(@vendors)", values, cancel);
            await writing.CopyAsync(Table, rows, cancel);
        }
    }

    public Task AddAsync(List<(string Vendor, Totals Totals)> subtotals, CancellationToken cancel) => writing.CopyAsync(
        Table,
        areKept ? subtotals.ConvertAll(object?[] (part) => [part.Vendor, .. part.Totals.Values()]) : [],
        cancel);

    /// <summary>Taking a huge plan out of a sum leaves mostly its rounding error. Then all are added up anew.</summary>
    public async Task FoldAsync(CancellationToken cancel)
    {
        if (areKept && await writing.ScalarAsync<bool>(Fold, null, cancel))
        {
            await writing.ExecuteAsync(Recount, null, cancel);
        }
    }

    public Task<List<Totals>> ByCurrencyAsync(CancellationToken cancel) => writing.QueryAsync<Totals>(
        $"select * from ({ByCurrency}) sums ({Totals.Columns}) order by currency collate \"C\"", null, cancel);

    /// <summary>Records the totals by currency for <c>hsu.savings_trend</c>.</summary>
    public Task RecordTrendAsync() => writing.ExecuteAsync(
        $"insert into hsu_internal.run_totals (run_id, {Totals.Columns}) select @RunId, * from ({ByCurrency}) sums",
        new { workload.Run.RunId },
        CancellationToken.None);
}
