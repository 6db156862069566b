using System.Data;
using Hsu.Data.Editing;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>One of a vendor's lanes: its terms, and what the last run made of them.</summary>
/// <param name="Pairs">Its active pairs.</param>
/// <param name="PublishedTerms">Those that it was last planned by. Null where its pairs were planned alone.</param>
/// <param name="Costs">Null there too, and where no pair has a plan.</param>
public sealed record VendorLane(
    LaneName Name, long Pairs, StoredLane Stored, LaneTerms? PublishedTerms, LaneCosts? Costs)
{
    private const string OfVendor = """
        select buyer, currency, active.pairs, truck_every_days, lane_cost, separate_cost,
               shorter_every_days, shorter_cost, longer_every_days, longer_cost
        from (select vendor, buyer, currency, count(*) as pairs from hsu.pairs
              where vendor = @vendor and active group by vendor, buyer, currency) active
        left join hsu.lane_plans using (vendor, buyer, currency)
        order by active.pairs desc, buyer, currency limit @limit
        """;

    /// <summary>The lanes of a vendor's active pairs, the longest first.</summary>
    public static async Task<List<VendorLane>> ReadAsync(
        Database database, string vendor, int limit, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var lanes = await LaneReader.OpenAsync(reading, vendor, cancel);
        return
        [
            .. from row in await reading.QueryAsync<Row>(OfVendor, new { vendor, limit }, cancel)
               let name = new LaneName(vendor, row.Buyer, row.Currency)
               select new VendorLane(
                   name, row.Pairs, StoredLane.Of(name, lanes.Rows), lanes.Find(name).PublishedTerms, row.Costs()),
        ];
    }

    private sealed record Row(
        string Buyer,
        string Currency,
        long Pairs,
        double? TruckEveryDays,
        double? LaneCost,
        double? SeparateCost,
        double? ShorterEveryDays,
        double? ShorterCost,
        double? LongerEveryDays,
        double? LongerCost)
    {
        public LaneCosts? Costs() => Rhythm(TruckEveryDays, LaneCost) is { } chosen
            ? new(
                Currency, chosen, SeparateCost,
                Rhythm(ShorterEveryDays, ShorterCost), Rhythm(LongerEveryDays, LongerCost))
            : null;

        private static RhythmCost? Rhythm(double? everyDays, double? cost) =>
            (everyDays, cost) is ({ } days, { } amount) ? new RhythmCost(days, amount) : null;
    }
}
