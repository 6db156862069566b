using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Runs;

public sealed class UsageRunTests : DatabaseTest
{
    private const string Latest =
        "select cause from hsu.plan_changes where run_id = (select max(run_id) from hsu.runs) order by pair_id";

    private const string Demand = "select planned_demand, demand_source from hsu.current_plans";

    /// <summary>1,000 units in each of the twelve months before that of <see cref="InProcess.Today"/>.</summary>
    private const string Year = """
        insert into hsu.usage
        select 'p', 'buyer', month, (month + interval '1 month')::date - month::date, 1000
        from generate_series(timestamp '2025-06-01', '2026-05-01', '1 month') month
        """;

    [Fact]
    public async Task Usage_moves_a_plan_once_a_month_or_when_the_past_is_corrected_and_the_cause_says_which()
    {
        await Db.AddPairAsync("p");
        await Db.AddPairAsync("other");
        await Db.RunAsync();

        await Db.ExecuteAsync(Year);
        Assert.Equal(1, (await Db.RunAsync()).PairsRecomputed);
        Assert.Equal(
            "planned_demand 50000 → 12000: usage was loaded or corrected", await Db.SingleAsync<string>(Latest));

        await Db.ExecuteAsync("insert into hsu.usage values ('p', 'buyer', '2026-06-30', 1, 3000)");
        await Db.ExecuteAsync("update hsu.usage set qty = qty");
        Assert.Equal(0, (await Db.RunAsync()).PairsRecomputed);

        Assert.Equal(1, (await Db.RunLaterAsync(1)).PairsRecomputed);
        Assert.EndsWith(": a new month of usage", await Db.SingleAsync<string>(Latest));
        Assert.Equal(
            (12, new DateOnly(2026, 7, 1), "usage"),
            await Db.SingleAsync<(int, DateOnly, string)>(
                "select count(*), min(month), max(source) from hsu.forecasts"));

        await Db.ExecuteAsync("insert into hsu.own_forecasts values ('p', 'buyer', '2026-08-01', 9000)");
        await Db.RunLaterAsync(1);
        Assert.EndsWith(": an own forecast was changed", await Db.SingleAsync<string>(Latest));
        Assert.Equal(
            await Db.SingleAsync<double>("select sum(qty) from hsu.forecasts"),
            await Db.SingleAsync<double>(
                "select planned_demand from hsu.current_plans where demand_source = 'own_forecast'"),
            1e-6);

        await Db.ExecuteAsync("truncate hsu.usage, hsu.own_forecasts");
        await Db.RunLaterAsync(1);
        Assert.Equal([(50_000, "stated"), (50_000, "stated")], await Db.QueryAsync<(double, string)>(Demand));
        Assert.Empty(await Db.QueryAsync<string>("select product from hsu.forecasts"));
    }

    [Fact]
    public async Task A_stated_demand_holds_until_there_are_enough_months_and_a_feed_that_stops_is_named()
    {
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync($"{Year}; insert into hsu.usage values ('no pair', 'buyer', '2026-05-31', 1, 5)");

        await Db.RunAsync(null, "Hsu:Usage:MinMonths=13");
        Assert.Equal((50_000, "stated"), await Db.SingleAsync<(double, string)>(Demand));
        Assert.Equal(24, await Db.SingleAsync<int>("select count(*) from hsu.forecasts"));

        await Db.RunAsync();
        Assert.Equal("Hsu:Usage:MinMonths 13 → 6", await Db.SingleAsync<string>(Latest));

        await Db.RunLaterAsync(15);
        Assert.Empty(await Db.QueryAsync<string>("select code from hsu.plan_warnings"));
        await Db.RunLaterAsync(16);
        Assert.Equal("old_usage", await Db.SingleAsync<string>("select code from hsu.plan_warnings"));
        Assert.Equal(12_000, await Db.SingleAsync<double>("select planned_demand from hsu.current_plans"), 1e-6);
    }

