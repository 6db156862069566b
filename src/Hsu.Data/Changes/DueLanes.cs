using System.Runtime.CompilerServices;
using Hsu.Data.Snapshots;

namespace Hsu.Data.Changes;

/// <summary>
/// Reads the lanes that a run must plan, each with all its active pairs. A lane is due where one of its pairs is, where
/// a pair has left it, or where its terms are not those that it was planned by.
/// </summary>
/// <param name="duePairs">The pairs that are due. Where the run recomputes all, those of due lanes are added.</param>
internal sealed class DueLanes(Workload workload, LaneReader reader, HashSet<long> duePairs)
{
    private const string OfAllPairs = "select distinct vendor, buyer, currency from hsu.pairs where active";

    private readonly HashSet<LaneName> due = [];
    private readonly HashSet<LaneName> others = [];

    /// <summary>Call it while the snapshot still has the due pairs selected.</summary>
    public static async Task<DueLanes> FindAsync(Workload workload, HashSet<long> duePairs, CancellationToken cancel)
    {
        var (reading, scope) = (workload.Snapshot.Transaction, workload.Run.Scope());
        var reader = await LaneReader.OpenAsync(reading, null, cancel);
        var lanes = new DueLanes(workload, reader, duePairs);
        if (workload.KnowsWhatIsDue)
        {
            lanes.due.UnionWith(await NamesAsync($"""
                with due as (select unnest(current_setting('hsu.due')::bigint[]) as pair_id)
                select vendor, buyer, currency from hsu.pairs where pair_id = any(array(table due))
                union
                select vendor, buyer, currency from hsu_internal.former_names where {scope.Condition}
                union
                select vendor, buyer, currency from hsu_internal.former_names join due using (pair_id)
                """));
        }

        if (workload.IsEverything || (scope.IsAll && workload.Previous!.LanesHash != workload.Survey.LanesHash))
        {
            var all = (await NamesAsync(OfAllPairs)).Union(reader.Published).Select(reader.Find).ToList();
            lanes.due.UnionWith(all.Where(lane => lane.Terms != lane.PublishedTerms).Select(lane => lane.Name));
            lanes.others.UnionWith(workload.IsEverything ? all.Select(lane => lane.Name) : []);
        }

        return lanes;

        async Task<List<LaneName>> NamesAsync(string sql) => await reading
            .StreamAsync(sql, new { scope.Product, scope.Vendor, scope.Buyer }, cancel)
            .Select(row => new LaneName((string)row[0]!, (string)row[1]!, (string)row[2]!))
            .Where(reader.Knows).ToListAsync(cancel);
    }

    /// <summary>Whether a pair with these names is planned with its lane. If so, and it is due, the lane is.</summary>
    public bool TakeOver(LaneName name, bool isDue)
    {
        bool isLane = reader.Knows(name);
        if (isLane && isDue)
        {
            due.Add(name);
        }

        return isLane;
    }

    /// <summary>Small lanes come several at a time. A large one comes alone, and is held whole.</summary>
    public async IAsyncEnumerable<PairGroup[]> ReadAsync([EnumeratorCancellation] CancellationToken cancel)
    {
        LaneName[] names = [.. due.Union(others)];
        long[][] ids = names.Length == 0 ? [] : await reader.ReadPairIdsAsync(names, cancel);
        for (int first = 0, end = 0; first < names.Length; first = end)
        {
            int count = ids[end++].Length;
            while (end < names.Length && count + ids[end].Length <= PairLoader.ChunkSize)
            {
                count += ids[end++].Length;
            }

            yield return await LoadAsync(names[first..end], ids[first..end], cancel);
        }
    }

    private async Task<PairGroup[]> LoadAsync(LaneName[] names, long[][] ids, CancellationToken cancel)
    {
        long[] sorted = [.. ids.SelectMany(own => own).Order()];

        // A run of all pairs has read the items by now, and so knows whether any bears on a plan.
        bool readsItems = !workload.Run.Scope().IsAll || workload.Survey.HasForecasts || workload.Next.HasSharedItems;
        var pairs = await workload.Loader.LoadAsync(sorted, readsItems, cancel);
        if (workload is { IsEverything: true, KnowsWhatIsDue: true })
        {
            duePairs.UnionWith(ids.Where((_, lane) => due.Contains(names[lane])).SelectMany(own => own));
        }

        return [.. names.Select((name, lane) => new PairGroup(PairsOf(ids[lane]), reader.Find(name), []))];

        PairRecord[] PairsOf(long[] own) =>
            own.Length == pairs.Length ? pairs : Array.ConvertAll(own, id => pairs[Array.BinarySearch(sorted, id)]);
    }
}
