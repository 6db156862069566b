using Hsu.Planning;

namespace Hsu.Data.Solving;

/// <summary>The vendors of a file that share an item's demand. It holds only the pairs that have a share.</summary>
internal sealed class FileShares
{
    private readonly Dictionary<(string Product, string Buyer, string? Vendor), ItemFacts> facts = [];

    /// <param name="pairs">The active pairs, each with its <c>demand_share</c> after defaults.</param>
    public FileShares(IEnumerable<(string Product, string Vendor, string Buyer, double? Weight)> pairs)
    {
        foreach (var item in pairs.Where(pair => pair.Weight is not null).GroupBy(pair => (pair.Product, pair.Buyer)))
        {
            // The last entry, with no vendor, stands for each of the item's pairs that has no share.
            (string? Vendor, double? Weight)[] vendors =
                [.. item.DistinctBy(pair => pair.Vendor).Select(pair => (pair.Vendor, pair.Weight)), (null, null)];
            var each = ItemFacts.OfPairs(forecast: null, Array.ConvertAll(vendors, vendor => vendor.Weight));
            for (int place = 0; place < vendors.Length; place++)
            {
                facts[(item.Key.Product, item.Key.Buyer, vendors[place].Vendor)] = each[place];
            }
        }
    }

    public ItemFacts For(string product, string vendor, string buyer) =>
        facts.TryGetValue((product, buyer, vendor), out var own)
            ? own
            : facts.GetValueOrDefault((product, buyer, null));
}
