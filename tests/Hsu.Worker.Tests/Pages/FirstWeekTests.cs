using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Pages;

/// <summary>A company tries Hsu on its own exports, without a terminal.</summary>
public class FirstWeekTests : BrowserTest
{
    // No item states a demand. Today's reorder points cover a third of the use over the lead time.
    private const string Items = """
        Item,Supplier,Plant,unit_cost,lead_time_days,fill_rate,current_reorder_point,current_delivery_qty
        Hinge,Acme,Depot,6.40,14,0.98,300,2000
        Bracket,Acme,Depot,1.15,14,0.98,300,2000
        Seal,Acme,Depot,4.50,14,0.98,300,2000
        """;

    private const string Counts = """
        Item,Plant,On hand
        Hinge,Depot,200
        Bracket,Depot,0
        Seal,Depot,0
        """;

    private static readonly string[] Products = ["Hinge", "Bracket", "Seal"];
    private static readonly DateOnly Today = DateOnly.FromDateTime(DateTime.UtcNow);

    [Fact]
    public async Task A_planner_goes_from_an_empty_database_through_a_replay_to_a_shortage_and_one_trucks_order()
    {
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        Page = await chromium.OpenAsync(worker.Url, width: 1024);
        await LoadAsync("Pairs", "items.csv", Items, "3 added");
        await LoadStarterDefaultsAsync();
        await LoadAsync("Usage", "history.csv", History(), "54 added");
        await LoadAsync("Stock", "counts.csv", Counts, "3 added");
        await LoadAsync("Lanes", "lanes.csv", "vendor,weekdays\nAcme,Tue", "1 added");
        await LoadAsync(
            "Open orders", "orders.csv",
            $"PO Number,Item,Supplier,Plant,Due date,Open qty\nPO-17,Hinge,Acme,Depot,{Today.AddDays(40):O},9000",
            "1 added");
        await RecomputeAsync("Run 1 succeeded: 3 pairs read");

        await GoToAsync("Replay");
        await Button("Replay").ClickAsync();
        await Expect(Page.GetByText("better on service")).ToBeVisibleAsync();
        await Expect(Page.GetByLabel("Where Hsu does worst in USD").GetByRole(AriaRole.Link)).ToHaveCountAsync(3);

        // The open order covers the hinges' need, but comes long after the shelf is empty.
        await GoToAsync("Overview");
        var shortage = Page.GetByLabel("What will run short").Locator("tbody tr", new() { HasText = "Hinge" });
        await Expect(shortage).ToContainTextAsync("PO-17");
        await shortage.GetByRole(AriaRole.Link, new() { Name = "Hinge" }).ClickAsync();
        await Expect(Page.Locator("#deliveries")).ToContainTextAsync("PO-17");
        await Expect(Page.Locator("#deliveries canvas")).ToBeVisibleAsync();

        // So the first truck carries the other two products, and no hinges.
        await GoToAsync("Orders");
        await Page.GetByLabel("Trucks to order").GetByRole(AriaRole.Link).First.ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToContainTextAsync("Truck on Tue");
        var order = RowsOf(await DownloadAsync("Download workbook"));
        var scheduled = await Db.QueryAsync<(string Product, double Qty)>(
            """
            select product, sum(qty) from hsu.delivery_schedule
            where arrives_on = (select min(arrives_on) from hsu.trucks) group by product order by product
            """);
        Assert.Equal(["Bracket", "Seal"], scheduled.Select(line => line.Product));
        Assert.Equal(scheduled, order.Select(line => ((string)line["product"], (double)line["qty"])).Order());
        Assert.Empty(chromium.Complaints);
    }

    /// <summary>A report with a column for each of the last 18 months, in which every item uses about 2,000.</summary>
    private static string History()
    {
        var random = new Random(1);
        var months = Enumerable.Range(-18, 18).Select(Today.AddMonths).ToList();
        return string.Join('\n', Products
            .Select(product => $"{product},Depot,{string.Join(',', months.Select(_ => random.Next(1600, 2400)))}")
            .Prepend($"Item,Plant,{string.Join(',', months.Select(month => $"{month:MMM yyyy}"))}"));
    }

    private async Task LoadAsync(string table, string file, string text, string outcome)
    {
        await UploadAsync(table, Cli.Folder.Write(file, text));
        await StoreAsync(outcome);
    }
}
