using System.Runtime.CompilerServices;

namespace Hsu.Data.Changes;

/// <summary>
/// Reads the groups of a run: first the items, since a changed item makes the lanes of its pairs due, and then the
/// lanes. Of all that it keeps only the pairs' ids, so that the stream of the other pairs can leave them out.
/// </summary>
internal sealed class Groups
{
    private readonly Workload workload;
    private readonly List<long> pairIds = [];
    private bool hasMovedSelection;

    public Groups(Workload workload)
    {
        this.workload = workload;
        Items = new DueItems(workload, Due);
    }

    /// <summary>
    /// The pairs that are due. It stays empty, and the ids on the server, in a run that has no groups to look for and
    /// reads only what is due.
    /// </summary>
    public HashSet<long> Due { get; } = [];

    public DueItems Items { get; }

    public IReadOnlyList<long> PairIds => pairIds;

    public bool Contains(long pairId) => pairIds.Count > 0 && pairIds.BinarySearch(pairId) >= 0;

    public async IAsyncEnumerable<IReadOnlyList<PairGroup>> ReadAsync([EnumeratorCancellation] CancellationToken cancel)
    {
        if (!Items.MayExist && !workload.Survey.HasLanes)
        {
            yield break;
        }

        hasMovedSelection = true;
        if (workload.KnowsWhatIsDue)
        {
            Due.UnionWith(await workload.Snapshot.ReadSelectedAsync(cancel));
        }

        var lanes = workload.Survey.HasLanes ? await DueLanes.FindAsync(workload, Due, cancel) : null;
        var groups = Items.MayExist ? Items.ReadAsync(lanes, cancel) : AsyncEnumerable.Empty<PairGroup[]>();
        await foreach (var some in lanes is null ? groups : groups.Concat(lanes.ReadAsync(cancel)))
        {
            pairIds.AddRange(some.SelectMany(group => group.Pairs).Select(pair => pair.Header.PairId));
            yield return some;
        }

        pairIds.Sort();
    }

    /// <summary>Selects the pairs that are left to read. False where it is quicker to read every pair.</summary>
    public async Task<bool> SelectOthersAsync(CancellationToken cancel)
    {
        var snapshot = workload.Snapshot;
        if (!workload.IsEverything)
        {
            if (hasMovedSelection)
            {
                long[] ids = [.. Due.Where(id => !Contains(id))];
                await snapshot.SelectAsync("select unnest(@ids) as pair_id", new { ids }, cancel);
            }

            return true;
        }

        if (pairIds.Count == 0
            || await snapshot.Transaction.ScalarAsync<long>("select count(*) from hsu.pairs", null, cancel)
                > 1.5 * pairIds.Count)
        {
            return false;
        }

        await snapshot.SelectAsync(
            "select pair_id from hsu.pairs except select unnest(@ids)", new { ids = pairIds.ToArray() }, cancel);
        return true;
    }
}
