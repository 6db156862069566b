namespace Hsu.Worker.Tests.Lanes;

/// <summary>
/// Three copies of the paper's pair from the vendor V. On trucks that cost 200 they come every 14 days.
/// </summary>
internal static class ThreePairs
{
    public const string Terms = "insert into hsu.lanes (currency, truck_cost) values ('USD', 200)";

    public static async Task AddThreePairsAsync(this TestDatabase database)
    {
        await database.AddPairAsync("A", vendor: "V");
        await database.AddPairAsync("B", Paper.Example with { AnnualDemand = 8000, PackSize = 50 }, "V");
        await database.AddPairAsync("C", Paper.Example with { AnnualDemand = 600, MinDeliveryQty = 100 }, "V");
    }
}
