using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>
/// The one way from a snapshot to the facts of pairs, for runs, pages and replays alike. The trucks of a lane are not
/// among those facts: they follow from planning the <see cref="Lane"/>.
/// </summary>
internal sealed class PairLoader
{
    /// <summary>The pairs or items that are read at a time. More take more memory, and are no faster.</summary>
    public const int ChunkSize = 768;

    private const string ItemsOfPairs = "select distinct product, buyer from hsu.pairs where pair_id = any(@ids)";

    private readonly Snapshot snapshot;
    private readonly PairDecoder decoder;
    private readonly bool keepsByDefault;

    /// <param name="buyer">The one buyer whose pairs will be asked for, if that is known.</param>
    public PairLoader(
        Snapshot snapshot, IEnumerable<StoredDefault> defaults, int minLots, int minMonths, string? buyer = null)
    {
        var rules = defaults.Select(stored => stored.ToRule()).ToList();
        this.snapshot = snapshot;
        Defaults = new Defaults(rules);
        Items = new ItemReader(snapshot, minMonths) { Buyer = buyer };
        decoder = new PairDecoder(Defaults, minLots);
        keepsByDefault = rules.Exists(rule => rule.Input == InputColumn.ChangeThreshold);
    }

    public Defaults Defaults { get; }

    public ItemReader Items { get; }

    /// <summary>Pairs with the facts of their items. Ids in ascending order give pairs in the same order.</summary>
    /// <param name="ids">Of pairs that the snapshot has.</param>
    public Task<PairRecord[]> LoadAsync(long[] ids, CancellationToken cancel) => LoadAsync(ids, true, cancel);

    /// <param name="readsItems">False where it is known that no item has a forecast or shares a demand.</param>
    public async Task<PairRecord[]> LoadAsync(long[] ids, bool readsItems, CancellationToken cancel)
    {
        var pairs = new PairRecord[ids.Length];
        for (int start = 0; start < ids.Length; start += ChunkSize)
        {
            long[] some = ids[start..Math.Min(ids.Length, start + ChunkSize)];
            var part = pairs.AsMemory(start, some.Length);
            await ReadIntoAsync(part, some, cancel);
            if (readsItems)
            {
                var items = await ReadItemsOfAsync(some, cancel);
                AddItems(part.Span, items);
            }
        }

        return pairs;
    }

    /// <summary>The items that these pairs supply.</summary>
    public async Task<List<Item>> ReadItemsOfAsync(long[] ids, CancellationToken cancel)
    {
        var names = await snapshot.Transaction.QueryAsync<(string, string)>(ItemsOfPairs, new { ids }, cancel);
        return await Items.ReadAsync(names.ConvertAll(name => new ItemName(name.Item1, name.Item2)), cancel);
    }

    /// <summary>Reads pairs in the order of their ids, as yet without the facts of their items.</summary>
    /// <returns>The count of those that the snapshot has.</returns>
    public async Task<int> ReadIntoAsync(Memory<PairRecord> pairs, long[] ids, CancellationToken cancel)
    {
        int count = 0;
        await snapshot.SelectAsync("select unnest(@ids) as pair_id", new { ids }, cancel);
        await using (var reader = await StreamAsync(all: false, cancel))
        {
            while (await reader.FetchAsync())
            {
                while (reader.Read(out var header, out var facts))
                {
                    pairs.Span[count++] = new PairRecord(header, facts);
                }
            }
        }

        await snapshot.Transaction.ExecuteAsync(PairQuery.ResetSettings, null, cancel);
        return count;
    }

    /// <summary>Forecasts the items, and gives each active pair the facts of its own. It reads nothing.</summary>
    public void AddItems(Span<PairRecord> pairs, List<Item> items)
    {
        Parallel.ForEach(items, item => _ = item.Forecast);
        var facts = items.SelectMany(item => item.FactsByPair(Defaults)).ToDictionary();
        foreach (ref var pair in pairs)
        {
            pair = pair with { Facts = pair.Facts with { Item = facts.GetValueOrDefault(pair.Header.PairId) } };
        }
    }

    /// <summary>
    /// Streams pairs in the order of their ids, retired ones included, each as if it were its item's only one and had
    /// no forecast. Dispose of the reader before asking the snapshot anything else.
    /// </summary>
    /// <param name="all">Every pair, and not only those that the snapshot has selected.</param>
    public async Task<PairReader> StreamAsync(bool all, CancellationToken cancel)
    {
        await snapshot.Transaction.ExecuteAsync(PairQuery.Settings(all), null, cancel);
        var copy = await snapshot.Transaction.Connection.BeginRawBinaryCopyAsync(
            PairQuery.Copy(all, keepsByDefault), cancel);
        return new PairReader(copy, decoder, cancel);
    }
}
