using Hsu.Data.Connections;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>One lane as a run would see it now. <see cref="Lane.Plan"/> plans it, under any terms.</summary>
/// <param name="Pairs">Its active pairs, in the order of their ids. Their facts name no trucks.</param>
/// <param name="Products">The product of each of those pairs.</param>
public sealed record LaneState(Lane Lane, IReadOnlyList<PairRecord> Pairs, IReadOnlyList<string> Products)
{
    private const string ProductsOfPairs = "select product from hsu.pairs where pair_id = any(@ids) order by pair_id";

    /// <summary>What each pair would be planned from, but for the trucks.</summary>
    public IReadOnlyList<Scenario> Scenarios() => Lane.ScenariosOf(Pairs);

    /// <summary>Reads the lane through a <see cref="PairLoader"/>, whether or not it has terms.</summary>
    public static async Task<LaneState> ReadAsync(
        Database database, LaneName name, InspectionWindow window, int minLots, int minMonths, CancellationToken cancel)
    {
        await using var snapshot = await Snapshot.TakeAsync(database, window, cancel);
        var reading = snapshot.Transaction;
        var lanes = await LaneReader.OpenAsync(reading, name.Vendor, cancel);
        long[] ids = (await lanes.ReadPairIdsAsync([name], cancel))[0];
        var defaults = await StoredDefault.ReadAsync(reading, name.Vendor, name.Buyer, cancel);
        var loader = new PairLoader(snapshot, defaults, minLots, minMonths, name.Buyer);
        return await ReadAsync(reading, loader, lanes.Find(name), ids, cancel);
    }

    internal static async Task<LaneState> ReadAsync(
        BulkConnection reading, PairLoader loader, Lane lane, long[] ids, CancellationToken cancel) => new(
        lane,
        await loader.LoadAsync(ids, cancel),
        await reading.QueryAsync<string>(ProductsOfPairs, new { ids }, cancel));
}
