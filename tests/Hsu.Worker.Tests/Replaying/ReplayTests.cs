using System.Net;
using System.Text.Json;
using Hsu.Worker.Tests.Pages;
using Hsu.Worker.Tests.Upgrades;

namespace Hsu.Worker.Tests.Replaying;

public sealed class ReplayTests : DatabaseTest
{
    /// <summary>
    /// Today's reorder point is ample for the clip and far too low for the washer, whose use trebles in April. The nut
    /// has no usage, and the bolt no settings of today.
    /// </summary>
    private const string Company = """
        update hsu.pairs set unit_cost = 10, lead_time_days = 14, fill_rate = 0.95, max_interval_days = 30;
        update hsu.pairs set current_delivery_qty = 300,
            current_reorder_point = case product when 'clip' then 900 else 50 end
        where product <> 'bolt';
        insert into hsu.usage (product, buyer, used_on, qty)
        select product, buyer, day, (5 + extract(day from day)::integer % 11)
                                    * case when product <> 'bolt' and day >= '2026-04-01' then 3 else 1 end
        from hsu.pairs, generate_series(date '2025-01-01', '2026-06-30', '1 day') day where product <> 'nut'
        """;

    private static readonly string[] HalfYear = ["replay", "--as-of", "2026-07-15"];

    [Fact]
    public async Task Both_policies_stand_side_by_side_their_totals_equal_their_items_and_nothing_is_stored()
    {
        await AddCompanyAsync();
        var before = await Contents.ReadAsync(Db);

        var outcome = await Cli.RunAsync([.. HalfYear, "--format", "json"]);
        var items = (await Cli.RunAsync([.. HalfYear, "--by-item", "--format", "json"])).Json();

        var totals = outcome.Json();
        Assert.Equal(
            "policy currency items fill_rate items_short mean_stock_value deliveries trucks buyer_cost",
            string.Join(' ', totals[0].EnumerateObject().Select(column => column.Name)));
        Assert.Equal(["current", "hsu"], totals.Select(row => row.GetProperty("policy").GetString()));
        Assert.Equal(["clip", "washer"], items.Select(row => row.GetProperty("product").GetString()));
        foreach (string figure in (string[])["mean_stock_value", "deliveries", "buyer_cost"])
        {
            Assert.Equal(Number(totals[0], figure), items.Sum(row => Number(row, $"current_{figure}")), 1e-6);
            Assert.Equal(Number(totals[1], figure), items.Sum(row => Number(row, figure)), 1e-6);
        }

        Assert.Contains("Replayed 2 items from 2026-01-01 to 2026-06-30.", outcome.Errors);
        Assert.Contains("Left out 1 item with no usage.", outcome.Errors);
        Assert.Contains("Left out 1 item with no current_delivery_qty or current_reorder_point", outcome.Errors);
        Assert.Contains("A replay cannot know", outcome.Errors);
        await before.AssertKeptAsync(Db);

        // Hsu cannot foresee April, which today's large reserve of clips happens to cover.
        Assert.Contains(
            "Hsu does worse than today's practice on service",
            (await Cli.RunAsync([.. HalfYear, "--product", "clip"])).Exits(0).Errors);
    }

    [Fact]
    public async Task The_first_month_is_planned_as_a_run_plans_it_and_later_usage_changes_nothing()
    {
        await AddCompanyAsync();
        await Db.ExecuteAsync(
            """
            insert into hsu.lanes (currency, weekdays, truck_cost) values ('USD', 'Tue', 400);
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, ordered_on, received_qty, rejected_qty)
            select pair_id, lot, date '2026-01-01' - lot * 20, date '2026-01-01' - lot * 22, 300, lot
            from hsu.pairs, generate_series(1, 9) lot;
            insert into hsu.pins (pair_id, deliveries) select pair_id, 2 from hsu.pairs where product = 'bolt'
            """);
        (await Cli.RunAsync("run", "--as-of", "2026-01-01")).Exits(0);
        string[] firstDay =
            ["replay", "--product", "bolt", "--from", "2026-01-01", "--as-of", "2026-01-02", "--format", "json"];

        // It starts half a delivery above the reorder point, and the day's use is 6.
        Assert.Equal(
            await Db.SingleAsync<double>(
                """
                select 10 * (reorder_point - 6 + delivery_qty / 2 * (
                    1 - (1 - defect_rate) * false_reject_rate - defect_rate * (1 - false_accept_rate)))
                from hsu.current_plans where product = 'bolt'
                """),
            Number((await Cli.RunAsync(firstDay)).Json()[0], "mean_stock_value"),
            1e-6);

        string[] quarter = ["replay", "--from", "2026-01-01", "--as-of", "2026-04-01", "--by-item", "--format", "csv"];
        string before = (await Cli.RunAsync(quarter)).Exits(0).Output;
        await Db.ExecuteAsync("update hsu.usage set qty = 1000 where used_on >= '2026-04-01'");
        Assert.Equal(before, (await Cli.RunAsync(quarter)).Output);
    }