    [Fact]
    public async Task Two_vendors_divide_a_demand_by_their_shares_and_a_run_of_one_replans_both()
    {
        await Db.AddPairAsync("p", vendor: "A");
        await Db.AddPairAsync("p", vendor: "B");
        await Db.RunAsync();
        Assert.Equal(["shared_item", "shared_item"], await Db.QueryAsync<string>("select code from hsu.plan_warnings"));

        await Db.ExecuteAsync("update hsu.pairs set demand_share = 110 - 40 * pair_id");
        await Db.RunAsync(new PairFilter(Vendor: "A"));
        Assert.Equal(
            [(6, 715.0656m), (5, 517.3029m)],
            await Db.QueryAsync<(int, decimal)>(
                "select deliveries, round(delivery_qty::numeric, 4) from hsu.current_plans order by pair_id"));
        Assert.Empty(await Db.QueryAsync<string>("select code from hsu.plan_warnings"));

        await Db.ExecuteAsync("delete from hsu.pairs where vendor = 'A'");
        await Db.RunAsync();
        Assert.Equal(
            ["the pair was deleted", "item_share 30% → 100%: the item is shared otherwise among its vendors"],
            await Db.QueryAsync<string>(Latest));
    }

    [Fact]
    public async Task The_lead_time_comes_from_the_lots_and_one_pair_is_read_as_the_run_planned_it()
    {
        long id = await Db.AddPairAsync("p", Paper.Example with { LeadTimeDays = 7, FillRate = 0.95, DemandShare = 3 });
        await Db.AddPairAsync("p", Paper.Example with { DemandShare = 1 }, vendor: "second");
        await Db.ExecuteAsync(
            $"""
            {Year};
            insert into hsu.lanes (vendor, every_weeks) values ('vendor', 2);
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty, ordered_on)
            select 1, n, '2026-06-01', 100, 2, date '2026-06-01' - 10 * n from generate_series(1, 3) n
            """);
        await Db.RunAsync();

        Assert.Equal((20, 9000, 14), await Db.SingleAsync<(double, double, double)>(
            "select planned_lead_time_days, round(planned_demand), truck_every_days " +
            "from hsu.current_plans where pair_id = 1"));
        Assert.Contains("lead_time_differs", await Db.QueryAsync<string>("select code from hsu.plan_warnings"));
        var name = (await new PairFinder(Db.Database).FindAsync(id, default))!;
        var state = await PairState.ReadAsync(Db.Database, name, new(InProcess.Today, 365), 3, 6, default);
        Assert.Equal(new LeadTime(20, 10, 3), state.Scenario.LotsLeadTime);
        Assert.True(state.Published.Holds(state.Scenario.Plan().Plan, "USD"));
    }

    [Fact]
    public async Task The_inputs_show_the_whole_items_demand_as_planned_and_the_defaults_follow_it()
    {
        const string Inputs = """
            select round(annual_demand), round(production_rate), daily_demand_sd = 40, defaulted_inputs, demand_share
            from hsu.pair_inputs order by pair_id
            """;
        var inputs = Paper.Example with { ProductionRate = null, DailyDemandSd = 40 };
        await Db.AddPairAsync("p", inputs with { DemandShare = 3 });
        await Db.AddPairAsync("p", inputs with { DemandShare = 1, AnnualDemand = null }, vendor: "second");
        await Db.ExecuteAsync(
            $"""
            {Year};
            insert into hsu.defaults (input, value, times)
            values ('production_rate', 5, 'annual_demand'), ('annual_demand', 700, null)
            """);
        Assert.Equal(
            [(50_000, 250_000, true, "production_rate", 3), (700, 3500, true, "annual_demand,production_rate", 1)],
            await Db.QueryAsync<(int, int, bool, string, int)>(Inputs));

        await Db.RunAsync();
        Assert.Equal(
            [(12_000, 60_000, false, "production_rate", 3), (12_000, 60_000, false, "production_rate", 1)],
            await Db.QueryAsync<(int, int, bool, string, int)>(Inputs));
    }

