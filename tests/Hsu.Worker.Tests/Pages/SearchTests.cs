using System.Net;

namespace Hsu.Worker.Tests.Pages;

public class SearchTests : DatabaseTest
{
    [Fact]
    public async Task A_vendor_is_found_by_its_words_in_any_case_and_chosen_without_losing_other_filters()
    {
        var inputs = Paper.Example with { LeadTimeDays = 7 };
        await Db.AddPairAsync("bolt", inputs, vendor: "Müller");
        await Db.AddPairAsync("nut", inputs, vendor: "Müller & Söhne");
        await Db.AddPairAsync("pin", vendor: "Litware, Inc.");
        await Db.AddPairAsync("rod", inputs with { SetupCost = null }, vendor: "Ölwerk");
        await Db.ExecuteAsync("insert into hsu.stock values (1, '2020-03-02', 0), (2, '2019-01-01', 0)");
        await Db.RunAsync();
        await using var site = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        Assert.Matches(
            "lot for lot Litware, Inc. 1 ([^A-Z]+USD ){2}[^A-Z]+Savings are",
            await TextAsync("/vendors?q=litware+inc"));
        Assert.Matches("Müller 1 .* Müller & Söhne 1 ", await TextAsync("/vendors?q=MÜLLER"));
        Assert.Matches("Vendors without a plan .* Ölwerk", await TextAsync("/vendors?q=ölwerk"));
        Assert.Matches(" nut .* 1 plan ", await TextAsync("/plans?q=SÖHNE"));
        Assert.Contains("No plan matches", await TextAsync("/plans?q=ö.*"));

        const string Narrowed = "/orders?vendor=M%C3%BCller&by=2021-01-01&sort=order_on";
        Assert.Contains(WebUtility.HtmlEncode(Narrowed), await visitor.ReadAsync($"{site.Url}/orders?by=2021-01-01"));
        Assert.Matches("from 2020-03-02. .* bolt Müller buyer .* 1 order ", await TextAsync(Narrowed));

        async Task<string> TextAsync(string path) => Form.TextOf(await visitor.ReadAsync(site.Url + path));
    }

    [Fact]
    public async Task A_recompute_that_changes_nothing_leaves_the_days_changes_until_the_next_night()
    {
        await Db.AddPortfolioAsync(5);
        await Db.RunAsync();
        await Db.RunAsync();
        await using var site = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        Assert.Matches("5 pairs read, 0 orders changed. .* 5 changes By run 1 ", await TextAsync("/?run=2"));
        Assert.Contains("Added 5", await TextAsync("/changes"));
        await Db.ExecuteAsync(
            "update hsu_internal.runs set finished_at = finished_at - interval '1 day' where run_id = 1");
        Assert.Contains("0 changes", await TextAsync("/"));

        async Task<string> TextAsync(string path) => Form.TextOf(await visitor.ReadAsync(site.Url + path));
    }
}
