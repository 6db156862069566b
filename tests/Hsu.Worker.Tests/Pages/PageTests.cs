using System.Net;
using System.Text.RegularExpressions;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Pages;

public sealed partial class PageTests : IAsyncLifetime
{
    private readonly Visitor visitor = new();
    private TestDatabase db = null!;
    private Site worker = null!;

    public async ValueTask InitializeAsync()
    {
        db = await TestDatabase.CreateAsync();
        worker = await Site.StartAsync(db, "--Hsu:RunRequestsPerMinute=3");
    }

    public async ValueTask DisposeAsync()
    {
        visitor.Dispose();
        await worker.DisposeAsync();
        await db.DisposeAsync();
    }

    [Fact]
    public async Task An_empty_database_shows_how_to_load_data_and_every_page_has_the_policy_and_its_files()
    {
        Assert.Contains("hsu import pairs", await ReadAsync("/"));
        await db.AddPairAsync("bolt");
        var lists = ResultLists.All.Where(list => list.HasPage).Select(list => list.Path);
        foreach (string path in (string[])["/", .. lists, "/vendors", "/vendor?name=vendor", "/runs", "/pairs/1"])
        {
            var response = await visitor.GetAsync(worker.Url + path);
            Assert.Equal(HttpStatusCode.OK, response.StatusCode);
            Assert.StartsWith(
                "default-src 'none'; script-src 'self';",
                response.Headers.GetValues("Content-Security-Policy").Single());
        }

        var files = Files().Matches(await ReadAsync("/pairs/1")).Select(match => match.Groups[1].Value).ToList();
        Assert.Contains(files, file => file.StartsWith("/lib/chart.js/", StringComparison.Ordinal));
        foreach (string file in files)
        {
            Assert.NotEmpty(await ReadAsync(file));
        }
    }

    [Fact]
    public async Task The_overview_keeps_currencies_apart_and_stale_plans_out()
    {
        await db.AddPairAsync("a", vendor: "small");
        await db.AddPairAsync("b", Paper.Example with { MaxDeliveryQty = 400 }, vendor: "large");
        await db.AddPairAsync("c", Paper.Example with { PackSize = 300 }, vendor: "european", currency: "EUR");
        await db.AddPairAsync("d", vendor: "broken");
        await db.RunAsync();
        Assert.DoesNotContain("Trend", await TextAsync("/"));
        await db.ExecuteAsync("update hsu.pairs set setup_cost = null where product = 'd'");
        await db.RunAsync();

        string dollars = await TextAsync("/"), euros = await TextAsync("/?currency=EUR");

        Assert.Matches("lot for lot 52,162.79 USD a year, on 2 plans .* 8,084.83 EUR a year, on 1 plan ", dollars);
        Assert.Matches("Exceptions 1 pair .* Stale plans 1 plan .* Run 2 succeeded", dollars);
        Assert.Matches(
            @"lot for lot [^A-Z]+ 59,490.6. Against [^A-Z]+ 52,162.79 The buyer's own part of either ", dollars);
        Assert.Matches(
            @"lot large 1 12,010.88 USD (buyer \S+) 44,834.96 USD \1 " +
            "small 1 3,117.22 USD buyer 3,472.27 7,327.83 USD buyer 3,472.27 Savings",
            dollars);
        Assert.Matches("lot for lot european 1 [0-9,.]+ EUR (buyer [0-9,.]+) 8,084.83 EUR \\1 Savings", euros);
        Assert.Matches("d stale broken .* 1 plan ", await TextAsync("/plans?stale=true"));
        Assert.Contains("Missing value keeps a stale plan Setup cost", await TextAsync("/exceptions"));
    }

