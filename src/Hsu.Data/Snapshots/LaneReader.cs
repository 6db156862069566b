using Hsu.Data.Connections;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>The rows of <c>hsu.lanes</c> and the published rhythms, from which any lane can be looked up.</summary>
internal sealed class LaneReader
{
    private const string Members = """
        select place, array_agg(pair_id order by pair_id)
        from unnest(@vendors, @buyers, @currencies) with ordinality lane (vendor, buyer, currency, place)
        join hsu.pairs using (vendor, buyer, currency)
        where active group by place
        """;

    private readonly BulkConnection reading;
    private readonly Dictionary<LaneName, Row> published;

    private LaneReader(BulkConnection reading, List<Row> rows)
    {
        this.reading = reading;
        Rows =
        [
            .. from row in rows
               where row.TruckEveryDays is null
               select new LaneRule(row.Vendor, row.Buyer, row.Currency, row.Terms),
        ];
        Rules = new LaneRules(Rows);
        published = rows.Where(row => row.TruckEveryDays is not null)
            .ToDictionary(row => new LaneName(row.Vendor!, row.Buyer!, row.Currency!));
    }

    /// <summary>Those of <c>hsu.lanes</c>.</summary>
    public IReadOnlyList<LaneRule> Rows { get; }

    public LaneRules Rules { get; }

    /// <summary>The lanes that have a published rhythm.</summary>
    public IEnumerable<LaneName> Published => published.Keys;

    /// <param name="vendor">The one vendor whose lanes will be asked for, if that is known.</param>
    public static async Task<LaneReader> OpenAsync(BulkConnection reading, string? vendor, CancellationToken cancel) =>
        new(reading, await reading.QueryAsync<Row>(SqlFile.Read("read_lanes"), new { vendor }, cancel));

    /// <summary>Whether a row of <c>hsu.lanes</c> matches the lane, or it still has a published rhythm.</summary>
    public bool Knows(LaneName name) =>
        published.ContainsKey(name) || Rules.For(name.Vendor, name.Buyer, name.Currency) is not null;

    public Lane Find(LaneName name)
    {
        var last = published.GetValueOrDefault(name);
        var terms = Rules.For(name.Vendor, name.Buyer, name.Currency)?.Terms;
        return new Lane(name, terms, last?.Terms, last?.TruckEveryDays);
    }

    /// <summary>The ids of each lane's active pairs, in ascending order. It takes one pass over all pairs.</summary>
    public async Task<long[][]> ReadPairIdsAsync(IReadOnlyList<LaneName> names, CancellationToken cancel)
    {
        long[][] ids = [.. names.Select(_ => Array.Empty<long>())];
        var values = new
        {
            vendors = names.Select(name => name.Vendor).ToArray(),
            buyers = names.Select(name => name.Buyer).ToArray(),
            currencies = names.Select(name => name.Currency).ToArray(),
        };
        await foreach (object?[] row in reading.StreamAsync(Members, values, cancel))
        {
            ids[(long)row[0]! - 1] = (long[])row[1]!;
        }

        return ids;
    }

    /// <param name="TruckEveryDays">Null for a row of <c>hsu.lanes</c>.</param>
    private sealed record Row(
        string? Vendor,
        string? Buyer,
        string? Currency,
        string Weekdays,
        double? TruckCost,
        int? EveryWeeks,
        double? MinTruckValue,
        double? TruckEveryDays)
    {
        public LaneTerms Terms { get; } = new(Planning.Weekdays.Parse(Weekdays), TruckCost, EveryWeeks, MinTruckValue);
    }
}
