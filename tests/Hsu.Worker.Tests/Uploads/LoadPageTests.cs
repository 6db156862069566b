using System.Net;
using Hsu.Data.Inputs;
using Hsu.Worker.Pages.Upload;
using Hsu.Worker.Tests.Pages;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Uploads;

/// <summary>A planner checks a file, loads it, and takes it back.</summary>
public class LoadPageTests : BrowserTest
{
    private const int Items = 12;

    private const string Orders = """
        select concat_ws(' ', product, order_on, order_qty) from hsu.order_proposals order by product
        """;

    [Fact]
    public async Task A_zeroed_count_is_doubted_loaded_all_the_same_and_taken_back_and_the_orders_are_as_before()
    {
        await AddPairsAsync();
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        Page = await chromium.OpenAsync(site.Url);
        await CheckAsync(Rows("product,buyer,on_hand", n => $"P{n},Depot,{2000 + 100 * n}"));
        await Expect(Page.GetByLabel("stored all the same")).ToHaveCountAsync(0);
        await Button("Store").ClickAsync();
        await RecomputeAsync("Run 1 succeeded:");
        var before = await Db.QueryAsync<string>(Orders);
        Assert.Equal(Items, before.Count);

        await CheckAsync(Rows("product,buyer,on_hand", n => $"P{n},Depot,0"));
        await Expect(Page.GetByLabel("What would change")).ToContainTextAsync("goes to zero or empty in 12 of the 12");
        await Button("Store").ClickAsync();
        await Expect(Page.Locator("input:invalid")).ToHaveCountAsync(1);
        await Page.GetByLabel("stored all the same").CheckAsync();
        await Button("Store").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("12 changed");
        await RecomputeAsync("Run 2 succeeded:");
        Assert.Empty(before.Intersect(await Db.QueryAsync<string>(Orders)));

        await Page.GotoAsync("/data");
        await Page.GetByLabel("Undo load 2").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("would give: 12 rows changed back");
        Assert.Equal(0, await Db.SingleAsync<double>("select sum(on_hand) from hsu.stock"));
        await Button("Take it back").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("Load 2 is taken back");
        await RecomputeAsync("Run 3 succeeded:");
        Assert.Equal(before, await Db.QueryAsync<string>(Orders));
        Assert.Empty(chromium.Complaints);

        Task CheckAsync(string count) => UploadAsync("Stock", Cli.Folder.Write("count.csv", count));
    }

    [Fact]
    public async Task The_preview_shows_every_change_the_new_rows_and_what_a_colleague_set()
    {
        await AddPairsAsync();
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 51000 where product = 'P7'");
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        using var planner = new Visitor();
        string data = await planner.ReadAsync($"{site.Url}/data");
        Assert.All(InputTables.All, table => Assert.Contains($"{table.Title()} {table.Purpose}", Form.TextOf(data)));

        string sheet = Rows("product,vendor,annual_demand (per month)", n => $"P{n},Acme,{4000 + n}") + "\nNew,Acme,10";
        string held = await UploadAsync(planner, site, data, "pairs", sheet);
        string refused = await planner.ReadAsync(held);
        Assert.Contains("<option value=\"Depot\">", refused);

        (string, string)[] choices =
            [("table", "pairs"), ("column.0", "product"), ("column.1", "vendor"), ("column.2", "annual_demand")];
        await PostAsync(planner, held, refused, [.. choices, ("set.buyer", "Depot")]);
        string preview = Form.TextOf(await planner.ReadAsync(held));
        Assert.Contains("and 2 more", preview);
        Assert.All(Enumerable.Range(1, Items), n => Assert.Contains($"→ {12 * (4000 + n):N0} units a year", preview));
        Assert.Contains("New · Acme · Depot Annual demand: 120 units a year", preview);
        Assert.Matches(@"changes Annual demand: 51,000 → 48,084 [^→]* Set by \S+, \d{4}-", preview);

        // A new buyer would double every pair, and the server holds the file back without the tick.
        await PostAsync(planner, held, refused, [.. choices, ("set.buyer", "Depot 1")]);
        string doubted = await planner.ReadAsync(held);
        Assert.Contains("href=\"/rename?kind=buyer&amp;from=Depot&amp;to=Depot%201\"", doubted);
        var answer = await PostAsync(planner, $"{held}?handler=store", doubted, choices);
        Assert.EndsWith("unconfirmed=true#result", $"{answer.Headers.Location}");
        Assert.Equal(Items, await Db.SingleAsync<long>("select count(*) from hsu.pairs"));
    }

    [Fact]
    public async Task Undo_names_a_later_change_and_a_second_press_is_told_of_the_first()
    {
        await AddPairsAsync();
        string file = Cli.Folder.Write(
            "costs.csv", Rows("product,vendor,buyer,order_cost", n => $"P{n},Acme,Depot,99"));
        await Cli.RunAsync("import", "pairs", file);
        await Db.ExecuteAsync("update hsu.pairs set order_cost = 98 where product = 'P3'");
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        using var planner = new Visitor();
        string undo = $"{site.Url}/data/loads/1", preview = await planner.ReadAsync(undo);
        Assert.Contains("Order cost stays 98 per order P3 · Acme · Depot", Form.TextOf(preview));

        foreach (var answer in await Task.WhenAll(planner.PostAsync(undo, preview), planner.PostAsync(undo, preview)))
        {
            Assert.Contains("Load 1 is taken back", await answer.Content.ReadAsStringAsync());
        }

        Assert.Equal([98, 100], await Db.QueryAsync<double>("select distinct order_cost from hsu.pairs order by 1"));
        Assert.Contains("12 changed Taken back", Form.TextOf(await planner.ReadAsync($"{site.Url}/data")));
        await planner.ReadAsync($"{site.Url}/data/loads/2", HttpStatusCode.NotFound);
    }

    private static string Rows(string header, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(1, Items).Select(row).Prepend(header));

    private static async Task<string> UploadAsync(Visitor visitor, Site site, string page, string table, string text)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Visitor.TokenOf(page)), Visitor.TokenField },
            { new StringContent(table), "table" },
            { new StringContent(text), "file", "items.csv" },
        };
        return site.Url + (await visitor.PostAsync($"{site.Url}/data", form)).Headers.Location;
    }

    /// <summary>Posts the page's form with no box ticked.</summary>
    private static Task<HttpResponseMessage> PostAsync(
        Visitor visitor, string url, string page, (string, string)[] typed) => visitor.PostAsync(
        url,
        new FormUrlEncodedContent(Form.Of(page, typed).Where(field => field.Key != "confirmed")
            .Append(new(Visitor.TokenField, Visitor.TokenOf(page)))));

    private async Task AddPairsAsync()
    {
        for (int n = 1; n <= Items; n++)
        {
            await Db.AddPairAsync($"P{n}", vendor: "Acme", buyer: "Depot");
        }

        await Db.ExecuteAsync("update hsu.pairs set lead_time_days = 7");
    }
}
