using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Changes;

/// <summary>Reads the items that a run must forecast or divide, with those of their pairs that it must plan.</summary>
/// <param name="due">The pairs that are due. Where the run recomputes all, those of changed items are added.</param>
internal sealed class DueItems(Workload workload, HashSet<long> due)
{
    private const string BuyersMarked =
        "select distinct buyer from hsu_internal.item_marks where product is null and first_day < @month";

    private readonly bool isOfAllPairs = workload.Run.Scope().IsAll;

    /// <summary>False where the run can be sure, without looking, that it has no such item.</summary>
    public bool MayExist => workload.IsEverything || !isOfAllPairs || workload.Previous!.HasSharedItems
        || workload.Survey is { HasForecasts: true } or { HasFormerNames: true } or { MayChangeItems: true }
        || MayMoveShares;

    /// <inheritdoc cref="Baseline.FeedHashes"/>
    public long[] FeedHashes { get; private set; } = [];

    /// <summary>Whether an item was read whose pairs bear on each other.</summary>
    public bool FoundShared { get; private set; }

    /// <summary>The items that a filtered run has read. A run of all pairs keeps none.</summary>
    public List<ItemName> Read { get; } = [];

    /// <summary>Whether a default can have moved a pair's share, with no change of the pair's own share.</summary>
    private bool MayMoveShares => workload.History.Current.Where(row => row.Times is not null)
        .Concat(workload.History.ChangedSince(workload.Previous?.StartedAt ?? default)).Any(IsShare);

    /// <summary>Reads the next items while the caller plans the last.</summary>
    /// <param name="lanes">Takes over the pairs that are in a lane. Null where there are no lanes.</param>
    public async IAsyncEnumerable<PairGroup[]> ReadAsync(
        DueLanes? lanes, [EnumeratorCancellation] CancellationToken cancel)
    {
        await DeclareAsync(cancel);
        for (var chunk = await ReadChunkAsync(lanes, cancel); chunk.Items.Count > 0;)
        {
            due.UnionWith(chunk.Changed);
            var next = ReadChunkAsync(lanes, cancel);
            try
            {
                workload.Loader.AddItems(chunk.Pairs, chunk.Items);
                yield return [new PairGroup(chunk.Pairs, null, chunk.Items)];
            }
            finally
            {
                // Even after a fault, the snapshot's connection must be idle before it is closed.
                await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            chunk = await next;
        }
    }

    private static bool IsShare(StoredDefault row) => row.Input == InputColumn.DemandShare.Name;

    /// <summary>Opens a cursor on the server, so that memory does not grow with the items.</summary>
    private async Task DeclareAsync(CancellationToken cancel)
    {
        var (reading, month) = (workload.Snapshot.Transaction, workload.Loader.Items.Month);
        bool readsForecasts = isOfAllPairs && workload.Survey.HasForecasts;
        var buyers = readsForecasts ? await FindChangedBuyersAsync(cancel) : [];
        bool isNewMonth = workload.Previous?.AsOf is not { } then || then.FirstOfMonth() != month;
        var values = new
        {
            month,
            isOfAllPairs,
            workload.IsEverything,
            workload.KnowsWhatIsDue,
            workload.Survey.HasForecasts,
            readsForecasts = readsForecasts && (workload.IsEverything || isNewMonth || buyers.Count > 0),
            isEveryItemChanged = isNewMonth || buyers.Contains(null),
            changedBuyers = buyers.OfType<string>().ToArray(),
            itemInputs = InputSurvey.ItemInputs,
            mayMoveShares = MayMoveShares,
            hasDefaultShares = workload.History.Current.Any(IsShare),
        };
        await reading.ExecuteAsync(
            "set local cursor_tuple_fraction = 1; set local work_mem = '32MB'; " +
            $"declare items no scroll cursor for {SqlFile.Read("due_items")}",
            values,
            cancel);
    }

    /// <summary>The buyers with a large load, or whose usage reaches another day than before. Null is all.</summary>
    private async Task<List<string?>> FindChangedBuyersAsync(CancellationToken cancel)
    {
        var items = workload.Loader.Items;
        var hashes = (await items.ReadFeedsAsync(cancel)).ToDictionary(feed => feed.Key, Hash);
        var known = workload.Previous?.FeedHashes.ToHashSet() ?? [];
        FeedHashes = [.. hashes.Values];
        return
        [
            .. await workload.Snapshot.Transaction.QueryAsync<string?>(BuyersMarked, new { items.Month }, cancel),
            .. hashes.Keys.Where(buyer => !known.Contains(hashes[buyer])),
        ];

        // The latest day moves with every load, and matters only once it is old.
        long Hash(KeyValuePair<string, UsageFeed> of) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(
            $"{of.Value.LastDay:O} {of.Value.LastDayOfEarlierMonth:O} " +
            $"{of.Value.IsOld(workload.Present.AsOf)} {of.Key}"));
    }

    private async Task<Chunk> ReadChunkAsync(DueLanes? lanes, CancellationToken cancel)
    {
        List<(ItemName Name, bool IsChanged)> found = [];
        string fetch = $"fetch {PairLoader.ChunkSize} from items";
        await foreach (object?[] row in workload.Snapshot.Transaction.StreamAsync(fetch, new { }, cancel))
        {
            found.Add((new ItemName((string)row[0]!, (string)row[1]!), (bool)row[2]!));
        }

        if (found.Count == 0)
        {
            return new Chunk([], [], []);
        }

        var items = await workload.Loader.Items.ReadAsync(found.ConvertAll(item => item.Name), cancel);
        Read.AddRange(isOfAllPairs ? [] : items.Select(item => item.Name));
        List<long> toPlan = [], changed = [];
        foreach (var (item, row) in items.Zip(found))
        {
            // A filtered run takes in an item's other vendors, or their shares might not add up.
            bool isChanged = row.IsChanged || (!isOfAllPairs && item.IsPooled(workload.Defaults));
            FoundShared |= item.Pairs.Length > 1 && (item.StatesOneDemand || item.IsPooled(workload.Defaults));
            foreach (var pair in item.Pairs)
            {
                bool isDue = isChanged || due.Contains(pair.PairId);
                if (lanes?.TakeOver(pair.Lane, isDue) != true && (isDue || workload.IsEverything))
                {
                    toPlan.Add(pair.PairId);
                }

                if (isChanged && workload is { IsEverything: true, KnowsWhatIsDue: true })
                {
                    changed.Add(pair.PairId);
                }
            }
        }

        var pairs = new PairRecord[toPlan.Count];
        await workload.Loader.ReadIntoAsync(pairs, [.. toPlan], cancel);
        return new Chunk(items, pairs, changed);
    }

    private sealed record Chunk(List<Item> Items, PairRecord[] Pairs, List<long> Changed);
}
