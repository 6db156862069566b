using static Hsu.Worker.Tests.Deliveries.Depot;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>What a new user is told where a pair gets no order, or one that comes too late.</summary>
public sealed class MissingOrderTests : DatabaseTest
{
    private const string Items = """
        product,vendor,buyer,annual_demand,unit_cost,lead_time_days
        Clip,Norvale,Depot,3650,10,14
        Washer,Norvale,Depot,3650,10,14
        """;

    [Theory]
    [InlineData(0, 5000)]
    [InlineData(-50, 600)]
    public async Task An_empty_shelf_is_listed_however_much_is_on_order(int onHand, int onOrder)
    {
        await LoadAsync(Items, $"product,buyer,on_hand,on_order\nClip,Depot,{onHand},{onOrder}\nWasher,Depot,900,0");
        (await Cli.RunAsync("run")).Exits(0);

        Assert.Equal(["Clip runs_short"], await AlertsAsync());
        Assert.Contains("1 item that will run short", (await Cli.RunAsync("orders")).Exits(0).Errors);
    }

    [Fact]
    public async Task A_pair_with_no_lead_time_is_named_and_its_page_says_what_it_needs()
    {
        await LoadAsync(
            "product,vendor,buyer,annual_demand,unit_cost\nClip,Norvale,Depot,3650,10",
            "product,buyer,on_hand\nClip,Depot,0");

        var orders = (await Cli.RunAsync("orders", "--by", $"{Today:O}")).Exits(0);
        Assert.Contains("No order can be proposed for 1 pair with no lead time.", orders.Errors);
        Assert.Contains("the alerts do not know of that yet", (await Cli.RunAsync("alerts")).Exits(0).Errors);

        (await Cli.RunAsync("run")).Exits(0);
        Assert.Equal(["Clip no_lead_time"], await AlertsAsync());
        string page = await PageAsync();
        Assert.Contains("There is no date to order on, since the plan has no lead time.", page);
        Assert.Contains("There is no safety stock. One needs a fill rate or a service level, and a lead time", page);
    }

    [Fact]
    public async Task Pairs_that_a_count_leaves_out_or_that_have_no_plan_are_said()
    {
        await LoadAsync(
            $"{Items}\nRivet,Norvale,Depot,3650,,14", "product,buyer,on_hand\nClip,Depot,890\nRivet,Depot,0");
        (await Cli.RunAsync("run")).Exits(0);

        Assert.Equal(["Washer no_count"], await AlertsAsync());
        Assert.Contains(
            "for 1 pair with no count at the last run, or for 1 counted pair with an exception and no plan.",
            Flat((await Cli.RunAsync("orders")).Exits(0).Errors));
    }

    [Fact]
    public async Task An_old_count_gives_today_s_quantity_and_asks_for_a_new_one()
    {
        await Db.CountAsync(await Db.AddPairAsync("bolt", Lead), 2200, DaysToToday - 30);
        await Db.ScheduleAsync(DaysToToday - 30);

        // By tonight 31 × 137.04 are used, and 6 × 791 × 0.9416 is the least that lifts the rest above 2,166.95.
        string page = await PageAsync();
        Assert.Contains(
            $"4,745.99 units (6 deliveries) today, 30 days late, to arrive on {Today.AddDays(14):O}.", page);
        Assert.Contains("The count is 30 days old, and the stock since then is a guess: count again.", page);
    }

    private async Task LoadAsync(string pairs, string stock)
    {
        (await Cli.RunAsync("import", "defaults", Repository.PathOf("samples/defaults.csv"))).Exits(0);
        (await Cli.RunAsync("import", "pairs", Cli.Folder.Write("items.csv", pairs))).Exits(0);
        (await Cli.RunAsync("run")).Exits(0);
        (await Cli.RunAsync("import", "stock", Cli.Folder.Write("count.csv", stock))).Exits(0);
    }

    private async Task<IEnumerable<string>> AlertsAsync() => (await Cli.RunAsync("alerts", "--format", "json")).Json()
        .Select(alert => $"{alert.GetProperty("product")} {alert.GetProperty("code")}");

    private async Task<string> PageAsync()
    {
        await using var site = await Site.StartAsync(Db);
        return await site.TextAsync("/pairs/1");
    }
}
