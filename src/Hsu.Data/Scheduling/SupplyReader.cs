using System.Runtime.CompilerServices;
using Hsu.Data.Connections;
using Npgsql;

namespace Hsu.Data.Scheduling;

/// <summary>
/// Fetches the cursor of <c>read_supplies.sql</c>, and puts its pairs together as items. Items stream, except that
/// those which fill each other's trucks are held until their buyer's last has been read.
/// </summary>
/// <param name="latestCounts">The day of each buyer's latest count.</param>
internal sealed class SupplyReader(
    BulkConnection reading, Calendars calendars, IReadOnlyDictionary<string, DateOnly> latestCounts)
{
    /// <summary>Few enough that hardly any outlive a garbage collection, which keeps the heap small.</summary>
    public const int RowsAtOnce = 500;

    private readonly List<SupplyRow> rows = [];
    private readonly Queue<List<StoredItem>> complete = [];
    private List<StoredItem> independent = [], held = [];
    private (string Product, string Buyer) current;

    /// <summary>Groups of items that can be scheduled without the others. The connection is free between two.</summary>
    public async IAsyncEnumerable<List<StoredItem>> ReadAsync([EnumeratorCancellation] CancellationToken cancel)
    {
        for (bool hasMore = true; hasMore;)
        {
            hasMore = await FetchAsync(cancel) == RowsAtOnce;
            if (!hasMore)
            {
                EndItem(endsBuyer: true);
            }

            complete.Enqueue(independent);
            independent = [];
            while (complete.TryDequeue(out var items))
            {
                yield return items;
            }
        }
    }

    private async Task<int> FetchAsync(CancellationToken cancel)
    {
        int fetched = 0;
        await using var fetch = new NpgsqlCommand($"fetch {RowsAtOnce} from supplies", reading.Connection);
        await using var row = await fetch.ExecuteReaderAsync(cancel);
        for (; await row.ReadAsync(CancellationToken.None); fetched++)
        {
            (string Product, string Buyer) item = (row.GetString(1), row.GetString(3));
            if (item != current)
            {
                EndItem(endsBuyer: item.Buyer != current.Buyer);
                current = item;
            }

            rows.Add(SupplyRow.Read(row, calendars));
        }

        return fetched;
    }

    private void EndItem(bool endsBuyer)
    {
        if (rows.Count > 0)
        {
            DateOnly? latest = latestCounts.TryGetValue(current.Buyer, out var day) ? day : null;
            foreach (var item in StoredItem.From(rows, latest))
            {
                (item.FillsTrucks ? held : independent).Add(item);
            }

            rows.Clear();
        }

        if (endsBuyer && held.Count > 0)
        {
            complete.Enqueue(held);
            held = [];
        }
    }
}