    [Fact]
    public async Task A_feed_in_the_wrong_unit_is_shown_by_a_dry_run_and_held_with_its_forecasts()
    {
        const string Forecast = "select round(sum(qty)) from hsu.forecasts", Guard = "Hsu:Guard:MaxUpsetShare=0.2";
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync(
            $"""
            {Year};
            create table copies as select n, p.* from hsu.pairs p, generate_series(2, 12) n;
            update copies set pair_id = n, product = 'p' || n;
            alter table copies drop n;
            insert into hsu.pairs overriding system value table copies;
            insert into hsu.usage select c.product, u.buyer, used_on, days, qty from copies c, hsu.usage u
            """);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.usage set qty = qty / 12");

        var dry = await Cli.RunAsync("run", "--dry-run", "--as-of", "2026-06-30", "--format", "json", $"--{Guard}");
        Assert.Equal(
            Enumerable.Repeat("planned_demand 12000 → 1000: usage was loaded or corrected", 12),
            dry.Json().Select(row => row.GetProperty("cause").GetString()));
        var held = await Assert.ThrowsAsync<RunHeldException>(() => Db.RunAsync(null, Guard));
        Assert.Contains("The commonest causes: usage was loaded or corrected (12).", held.Message);
        Assert.Equal(144_000, await Db.SingleAsync<int>(Forecast));

        Assert.Equal(12, (await Db.RunAsync()).OrdersChanged);
        Assert.Equal(12_000, await Db.SingleAsync<int>(Forecast));
    }

    [Theory]
    [InlineData("update hsu.pairs set change_threshold = 0.01", "kept", 0)]
    [InlineData("insert into hsu.pins values (1, 2, 400)", "pinned", 0)]
    [InlineData("select;", "optimal", 1)]
    public async Task A_threshold_and_a_pin_hold_an_order_through_a_new_month(string setUp, string basis, int changed)
    {
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync($"{Year}; insert into hsu.usage values ('p', 'buyer', '2026-06-01', 30, 1400); {setUp}");
        await Db.RunAsync();

        var month = await Db.RunLaterAsync(1);
        Assert.Equal((1, changed), (month.PairsChanged, month.OrdersChanged));
        Assert.Equal(
            (basis, true),
            await Db.SingleAsync<(string, bool)>("select basis, planned_demand > 12100 from hsu.current_plans"));
    }

    [Fact]
    public async Task The_cause_names_the_lots_when_they_give_a_lead_time_and_when_they_cease_to()
    {
        await Db.AddPairAsync("p", Paper.Example with { LeadTimeDays = 7 });
        await Db.ExecuteAsync(
            "insert into hsu.inspections select 1, n, '2026-06-01', 100, 4 from generate_series(1, 3) n");
        await Db.RunAsync();

        await Db.ExecuteAsync("update hsu.inspections set ordered_on = inspected_on - 20");
        await Db.RunAsync();
        Assert.Equal("planned_lead_time_days 7 → 20: the lead times of 3 lots", await Db.SingleAsync<string>(Latest));

        await Db.ExecuteAsync("update hsu.inspections set ordered_on = null where lot_ref = '1'");
        await Db.RunAsync();
        Assert.Equal(
            "planned_lead_time_days 20 → 7: too few lots with a day of order", await Db.SingleAsync<string>(Latest));
    }

    [Fact]
    public async Task Each_doubt_about_a_demand_reaches_the_view_of_warnings_and_leaves_it()
    {
        const string Codes = "select code from hsu.plan_warnings order by 1";
        await Db.AddPairAsync("p", Paper.Example with { AnnualDemand = null, LeadTimeDays = 30, FillRate = 0.99 });
        await Db.ExecuteAsync($"{Year} where month >= '2026-03-01'");
        await Db.RunAsync();
        Assert.Equal(["short_history"], await Db.QueryAsync<string>(Codes));

        await Db.ExecuteAsync(
            $"""
            {Year} where month < '2026-03-01';
            update hsu.usage set qty = 20000 where used_on = '2026-04-01';
            update hsu.pairs set max_safety_days = 1
            """);
        await Db.RunAsync();
        Assert.Equal(["costly_safety_stock", "odd_month"], await Db.QueryAsync<string>(Codes));

        await Db.ExecuteAsync("update hsu.usage set qty = 1000; update hsu.pairs set max_safety_days = null");
        await Db.RunAsync();
        Assert.Empty(await Db.QueryAsync<string>(Codes));
    }

    [Fact]
    public async Task A_new_price_is_stored_with_the_plan_and_makes_no_new_version()
    {
        await Db.AddPairAsync("p");
        await Db.RunAsync();
        foreach (double? price in (double?[])[20, 21, null])
        {
            await Db.ExecuteAsync("update hsu.pairs set unit_cost = @price", new { price });
            Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
            Assert.Equal(
                (1, price), await Db.SingleAsync<(long, double?)>("select run_id, unit_cost from hsu_internal.plans"));
        }
    }
}
