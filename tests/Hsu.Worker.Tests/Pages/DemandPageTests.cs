using System.Net;
using System.Text.RegularExpressions;
using Hsu.Data.Editing;

namespace Hsu.Worker.Tests.Pages;

/// <summary>The demand of a pair in explain, in what-if, in the list of forecasts and on its pages.</summary>
public sealed partial class DemandPageTests : DatabaseTest
{
    private static readonly DateOnly Month = new(DateTime.UtcNow.Year, DateTime.UtcNow.Month, 1);

    [Fact]
    public async Task Explain_says_where_demand_and_lead_time_come_from_and_what_if_overrules_them()
    {
        using var hsu = new HsuCli(Db);
        await AddItemAsync();
        await Db.AddPairAsync("bolt", Paper.Example with { DemandShare = 1 }, vendor: "second");
        await Db.ExecuteAsync(
            """
            update hsu.usage set qty = 1600 where used_on = (select max(used_on) from hsu.usage);
            update hsu.pairs set demand_share = 3, lead_time_days = 7, service_level = 0.99, max_safety_days = 2
            where pair_id = 1;
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, ordered_on, received_qty, rejected_qty)
            select 1, days, current_date - 5, current_date - 5 - days, 100, 4 from unnest('{18,20,22}'::int[]) days
            """);
        (await hsu.RunAsync("run")).Exits(0);

        string said = Flat((await hsu.RunAsync("explain", "bolt", "vendor")).Exits(0).Output);
        var rows = (await hsu.RunAsync(
            "what-if", "bolt", "vendor", "--vary", "annual_demand=8000,8000", "--vary", "demand_share=3,1",
            "--set", "lead_time_days=10", "--format", "json")).Json();

        Assert.Contains("This is the published plan", said);
        Assert.Contains("from 13 months of usage. The item is steady. The stated annual_demand of 50,000 is not", said);
        Assert.Contains(
            "off by 50 units on average, where a month's use was 1,050. On balance it was 50 too low", said);
        Assert.Contains("The item has 1 other vendor, and this pair supplies 75% of its demand", said);
        Assert.Contains("3 lots, which took 20 days from order to inspection, with a deviation of 2.", said);
        Assert.Contains("capped by max_safety_days 2. Holding this pair's share of it", said);
        Assert.Equal([6000, 4000], rows.Select(row => row.GetProperty("planned_demand").GetDouble()));
        Assert.Matches(
            @"planned_demand.* 6,000\.00 .* 3,000\.00 ",
            Flat((await hsu.RunAsync("what-if", "bolt", "vendor", "--vary", "annual_demand=8000,4000")).Output));
        Assert.Equal(10, rows[0].GetProperty("planned_lead_time_days").GetDouble());
    }

    [Fact]
    public async Task A_stated_spread_that_is_too_large_points_to_usage()
    {
        using var hsu = new HsuCli(Db);
        await Db.AddPairAsync("bolt", Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 600, FillRate = 0.95 });
        await using var site = await Site.StartAsync(Db);

        string said = Flat((await hsu.RunAsync("explain", "bolt")).Exits(0).Output);
        string page = Flat(await site.Http.GetStringAsync("/pairs/1"));

        Assert.Matches("daily_demand_sd 600 is too large for the normal curve .* with hsu import usage", said);
        Assert.Matches("is too large for the normal curve .* usage on the Data page", page);
    }

    [Fact]
    public async Task A_planner_overrules_a_month_and_gives_it_back()
    {
        using var hsu = new HsuCli(Db);
        await AddItemAsync();
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        using var visitor = new Visitor();
        string url = $"{site.Url}/pairs/1/forecast", empty = await visitor.ReadAsync(url);

        Assert.Equal(HttpStatusCode.BadRequest, await SaveAsync(empty, "-5"));
        Assert.Equal(HttpStatusCode.Redirect, await SaveAsync(empty, "4,000"));
        Assert.Equal(HttpStatusCode.Redirect, await SaveAsync(empty, "4,000"));
        Assert.Equal(HttpStatusCode.Conflict, await SaveAsync(empty, "5,000"));
        await Db.UntilAsync("select exists (select from hsu.current_plans where planned_demand = 15000)");

        string page = Flat(await visitor.ReadAsync($"{site.Url}/pairs/1"));
        var months = (await hsu.RunAsync("forecasts", "--product", "bolt", "--format", "json")).Json();
        Assert.Contains("That is the company's own forecast for 1 month, and otherwise Hsu's forecast", page);
        Assert.Contains("""{"name":"Own forecast","style":"Ring","points":[{"x":15,"y":4000}]}""", page);
        Assert.Equal(12, months.Length);
        Assert.Equal("own_forecast", months[2].GetProperty("source").GetString());
        Assert.Contains("\"qty\":4000", await site.Http.GetStringAsync("/api/forecasts?buyer=buyer&pattern=steady"));

        Assert.Equal(HttpStatusCode.Redirect, await SaveAsync(await visitor.ReadAsync(url), ""));
        await Db.UntilAsync("select exists (select from hsu.current_plans where planned_demand = 12000)");

        async Task<HttpStatusCode> SaveAsync(string form, string qty)
        {
            using var response = await visitor.PostAsync(url, form, new Dictionary<string, string>
            {
                ["seen"] = WebUtility.HtmlDecode(Seen().Match(form).Groups[1].Value),
                ["save"] = "yes",
                [StoredValues.OwnForecast(Month.AddMonths(2))] = qty,
            });
            return response.StatusCode;
        }
    }

    private static string Flat(string text) => Spaces().Replace(WebUtility.HtmlDecode(text), " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("name=\"seen\" value=\"([^\"]*)\"")]
    private static partial Regex Seen();

    /// <summary>The paper's pair, with 1,000 units used in each of the last thirteen months.</summary>
    private async Task AddItemAsync()
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync(
            """
            insert into hsu.usage (product, buyer, used_on, days, qty)
            select 'bolt', 'buyer', @month::date - back * interval '1 month', 28, 1000 from generate_series(1, 13) back
            """,
            new { month = Month.ToString("O") });
    }
}