    [Fact]
    public async Task A_search_keeps_its_sort_from_page_to_page_and_downloads_whole()
    {
        for (int i = 1; i <= 60; i++)
        {
            await db.AddPairAsync($"=bolt {i}", Paper.Example with { SetupCost = 10 * i });
        }

        await db.AddPairAsync("nut");
        await db.RunAsync();

        string first = await ReadAsync("/plans?q=BOLT&sort=-total_cost");
        string second = await ReadAsync(WebUtility.HtmlDecode(NextLink().Match(first).Groups[1].Value));
        var download = await visitor.GetAsync($"{worker.Url}/plans?handler=csv&q=BOLT");

        Assert.Equal(
            Enumerable.Range(1, 60).Reverse().Select(id => $"{id}"),
            PairLinks().Matches(first + second).Select(link => link.Groups[1].Value));
        Assert.DoesNotMatch(NextLink(), second);
        Assert.Equal("plans.csv", download.Content.Headers.ContentDisposition!.FileName);
        using var hsu = new HsuCli(db);
        string all = (await hsu.RunAsync("plans", "--format", "csv")).Output;
        Assert.Equal(
            all[..all.IndexOf("61,nut", StringComparison.Ordinal)], await download.Content.ReadAsStringAsync());
        Assert.Equal(all, await ReadAsync("/plans?handler=csv"));
        Assert.StartsWith("pair_id,product,", await ReadAsync("/exceptions?handler=csv"));
    }

    [Fact]
    public async Task A_wrong_address_or_question_gets_a_page_that_says_so()
    {
        await db.AddPairAsync("bolt");

        Assert.Contains("<h1>There is no such page", await ReadAsync("/pairs/2", HttpStatusCode.NotFound));
        Assert.Contains("<h1>There is no such page", await ReadAsync("/list", HttpStatusCode.NotFound));
        Assert.Contains("<h1>Warnings</h1>", await ReadAsync("/WARNINGS/"));
        await ReadAsync("/recompute", HttpStatusCode.MethodNotAllowed);
        Assert.Contains("No plan matches", await ReadAsync("/plans?q=%00&vendor=%00&from=x&sort=--&back=2"));
    }

    [Fact]
    public async Task Recomputing_needs_the_forms_token_and_obeys_the_rate_limit()
    {
        await db.AddPairAsync("bolt");
        await db.AddPairAsync("nut");
        string page = await ReadAsync("/pairs/2"), url = $"{worker.Url}/recompute?pair=2";

        var forged = await visitor.PostAsync(url, page: "");
        var mistyped = await visitor.PostAsync($"{url}x", page);
        var accepted = await visitor.PostAsync(url, page);
        var excess = await visitor.PostAsync(url, page);

        Assert.Contains("The form has expired.", await forged.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.NotFound, mistyped.StatusCode);
        Assert.Equal("/pairs/2?run=1", $"{accepted.Headers.Location}");
        Assert.Equal(HttpStatusCode.TooManyRequests, excess.StatusCode);
        await db.UntilAsync("select status = 'succeeded' from hsu.runs");
        Assert.Contains("1 succeeded pages or API by 127.0.0.1 product \"nut\"", await TextAsync("/runs"));
    }

    [Fact]
    public async Task Without_its_database_a_page_or_a_download_says_why()
    {
        await db.Server.AdministerAsync($"""
            alter database {db.Name} allow_connections false;
            select pg_terminate_backend(pid) from pg_stat_activity where datname = '{db.Name}'
            """);
        db.Database.Source.Clear();

        foreach (string path in new[] { "/", "/plans?handler=csv" })
        {
            Assert.Contains(
                "<h1>The database cannot be used", await ReadAsync(path, HttpStatusCode.ServiceUnavailable));
        }
    }

    [GeneratedRegex("<(?:script|link)[^>]* (?:src|href)=\"([^\"]+)\"")]
    private static partial Regex Files();

    [GeneratedRegex("href=\"([^\"]+)\">Next<")]
    private static partial Regex NextLink();

    [GeneratedRegex("href=\"/pairs/([0-9]+)\"")]
    private static partial Regex PairLinks();

    private Task<string> ReadAsync(string path, HttpStatusCode status = HttpStatusCode.OK) =>
        visitor.ReadAsync(worker.Url + path, status);

    private async Task<string> TextAsync(string path) => Form.TextOf(await ReadAsync(path));
}
