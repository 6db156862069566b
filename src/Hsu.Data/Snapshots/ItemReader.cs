using System.Data.Common;
using Dapper;
using Hsu.Data.Connections;
using Hsu.Planning;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Hsu.Data.Snapshots;

/// <summary>Reads items for the day of a snapshot. Rows of usage are summed as they arrive, and are not kept.</summary>
internal sealed class ItemReader(Snapshot snapshot, int minMonths)
{
    private static readonly string Sql = SqlFile.Read("read_items");

    private readonly DateOnly asOf = snapshot.Window.AsOf;
    private Dictionary<string, UsageFeed>? feeds;

    /// <summary>The one buyer whose items will be asked for, if that is known.</summary>
    public string? Buyer { get; init; }

    /// <summary>The first day of the month of the snapshot's day. Only the usage before it counts.</summary>
    public DateOnly Month => asOf.FirstOfMonth();

    /// <summary>How far the usage reaches, for each buyer that has some before the month.</summary>
    public async Task<Dictionary<string, UsageFeed>> ReadFeedsAsync(CancellationToken cancel) => feeds ??=
        (await snapshot.Transaction.QueryAsync<(string Buyer, DateOnly Last, DateOnly? Earlier, DateOnly Latest)>(
            SqlFile.Read("usage_feeds"), new { buyer = Buyer, month = Month }, cancel))
        .ToDictionary(row => row.Buyer, row => new UsageFeed(row.Last, row.Earlier, row.Latest));

    /// <summary>An item for each name, in their order, whether or not anything is stored for it.</summary>
    public async Task<List<Item>> ReadAsync(IReadOnlyList<ItemName> names, CancellationToken cancel)
    {
        var reach = await ReadFeedsAsync(cancel);
        var values = new
        {
            products = names.Select(name => name.Product).ToArray(),
            buyers = names.Select(name => name.Buyer).ToArray(),
            month = Month,
        };
        List<Item> items = new(names.Count);
        await using var rows = await snapshot.Transaction.Connection.ExecuteReaderAsync(
            new CommandDefinition(Sql, values, cancellationToken: cancel));
        while (await rows.ReadAsync(cancel))
        {
            var name = names[items.Count];
            items.Add(ItemIn(rows, name, reach.GetValueOrDefault(name.Buyer)));
        }

        return items;
    }

    private static UsageRow[] UsageIn(ReadOnlySpan<byte> firstDays, ReadOnlySpan<byte> days, ReadOnlySpan<byte> used)
    {
        var usage = new UsageRow[days.Length / sizeof(int)];
        for (int i = 0; i < usage.Length; i++)
        {
            usage[i] = new UsageRow(
                DateOnly.FromDayNumber(CopyFormat.Epoch + ReadInt32BigEndian(firstDays[(i * sizeof(int))..])),
                ReadInt32BigEndian(days[(i * sizeof(int))..]),
                ReadDoubleBigEndian(used[(i * sizeof(double))..]));
        }

        return usage;
    }

    private Item ItemIn(DbDataReader row, ItemName name, UsageFeed feed)
    {
        int column = 0;
        long? fingerprint = row.GetValue(column++) as long?;
        var usage = UsageIn(Next<byte>(), Next<byte>(), Next<byte>());
        var (months, expected) = (Next<DateOnly>(), Next<double>());
        var (ids, vendors, currencies) = (Next<long>(), Next<string>(), Next<string>());
        var (shares, demands, prices) = (Next<double?>(), Next<double?>(), Next<double?>());
        var pairs = new ItemPair[ids.Length];
        for (int i = 0; i < pairs.Length; i++)
        {
            var lane = new LaneName(vendors[i], name.Buyer, currencies[i]);
            pairs[i] = new ItemPair(ids[i], lane, shares[i], demands[i], prices[i]);
        }

        Array.Sort(ids, pairs);
        return new Item(name, UsageHistory.From(usage, feed), [.. months.Zip(expected)], asOf, minMonths)
        {
            Pairs = pairs,
            ForecastFingerprint = fingerprint,
        };

        T[] Next<T>() => row.IsDBNull(column++) ? [] : row.GetFieldValue<T[]>(column - 1);
    }
}
