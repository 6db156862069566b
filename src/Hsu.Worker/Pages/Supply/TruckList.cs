using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Supply;

/// <summary>The trucks to order, for the list of orders or for one vendor's page.</summary>
/// <param name="By">The last day to order on that the list covers. Null where it covers the whole schedule.</param>
/// <param name="Vendor">The one vendor that it is of, if it is.</param>
internal sealed record TruckList(IReadOnlyList<Truck> Trucks, DateOnly Today, DateOnly? By, string? Vendor)
{
    /// <summary>How far the list of orders looks ahead, unless the reader names a day.</summary>
    public const int DaysAhead = 14;

    public bool HasMore => Trucks.Count > TruckLoads.MostListed;

    public static async Task<TruckList> ReadAsync(
        TruckLoads loads, string? vendor, DateOnly today, DateOnly? by, CancellationToken cancel) =>
        new(await loads.ToOrderAsync(vendor, by ?? DateOnly.MaxValue.AddDays(-1), cancel), today, by, vendor);
}
