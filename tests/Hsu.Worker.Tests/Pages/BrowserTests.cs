using Dapper;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Pages;

public class BrowserTests
{
    private const string DrawnCharts = "[...document.querySelectorAll('canvas')].filter(c => Chart.getChart(c)).length";

    [Fact]
    public async Task A_planner_signs_in_goes_from_the_overview_to_a_pair_asks_what_if_and_starts_a_run()
    {
        await using var db = await TestDatabase.CreateAsync();
        await db.AddPairAsync("bolt", vendor: "Acme");
        await db.RunAsync();
        await using var worker = await Site.StartAsync(db, "--Hsu:ApiToken=correct-horse-battery");
        await using var chromium = await Chromium.LaunchAsync();

        var page = await chromium.OpenAsync(worker.Url);
        await page.GetByLabel("Token").FillAsync("correct-horse-battery");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByLabel("Savings by currency")).ToContainTextAsync("3,117.22 USD a year");

        await Link(page, "Acme").ClickAsync();
        await Link(page, "bolt").ClickAsync();
        await Expect(page.GetByLabel("The plan", new() { Exact = true }))
            .ToContainTextAsync("7 deliveries of 791 units");
        await page.WaitForLoadStateAsync();
        Assert.Equal(5, await page.EvaluateAsync<int>(DrawnCharts));

        await page.GetByLabel("Input to vary").SelectOptionAsync("buyer_holding_cost");
        await Expect(page.GetByLabel("Values")).ToBeEmptyAsync();
        await page.GetByLabel("Values").FillAsync("2; 3; 5; 8; 10");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByLabel("The plan for each value").Locator("tbody tr"))
            .ToContainTextAsync(["199,861.53", "200,466.19", "201,358.50", "202,365.85", "202,924.52"]);
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Change in cost by buyer's holding cost" }))
            .ToBeVisibleAsync();

        // The lock lets the run start but not publish, so that the page is seen to follow it.
        await db.ExecuteAsync("update hsu.pairs set pack_size = 300");
        await Link(page, "Overview").ClickAsync();
        await using var connection = await db.Database.OpenAsync();
        await connection.ExecuteAsync("begin; lock hsu_internal.plans in share mode");
        await page.GetByRole(AriaRole.Button, new() { Name = "Recompute now" }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("Run 2 is running.");
        await connection.ExecuteAsync("rollback");
        await Expect(page.GetByRole(AriaRole.Status))
            .ToHaveTextAsync("Run 2 succeeded: 1 pair read, 1 order changed.");
        await Expect(page.GetByLabel("Savings by currency")).ToContainTextAsync("8,084.83 USD a year");
        Assert.Empty(chromium.Complaints);
    }

    [Fact]
    public async Task Odd_names_show_and_link_as_text_and_no_page_is_wider_than_a_phone()
    {
        const string Markup = "<script>alert(1)</script>\"><img src=x onerror=alert(2)>";
        string[] names = [Markup, "a/b?c#d&e=%2F+", new string('W', 120)];
        await using var db = await TestDatabase.CreateAsync();
        foreach (string name in names)
        {
            await db.AddPairAsync(name, vendor: name, buyer: name, currency: "</canvas><u>");
        }

        await db.AddPairAsync(Markup, Paper.Example with { SetupCost = null });
        await db.ExecuteAsync("insert into hsu.inspections values (1, @Markup, '2020-01-01', 10, 1)", new { Markup });
        await db.RunAsync();
        await db.RunAsync(new(Product: Markup));
        await db.ExecuteAsync(
            "insert into hsu.defaults (vendor, input, value) select vendor, 'pack_size', 1 from hsu.pairs");
        await db.ExecuteAsync("insert into hsu.stock (pair_id, on_hand) select pair_id, 1e300 from hsu.pairs");
        await using var worker = await Site.StartAsync(db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        var page = await chromium.OpenAsync(worker.Url, width: 320);

        foreach (string name in names)
        {
            await Link(page, "Overview").ClickAsync();
            await Link(page, name).ClickAsync();
            await Expect(page.GetByText("1 plan", new() { Exact = true })).ToBeVisibleAsync();
            await AssertSoundAsync();
            await Link(page, name).ClickAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync(name);
            await AssertSoundAsync();
        }

        string asked = Uri.EscapeDataString(Markup);
        string[] paths =
        [
            "/", "/exceptions", "/changes?run=1", "/orders", "/vendors", $"/proposal?name={asked}", "/runs",
            $"/plans?q={asked}", $"/pairs/4?vary={asked}&values={asked}", "/alerts", "/deliveries",
            "/defaults", $"/defaults/edit?input=pack_size&vendor={asked}", "/defaults/new", $"/rename?old={asked}",
            "/pairs/3/edit", "/pairs/3/pin",
        ];
        foreach (string path in paths)
        {
            await page.GotoAsync(path);
            await AssertSoundAsync();
        }

        // Enter only shows the plan. It is the second button that saves.
        await page.GetByLabel("Deliveries a batch").FillAsync("3");
        await page.GetByLabel("Reason").FillAsync(Markup);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByText("Nothing is saved yet.")).ToBeVisibleAsync();
        await AssertSoundAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Pin and recompute" }).PressAsync("Enter");
        await Expect(page.GetByText("has published the result")).ToBeVisibleAsync();
        await Expect(page.GetByLabel("The plan", new() { Exact = true })).ToContainTextAsync($"for good: {Markup}");
        await AssertSoundAsync();
        Assert.Empty(chromium.Complaints);

        async Task AssertSoundAsync()
        {
            await page.WaitForLoadStateAsync();
            Assert.Equal(0, await page.Locator("main :is(script, img, u)").CountAsync());
            int width = await page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.True(width <= 320, $"{page.Url} is {width} pixels wide.");
        }
    }

    private static ILocator Link(IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });
}
