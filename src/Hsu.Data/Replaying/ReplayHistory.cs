using Hsu.Data.Scheduling;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Replaying;

/// <summary>
/// All that a replay needs, as it stood at one instant. It is read first and held in memory, so that the replay itself
/// keeps no transaction open.
/// </summary>
/// <param name="Rules">The rules that were asked for, with the calendars, cut to the months that have usage.</param>
/// <param name="ItemsWithoutUsage">The items that match the filter and were not read, for want of usage.</param>
/// <param name="LastUse">For each buyer of the items, the last day before the replay's end that has usage.</param>
public sealed record ReplayHistory(
    IReadOnlyList<ReplayItem> Items, ReplayRules Rules, long ItemsWithoutUsage,
    IReadOnlyDictionary<string, DateOnly> LastUse)
{
    private const string MatchingItems = """
        select count(*) from (
            select distinct product, buyer from hsu.pairs
            where active
              and (@Product is null or product = @Product) and (@Vendor is null or vendor = @Vendor)
              and (@Buyer is null or buyer = @Buyer)) items
        """;

    private const string UsageOfItems = """
        select place::integer - 1, used_on, days, qty
        from unnest(@products, @buyers) with ordinality items (product, buyer, place)
        join hsu.usage using (product, buyer)
        where used_on < @Until
        """;

    private const string OwnForecastsOfItems = """
        select place::integer - 1, month, qty
        from unnest(@products, @buyers) with ordinality items (product, buyer, place)
        join hsu.own_forecasts using (product, buyer)
        """;

    // One row stands for all of a buyer's rows that start in a month.
    private const string UsageOfBuyers = """
        select buyer, min(used_on), max(used_on + days) - min(used_on)
        from (select buyer, used_on, max(days) as days from hsu.usage
              where buyer = any(@buyers) and used_on < @Until group by buyer, used_on) days
        group by buyer, date_trunc('month', used_on::timestamp)
        """;

    private const string LotsOfPairs = """
        select pair_id, inspected_on, received_qty, rejected_qty, false_reject_qty, returned_qty, ordered_on
        from hsu.inspections join hsu.pairs using (pair_id)
        where pair_id = any(@pairIds) and inspected_on < @Until and inspected_on > @From - @WindowDays
          and (inspected_on < quality_since) is not true
        order by pair_id, inspected_on, lot_ref
        """;

    /// <param name="asOf">The day on which a pin must hold in order to count.</param>
    public static async Task<ReplayHistory> ReadAsync(
        Database database, PairFilter filter, ReplayRules rules, DateOnly asOf, CancellationToken cancel)
    {
        await using var snapshot = await Snapshot.TakeAsync(database, new(asOf, rules.WindowDays), cancel);
        var reading = snapshot.Transaction;
        var scope = new { filter.Product, filter.Vendor, filter.Buyer, rules.Until };
        var items = await ReadItemsAsync(snapshot, scope, rules, cancel);
        var names = new
        {
            products = items.Select(item => item.Product).ToArray(),
            buyers = items.Select(item => item.Buyer).ToArray(),
            rules.Until,
        };

        List<UsageRow>[] usage = [.. items.Select(_ => new List<UsageRow>())];
        await foreach (object?[] row in reading.StreamAsync(UsageOfItems, names, cancel))
        {
            usage[(int)row[0]!].Add(new UsageRow((DateOnly)row[1]!, (int)row[2]!, (double)row[3]!));
        }

        // Sums of doubles depend on their order, and the same replay must give the same figures.
        Array.ForEach(usage, rows => rows.Sort((one, other) => one.UsedOn.CompareTo(other.UsedOn)));
        var own = (await reading.QueryAsync<(int Item, DateOnly Month, double Qty)>(OwnForecastsOfItems, names, cancel))
            .ToLookup(row => row.Item, row => (row.Month, row.Qty));
        var feeds = (await reading.QueryAsync<(string Buyer, DateOnly From, int Days)>(
                UsageOfBuyers, new { buyers = names.buyers.Distinct().ToArray(), rules.Until }, cancel))
            .ToLookup(row => row.Buyer, row => new UsageRow(row.From, row.Days, 0));
        var lastUse = feeds.ToDictionary(buyer => buyer.Key, buyer => buyer.Max(row => row.LastDay));

        rules = rules with
        {
            Feeds = feeds,
            Lanes = (await LaneReader.OpenAsync(reading, null, cancel)).Rules,
            ClosedDays = await Calendars.ReadClosedDaysAsync(reading, cancel),
        };
        return new ReplayHistory(
            [.. items.Select((item, place) => item with { Usage = usage[place], OwnForecasts = [.. own[place]] })],
            feeds.Count == 0
                ? rules
                : rules.Within(feeds.Min(buyer => buyer.Min(row => row.UsedOn)), lastUse.Values.Max()),
            await reading.ScalarAsync<long>(MatchingItems, scope, cancel) - items.Count(item => item.IsAskedFor),
            lastUse);
    }

    /// <summary>The items in the order of their names, with their pairs and lots, and no usage yet.</summary>
    private static async Task<List<ReplayItem>> ReadItemsAsync(
        Snapshot snapshot, object scope, ReplayRules rules, CancellationToken cancel)
    {
        var reading = snapshot.Transaction;
        var names = await reading.QueryAsync<(long PairId, string Product, bool IsAskedFor)>(
            SqlFile.Read("replayed_pairs"), scope, cancel);
        long[] pairIds = [.. names.Select(name => name.PairId)];
        var records = new PairRecord[pairIds.Length];
        await new PairLoader(snapshot, await StoredDefault.ReadAsync(reading, cancel), rules.MinLots, rules.MinMonths)
            .ReadIntoAsync(records, pairIds, cancel);
        var lots = await reading
            .StreamAsync(LotsOfPairs, new { pairIds, rules.From, rules.Until, rules.WindowDays }, cancel)
            .ToLookupAsync(row => (long)row[0]!, LotIn, cancellationToken: cancel);
        return
        [
            .. names.Zip(records, (name, record) => (name, record))
                .GroupBy(
                    pair => (pair.name.Product, pair.record.Header.Buyer, pair.name.IsAskedFor),
                    pair => PairOf(pair.record, [.. lots[pair.name.PairId]]))
                .Select(item => new ReplayItem(item.Key.Product, item.Key.Buyer, [.. item], [])
                {
                    IsAskedFor = item.Key.IsAskedFor,
                })
                .OrderBy(item => item.Product, StringComparer.Ordinal)
                .ThenBy(item => item.Buyer, StringComparer.Ordinal),
        ];
    }

    private static ReplayLot LotIn(object?[] row) =>
        new((DateOnly)row[1]!, (double)row[2]!, (double)row[3]!, (double?)row[4], (double?)row[5], (DateOnly?)row[6]);

    private static ReplayPair PairOf(PairRecord record, ReplayLot[] lots) =>
        new(record.Header.PairId, record.Header.Vendor, record.Header.Currency, record.Facts) { Lots = lots };
}
