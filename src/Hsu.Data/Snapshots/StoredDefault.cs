using Hsu.Data.Connections;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>A row of <c>hsu.defaults</c>.</summary>
internal sealed record StoredDefault(
    string? Vendor, string? Buyer, string? Currency, string Input, double Value, string? Times)
{
    public const string Columns = "vendor, buyer, currency, input, value, times";

    // A share depends on those of the item's other vendors, and so on their defaults and on the bases of those.
    private const string Matching = $"""
        select {Columns} from hsu.defaults
        where (buyer is null or buyer = @buyer)
          and (vendor is null or vendor = @vendor
               or input in ('demand_share', 'annual_demand', 'unit_cost')
                  and exists (select from hsu.defaults where input = 'demand_share'))
        """;

    /// <summary>Every default.</summary>
    public static Task<List<StoredDefault>> ReadAsync(BulkConnection reading, CancellationToken cancel) =>
        reading.QueryAsync<StoredDefault>($"select {Columns} from hsu.defaults", null, cancel);

    /// <summary>The defaults that can bear on the pairs of one vendor and buyer.</summary>
    public static Task<List<StoredDefault>> ReadAsync(
        BulkConnection reading, string vendor, string buyer, CancellationToken cancel) =>
        reading.QueryAsync<StoredDefault>(Matching, new { vendor, buyer }, cancel);

    public DefaultRule ToRule() =>
        new(Vendor, Buyer, Currency, InputColumn.Find(Input)!, Value, Times is null ? null : InputColumn.Find(Times));
}
