using Hsu.Data.Changes;
using Hsu.Data.Connections;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>The warnings that come from a pair's lots, and not from its plan.</summary>
internal static class LotWarnings
{
    private static readonly string ByDay = $"""
        select i.pair_id, i.inspected_on, {LotSums.RejectsSql}
        from hsu.inspections i
        where i.pair_id = any(@ids) and @AsOf - inspected_on between 0 and @Days - 1
          and inspected_on >= coalesce((select quality_since from hsu.pairs where pair_id = i.pair_id), '-infinity')
        group by 1, 2 order by 1, 2
        """;

    /// <summary>The warnings so far, with one more where the pair's lots have all left the window.</summary>
    public static IReadOnlyList<PlanWarning> AddOldLots(
        IReadOnlyList<PlanWarning> warnings, in PairHeader pair, in Quality quality, Workload workload) =>
        pair.LatestLot is { } latest
            ? [.. warnings, PlanWarnings.NoRecentLots(latest, workload.Present.WindowDays, quality)]
            : warnings;

    /// <summary>Dates the drift of the few pairs that have one, from their rejects day by day.</summary>
    public static async Task<ILookup<long, PlanWarning>> ReadDriftsAsync(
        BulkConnection writing, InspectionWindow window, List<Revision> revisions, CancellationToken cancel)
    {
        List<(long PairId, PlanWarning Warning)> warnings = [];

        // A few pairs at a time, since each may have a row for every day of the window.
        foreach (var some in revisions.Where(revision => revision.Pair.Drift != DriftDirection.None).Chunk(128))
        {
            var rows = await writing.QueryAsync<(long PairId, DateOnly Day, long, double, double, double, double)>(
                ByDay, new { ids = Reviewer.IdsOf(some), window.AsOf, window.Days }, cancel);
            var days = rows.ToLookup(
                r => r.PairId, r => (r.Day, new ShareTotals(r.Item3, r.Item4, r.Item5, r.Item6, r.Item7)));

            // Lots that were deleted since the snapshot have marked their pair for the next run.
            warnings.AddRange(
                from revision in some
                let own = days[revision.Pair.PairId].ToList()
                where own.Count > 1
                select (revision.Pair.PairId, QualityDrift.Describe(revision.Pair.Drift, own)));
        }

        return warnings.ToLookup(found => found.PairId, found => found.Warning);
    }
}
