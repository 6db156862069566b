using Hsu.Planning;

namespace Hsu.Data.Scheduling;

/// <summary>An item to schedule, with what ties its pairs to their stored rows.</summary>
/// <param name="PairIds">The ids of <see cref="ItemSupply.Pairs"/>, in their order.</param>
/// <param name="UnitCosts">Their prices, in the same order.</param>
/// <param name="Digest">The combined hashes of all its counts and open orders.</param>
/// <param name="BuyersLatestCount">The day of the latest count of any item at its buyer.</param>
internal sealed record StoredItem(
    ItemSupply Supply, long[] PairIds, double?[] UnitCosts, long Digest, bool IsPooled, DateOnly? BuyersLatestCount)
{
    /// <summary>Whether its deliveries may fill the trucks of other items, or theirs its own.</summary>
    public bool FillsTrucks => Supply.Pairs.Any(pair => pair.Terms?.Calendar.MinTruckValue > 0);

    /// <summary>The pairs of one product at one buyer: one item if they are pooled, or else one each.</summary>
    public static IEnumerable<StoredItem> From(List<SupplyRow> rows, DateOnly? buyersLatestCount)
    {
        // A last good plan knows the item as it was. It says what the item uses only if no other plan does.
        var newest = rows.Count > 1 && rows.Exists(IsCurrent) ? rows.FindAll(IsCurrent) : rows;
        if (!newest.Exists(row => row.IsPooled))
        {
            return rows.Select(row => new StoredItem(
                new ItemSupply([row.Supply], new DailyUse(row.Supply.Terms?.UseADay ?? 0)),
                [row.PairId], [row.UnitCost], row.Digest, IsPooled: false, buyersLatestCount));
        }

        // A stale plan from before the item was pooled is for all of its demand, so no order can rest on it.
        PairSupply[] pairs = [.. rows.Select(row => row.IsPooled ? row.Supply : row.Supply with { Terms = null })];
        var use = newest.Select(row => row.Forecast).FirstOrDefault(forecast => forecast is not null)
            ?? ItemSupply.SteadyUseOf(newest.Where(row => row.IsPooled).Select(row => row.Supply));
        return
        [
            new StoredItem(
                new ItemSupply(pairs, use), [.. rows.Select(row => row.PairId)], [.. rows.Select(row => row.UnitCost)],
                rows.Aggregate(0L, (digest, row) => digest ^ row.Digest), IsPooled: true, buyersLatestCount),
        ];
    }

    private static bool IsCurrent(SupplyRow row) => row is { Supply.Terms: not null, HasException: false };
}
