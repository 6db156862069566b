using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Pages;

public class WholeMorningTests : BrowserTest
{
    private const string Items = """
        Item;Supplier;Monthly usage;Standard price;Lead time
        00417;Müller;2000;6,40;10
        Door seal;Acme;500;4,50;7
        """;

    private const string Stock = """
        product,vendor,buyer,on_hand
        00417,Müller,Main plant,0
        Door seal,Acme,Main plant,3000
        """;

    [Fact]
    public async Task A_planner_goes_from_an_empty_database_to_a_downloaded_order_list()
    {
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        Page = await chromium.OpenAsync(worker.Url, width: 360);
        await Expect(Page.GetByText("There are no pairs yet")).ToBeVisibleAsync();

        // The item list has the company's own titles, and no buyer.
        await UploadAsync("Pairs", Cli.Folder.Write("items.csv", Items));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Buyer: the column is missing");
        await Expect(Field("Monthly usage")).ToHaveValueAsync("annual_demand");
        await Expect(Field("Unit of Monthly usage")).ToHaveValueAsync("per month");
        await Field("Buyer").FillAsync("Main plant");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByLabel("What would change")).ToContainTextAsync("Pairs: 2 added");
        Assert.Equal(0, await Db.SingleAsync<long>("select count(*) from hsu.pairs"));
        Assert.Equal(360, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await StoreAsync("Pairs from items.csv: 2 added");
        Assert.Equal(
            (24_000, 6.4),
            await Db.SingleAsync<(double, double)>("select annual_demand, unit_cost from hsu.pairs where pair_id = 1"));

        await LoadStarterDefaultsAsync();
        await UploadAsync("Stock", Cli.Folder.Write("stock.csv", Stock));
        await StoreAsync("Stock from stock.csv: 2 added");
        await RecomputeAsync("Run 1 succeeded: 2 pairs read, 2 orders changed.");

        await GoToAsync("Plans");
        await Link("00417").ClickAsync();
        await Link("Correct the inputs").ClickAsync();
        await Page.GetByLabel("Freight cost").FillAsync("240");
        await Button("Save and recompute").ClickAsync();
        await Expect(Page.GetByText("Run 2 has published the result.")).ToBeVisibleAsync();
        await GoToAsync("Changes");
        await Expect(Row("00417")).ToContainTextAsync("Freight cost");

        await Link("00417").ClickAsync();
        await Link("Pin the plan").ClickAsync();
        await Page.GetByLabel("Size of a delivery").FillAsync("1,200");
        await Page.GetByLabel("Reason").FillAsync("One pallet");
        await Button("Pin and recompute").ClickAsync();
        await Expect(Page.GetByText("Run 3 has published the result.")).ToBeVisibleAsync();
        await GoToAsync("Changes");
        await Expect(Row("00417")).ToContainTextAsync("→ 1,200");

        await GoToAsync("Orders");
        var order = RowsOf(await DownloadAsync("Download workbook"))[0];
        Assert.Equal(["00417", "Müller", 1200.0], new[] { order["product"], order["vendor"], order["order_qty"] });
        Assert.Empty(chromium.Complaints);
    }
}
