using Hsu.Data;
using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Lanes;

/// <summary>The lanes on a vendor's page.</summary>
/// <param name="HasMore">Whether shorter lanes were left out.</param>
internal sealed record VendorLanes(IReadOnlyList<VendorLane> Lanes, bool HasMore)
{
    private const int MostShown = 50;

    public static async Task<VendorLanes> ReadAsync(Database database, string vendor, CancellationToken cancel)
    {
        var lanes = await VendorLane.ReadAsync(database, vendor, MostShown + 1, cancel);
        return new([.. lanes.Take(MostShown)], lanes.Count > MostShown);
    }
}
