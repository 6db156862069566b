using Hsu.Worker.Tests.Pages;

namespace Hsu.Worker.Tests.Cash;

public sealed class ProposalTests : DatabaseTest
{
    [Fact]
    public async Task A_payment_is_proposed_only_for_a_gain_on_the_deliveries_that_the_sheet_shows()
    {
        var whole = Paper.Example with { PackSize = 1 };
        await Db.ExecuteAsync("insert into hsu.defaults (currency, input, value) values ('USD', 'setup_cost', 300)");
        await Db.AddPairAsync("bolt", whole with { CurrentDeliveryQty = 791, CurrentDeliveries = 7 }, "same");
        await Db.AddPairAsync("beyond", whole with { CurrentDeliveryQty = 791, MaxDeliveryQty = 100 }, "same");
        await Db.AddPairAsync("nut", Paper.Example with { CurrentDeliveryQty = 2500 }, "gains");
        await Db.AddPairAsync("stale", vendor: "gains");
        await Db.AddPairAsync("guessed", Paper.Example with { SetupCost = null }, "defaults");
        long pinned = await Db.AddPairAsync("washer", vendor: "pinned");
        await Db.ExecuteAsync("insert into hsu.pins (pair_id, delivery_qty) values (@pinned, 100)", new { pinned });
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set order_cost = null where product = 'stale'");
        await Db.RunAsync();
        await using var site = await Site.StartAsync(Db);

        Assert.Matches("beyond .* none bolt .* none No payment is proposed", await SheetAsync("same"));
        Assert.Matches("washer .* none: as agreed No payment is proposed", await SheetAsync("pinned"));
        Assert.Matches("nut .* -1,919.85 USD .* 1,919.85 USD a year , from us to you", await SheetAsync("gains"));
        Assert.Matches(
            "about -1,900 USD .* about 1,900 USD a year .* Please confirm these figures .* guessed buyer 300 USD – –",
            await SheetAsync("defaults"));
        Assert.DoesNotMatch("stale|confirm", await SheetAsync("gains"));
        Assert.Matches(@"unprinted"">\s*Left out: 1 stale plan", await PageAsync("/proposal?name=gains"));
        Assert.Matches(@"unprinted"">\s*In 1 plan the vendor's costs", await PageAsync("/proposal?name=defaults"));
        Assert.Contains("leave out 1 stale plan", Form.TextOf(await PageAsync("/vendor?name=gains")));

        Task<string> PageAsync(string path) => site.Http.GetStringAsync(path);

        async Task<string> SheetAsync(string vendor) =>
            Form.TextOf((await PageAsync($"/proposal?name={vendor}")).Split("<article")[1]);
    }
}
