using System.Text.Json;
using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Lanes;

public sealed class LaneCommandTests : DatabaseTest
{
    private static readonly string[] Json = ["--format", "json"];

    [Fact]
    public async Task Lanes_and_explain_give_the_rhythm_beside_the_other_ways_and_why_a_pair_skips_trucks()
    {
        using var hsu = await PlannedAsync(ThreePairs.Terms);

        var lane = (await hsu.RunAsync(["lanes", .. Json])).Json().Single();
        string text = await ExplainAsync("C");

        string[] columns =
            ["truck_every_days", "lane_cost", "separate_cost", "shorter_every_days", "longer_every_days"];
        Assert.Equal([14, 246_905.92, 249_678.21, 7, 21], columns.Select(column => Math.Round(Of(lane, column), 2)));
        Assert.Contains(
            "share a truck, which comes every 2 weeks, on Monday. No allowed rhythm is cheaper. " +
            "With trucks and safety stock the lane costs 246,905.92 USD a year, for 3 plans. " +
            "Planning each product alone would cost 2,772.29 USD more a year. A truck once a week would cost " +
            $"{Of(lane, "shorter_cost") - Of(lane, "lane_cost"):N2} USD more a year. " +
            "A truck every 3 weeks would cost " +
            $"{Of(lane, "longer_cost") - Of(lane, "lane_cost"):N2} USD more",
            text);
        Assert.Matches(
            @"rides every fourth truck: a delivery of 100 units lasts 58.\d+ days. " +
            "Its limits allow no smaller delivery. " +
            @"With 119.\d+ units on every fifth truck it would cost [\d.]+ USD more a year, for the extra stock.",
            text);

        await Db.ExecuteAsync("update hsu.pairs set min_delivery_qty = null, max_delivery_qty = 1200");
        Assert.Matches(
            "once a week, .* the largest delivery of A would not last. " +
            "This pair rides every .* for the extra deliveries",
            await ExplainAsync("C"));
        Assert.DoesNotContain("Its safety stock", text);
        await Db.ExecuteAsync("update hsu.pairs set lead_time_days = 14, daily_demand_sd = 2, fill_rate = 0.99");
        Assert.Matches(@"extra stock. Its safety stock, .* would then cost [\d.]+ USD less", await ExplainAsync("C"));
        await Db.ExecuteAsync("update hsu.lanes set every_weeks = 4");
        Assert.Matches("That rhythm is agreed. .* at times with several deliveries", await ExplainAsync("A"));

        async Task<string> ExplainAsync(string product) =>
            Regex.Replace((await hsu.RunAsync("explain", product)).Exits(0).Output, @"\s+", " ");
    }

    [Theory]
    [InlineData("lanes", "truck_cost", "200,50,20,900,null")]
    [InlineData("lanes", "every_weeks", "1,6,null")]
    [InlineData("pairs", "max_delivery_qty", "1200,3000")]
    [InlineData("pairs", "annual_demand", "500,55000")]
    public async Task What_if_gives_the_plan_and_the_lane_that_a_run_would(string table, string column, string values)
    {
        using var hsu = await PlannedAsync(ThreePairs.Terms);
        HashSet<double> rhythms = [];
        foreach (string value in values.Split(','))
        {
            double before = await Db.SingleAsync<double>("select lane_cost from hsu.lane_plans");
            var row = (await hsu.RunAsync(["what-if", "A", "--set", $"{column}={value}", .. Json])).Json().Single();

            string which = table == "pairs" ? "product = 'A'" : "true";
            await Db.ExecuteAsync($"update hsu.{table} set {column} = {value} where {which}");
            (await hsu.RunAsync("run")).Exits(0);

            AssertSamePlan((await hsu.RunAsync(["plans", "--product", "A", .. Json])).Json().Single(), row);
            double after = await Db.SingleAsync<double>("select lane_cost from hsu.lane_plans");
            Assert.Equal((after, after - before), (Of(row, "lane_cost"), Of(row, "lane_cost_change")));
            rhythms.Add(Of(row, "truck_every_days"));
        }

        Assert.True(rhythms.Count > 1);
    }