    [Fact]
    public async Task Varying_the_fill_rate_gives_a_row_for_each_target()
    {
        await AddCompanyAsync();

        var rows = (await Cli.RunAsync([.. HalfYear, "--vary", "fill_rate=0.9,0.999", "--format", "json"])).Json();

        Assert.Equal(["", "0.9", "0.999"], rows.Select(row => $"{row.GetProperty("target_fill_rate")}"));
        Assert.True(Number(rows[1], "mean_stock_value") < Number(rows[2], "mean_stock_value"));
    }

    [Fact]
    public async Task What_cannot_be_replayed_is_said()
    {
        await Db.AddPairAsync("clip");
        Assert.Contains("no item has usage by then", (await Cli.RunAsync(HalfYear)).Exits(0).Errors);

        await Db.ExecuteAsync(
            "insert into hsu.usage (product, buyer, used_on, qty) values ('clip', 'buyer', '2020-05-04', 9)");
        Assert.Contains("the usage ends on 2020-05-04", (await Cli.RunAsync(HalfYear)).Exits(0).Errors);
        Assert.Contains("1 item with no lead time", (await Cli.RunAsync("replay", "--as-of", "2020-06-01")).Errors);
        await Db.ExecuteAsync("update hsu.pairs set lead_time_days = 3");
        foreach (var (option, value, expected) in new[]
        {
            ("--from", "2020-06-01", "not before 2020-06-01"), ("--vary", "deliveries=2", "cannot vary deliveries"),
            ("--vary", "fill_rate=95", "fill_rate is 95"), ("--vendor", "nobody", "nobody"),
        })
        {
            Assert.Contains(
                expected, (await Cli.RunAsync("replay", "--as-of", "2020-06-01", option, value)).Exits(2).Errors);
        }
    }

    [Fact]
    public async Task The_page_draws_the_price_of_service_and_links_the_worst_items()
    {
        await AddCompanyAsync();
        await using var site = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        string url = await StartAsync(visitor, site), page = "";
        await Wait.UntilAsync(async () => (page = await visitor.ReadAsync(url)).Contains("Replayed 2 items"));

        Assert.Contains("The ring is today", page);
        Assert.Matches("(?s)Where Hsu does worst.*href=\"/pairs/1\">clip<.*href=\"/pairs/2\">washer<", page);
        Assert.Contains("washer", await visitor.ReadAsync($"{url}&handler=csv"));
    }

    [Fact]
    public async Task A_replay_on_the_page_shows_its_progress_and_can_be_stopped()
    {
        await AddCompanyAsync();
        await using var site = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        // The lock keeps the replay waiting.
        await using var connection = await Db.Database.OpenAsync();
        await using var blocking = await connection.BeginTransactionAsync();
        await Dapper.SqlMapper.ExecuteAsync(connection, "lock hsu.closed_days");
        string url = await StartAsync(visitor, site), page = await visitor.ReadAsync(url);
        Assert.Contains("Reading the history", page);
        Assert.Equal(url, await StartAsync(visitor, site));

        await visitor.PostAsync($"{url}&handler=Stop", page);
        await Wait.UntilAsync(async () => (await visitor.ReadAsync(url)).Contains("The replay was stopped."));
    }

    private static double Number(JsonElement row, string column) => row.GetProperty(column).GetDouble();

    private static async Task<string> StartAsync(Visitor visitor, Site site)
    {
        string form = $"{site.Url}/replay";
        var started = await visitor.PostAsync(
            form, await visitor.ReadAsync(form),
            new Dictionary<string, string> { ["asOf"] = "2026-07-15", ["triesFillRates"] = "true", ["product"] = "" });
        Assert.Equal(HttpStatusCode.Redirect, started.StatusCode);
        return $"{site.Url}{started.Headers.Location}";
    }

    private async Task AddCompanyAsync()
    {
        foreach (string product in (string[])["clip", "washer", "nut", "bolt"])
        {
            await Db.AddPairAsync(product);
        }

        await Db.ExecuteAsync(Company);
    }
}