    [Fact]
    public async Task What_if_tries_a_lane_for_a_pair_that_is_in_none_and_refuses_terms_that_no_lane_can_have()
    {
        using var hsu = await PlannedAsync("select");

        var tried = await hsu.RunAsync(["what-if", "A", "--vary", "truck_cost=null,200", .. Json]);

        Assert.Contains("The pair is in no lane", tried.Errors);
        Assert.Equal([790.9983, 1996.8849], tried.Json().Select(row => Math.Round(Of(row, "delivery_qty"), 4)));
        Assert.Equal(246_905.92, Of(tried.Json()[1], "lane_cost"), 0.005);
        foreach (string wrong in new[] { "truck_cost=-1", "every_weeks=53", "every_weeks=1.5" })
        {
            Assert.Matches(
                wrong.Replace("=", " .*"), (await hsu.RunAsync("what-if", "A", "--set", wrong)).Exits(2).Errors);
        }
    }

    [Fact]
    public async Task A_pin_is_quoted_at_the_rhythm_that_it_leads_to()
    {
        using var hsu = await PlannedAsync(ThreePairs.Terms);

        string pinned = (await hsu.RunAsync("pin", "A", "--delivery-qty", "3000")).Exits(0).Output;
        (await hsu.RunAsync("run")).Exits(0);

        double weeks = await Db.SingleAsync<double>("select truck_every_days / 7 from hsu.lane_plans");
        Assert.Contains($"The vendor's truck then comes every {weeks} weeks, not every 2 weeks", pinned);
        Assert.Contains("The vendor's truck then comes every 2 weeks", (await hsu.RunAsync("unpin", "A")).Output);
    }

    [Fact]
    public async Task Solve_plans_lanes_as_a_run_does_with_no_database_and_doubts_a_row_that_no_pair_takes()
    {
        using var hsu = await PlannedAsync(ThreePairs.Terms);
        await Db.AddPairAsync("retired", Paper.Example with { MaxDeliveryQty = 10 }, "V");
        await Db.AddPairAsync("alone", vendor: "V", currency: "EUR");
        await Db.ExecuteAsync("update hsu.pairs set active = false where product = 'retired'");
        (await hsu.RunAsync("run")).Exits(0);
        using var offline = new HsuCli();
        string pairs = offline.Folder.Write("pairs.csv", (await hsu.RunAsync("export", "pairs")).Exits(0).Output);

        var solved = await SolveAsync("vendor,currency,weekdays,truck_cost\nV,USD,mon-fri,200\nVendr,USD,,5\n");

        var published = (await hsu.RunAsync(["plans", .. Json])).Json();
        Assert.Equal(4, solved.Json().Length);
        Assert.All(solved.Json(), row => AssertSamePlan(
            published.Single(plan => $"{plan.GetProperty("product")}" == $"{row.GetProperty("product")}"), row));
        Assert.Contains("1 lane with 26.07 trucks a year: 246,905.92 USD a year", solved.Errors);
        Assert.Contains("no pair takes the terms in 1 row of the lanes, such as that for Vendr, in USD", solved.Errors);
        Assert.Contains("no list of weekdays", (await SolveAsync("vendor,weekdays\nV,Montag\n")).Exits(2).Errors);

        Task<Outcome> SolveAsync(string lanes) =>
            offline.RunAsync(["solve", pairs, "--lanes", offline.Folder.Write("lanes.csv", lanes), .. Json]);
    }

    private static double Of(JsonElement row, string column) => row.GetProperty(column).GetDouble();

    private static void AssertSamePlan(JsonElement published, JsonElement tried) => Assert.All(
        Data.Plans.PlanColumns.Names,
        column => Assert.Equal(published.GetProperty(column).GetRawText(), tried.GetProperty(column).GetRawText()));

    private async Task<HsuCli> PlannedAsync(string terms)
    {
        await Db.AddThreePairsAsync();
        await Db.ExecuteAsync($"{terms};");
        var hsu = new HsuCli(Db);
        (await hsu.RunAsync("run")).Exits(0);
        return hsu;
    }
}
