using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Plans;
using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Tests.Runs;

public sealed class PublishingTests : DatabaseTest
{
    private const string Versions = "select count(*) from hsu.plan_history";

    [Fact]
    public async Task Every_input_and_every_figure_makes_the_round_trip()
    {
        // All different, so that two columns in each other's place would show.
        var inputs = Paper.Example with
        {
            DefectRate = 0.031,
            DefectRateSd = 0.012,
            FalseRejectRate = 0.017,
            FalseRejectRateSd = 0.004,
            FalseAcceptRate = 0.09,
            OrderCost = 90,
            VendorPostSaleCost = 310,
            PackSize = 12.5,
            MinDeliveryQty = 60,
            MaxDeliveryQty = 1400,
            MaxBatchQty = 5000,
            MaxDeliveries = 4,
            LeadTimeDays = 9,
            FillRate = 0.99,
            DailyDemandSd = 41,
            CurrentDeliveryQty = 2500,
        };
        await Db.AddPairAsync("Größe 寸", inputs, currency: "€");
        await Db.RunAsync();

        var row = Assert.Single(await JsonExport.Objects(new Listing(Db.Database).Plans(PairFilter.All)).ToListAsync());
        var plan = Planner.Plan(inputs);
        var expected = PlanColumns.ResultNames.Zip(PlanColumns.ResultValues(plan)).ToDictionary();
        Assert.All(PlanColumns.Names, name => Assert.Equal(expected[name], row[name]));
        var parts = plan.Plan.QualityCosts;
        Assert.Equal(
            (parts.Screening, parts.Defects, parts.FalseRejects, parts.Returns, parts.ScreeningGain),
            await Db.SingleAsync<(double, double, double, double, double)>(
                "select screening_cost, defects_cost, false_rejects_cost, returns_cost, screening_gain " +
                "from hsu.quality_costs"));
        Assert.Equal(["Größe 寸", "€", 1L, false], [row["product"], row["currency"], row["run_id"], row["is_stale"]]);
        Assert.Equal(await Db.SingleAsync<DateTime>("select started_at from hsu.runs"), row["planned_at"]);
    }

    [Fact]
    public async Task Only_a_changed_plan_gets_a_new_version()
    {
        await Db.AddPortfolioAsync(10_000);
        Assert.Equal(10_000, (await Db.RunAsync()).PairsChanged);
        Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
        Assert.Equal(10_000, await Db.SingleAsync<int>(Versions));

        await Db.ExecuteAsync("update hsu.pairs set freight_cost = freight_cost + 1 where pair_id % 2 = 0");
        await Db.ExecuteAsync("update hsu.pairs set max_batch_qty = 1e12 where pair_id = 1");
        var summary = await Db.RunAsync();

        Assert.Equal((10_000, 5000), (summary.PairsRead, summary.PairsChanged));
        Assert.Equal(15_000, await Db.SingleAsync<int>(Versions));
        Assert.Equal(5000, await Db.SingleAsync<int>(
            """
            select count(*) from hsu.plan_history old join hsu.plan_history new using (pair_id)
            where old.valid_to = new.valid_from and new.valid_to is null and (old.run_id, new.run_id) = (1, 3)
            """));
    }

    [Fact]
    public async Task A_version_in_the_history_has_the_figures_that_it_had_while_current()
    {
        const string Current = "select to_jsonb(p)::text from hsu.current_plans p";
        await Db.AddPairAsync("p", Paper.Example with { LeadTimeDays = 9 });
        await Db.RunAsync();
        string first = await Db.SingleAsync<string>(Current);
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 50");
        await Db.RunAsync();

        // Only the open version turns stale.
        await Db.ExecuteAsync("update hsu.pairs set setup_cost = null");
        await Db.RunAsync();

        Assert.Equal([first, await Db.SingleAsync<string>(Current)], await Db.QueryAsync<string>(
            "select (to_jsonb(h) - 'valid_from' - 'valid_to')::text from hsu.plan_history h order by run_id"));
    }

    [Fact]
    public async Task A_bad_pair_keeps_its_last_plan_as_stale_until_it_is_mended()
    {
        const string State = "select is_stale, deliveries, run_id from hsu.current_plans where product = 'bad'";
        await Db.AddPairAsync("bad");
        await Db.AddPairAsync("good");
        await Db.RunAsync();

        await Db.ExecuteAsync("update hsu.pairs set setup_cost = 'NaN' where product = 'bad'");
        var summary = await Db.RunAsync();
        Assert.Equal((0, 1), (summary.PairsChanged, summary.PairsFailed));
        Assert.Equal((true, 7, 1), await Db.SingleAsync<(bool, int, int)>(State));
        Assert.Equal("invalid_value", await Db.SingleAsync<string>("select code from hsu.plan_exceptions"));
        Assert.Equal(1, await Db.SingleAsync<int>("select pairs from hsu.savings_by_vendor"));
        Assert.Equal(1, await Db.SingleAsync<int>("select pairs from hsu.savings_trend where run_id = 2"));

        await Db.ExecuteAsync("update hsu.pairs set setup_cost = null where product = 'bad'");
        await Db.RunAsync();
        Assert.Equal("missing_value", await Db.SingleAsync<string>("select code from hsu.plan_exceptions"));

        await Db.ExecuteAsync("update hsu.pairs set setup_cost = 300");
        await Db.RunAsync();
        Assert.Equal((false, 7, 1), await Db.SingleAsync<(bool, int, int)>(State));
        Assert.Empty(await Db.QueryAsync<string>("select code from hsu.plan_exceptions"));
    }

    [Theory]
    [InlineData("update hsu.pairs set active = false", 0)]
    [InlineData("update hsu.pairs set annual_demand = 0", 1)]
    [InlineData("delete from hsu.pairs", 0)]
    public async Task A_pair_that_is_retired_loses_its_plan_and_keeps_its_history(string retire, int exceptions)
    {
        await Db.AddPairAsync("p");
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set setup_cost = null");
        await Db.RunAsync();
        await Db.ExecuteAsync(retire);

        Assert.Equal(1, (await Db.RunAsync(new PairFilter("p"))).PairsChanged);
        Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.current_plans"));
        Assert.Equal(exceptions, await Db.SingleAsync<int>("select count(*) from hsu.plan_exceptions"));
        Assert.Equal(("p", true), await Db.SingleAsync<(string, bool)>(
            "select product, valid_to is not null from hsu.plan_history"));
    }

    [Fact]
    public async Task A_filtered_run_leaves_the_other_pairs_alone()
    {
        const string Odd = "a'; drop table hsu.pairs; -- \\ {inputs} @x";
        await Db.AddPairAsync(Odd);
        await Db.AddPairAsync("other");
        await Db.AddPairAsync("broken", Paper.Example with { SetupCost = null });
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 5, setup_cost = 300");

        Assert.Equal(1, (await Db.RunAsync(new PairFilter(Odd, "vendor"))).PairsRead);
        Assert.Equal([16, 7], await Db.QueryAsync<int>("select deliveries from hsu.current_plans order by pair_id"));
        Assert.Equal("broken", await Db.SingleAsync<string>("select product from hsu.plan_exceptions"));
        Assert.Equal([1], await Db.QueryAsync<int>("select run_id from hsu.savings_trend"));
    }

    [Fact]
    public async Task Totals_never_add_currencies()
    {
        await Db.AddPairAsync("a");
        await Db.AddPairAsync("b");
        await Db.AddPairAsync("c", currency: "EUR");
        var summary = await Db.RunAsync();

        (string, int, decimal)[] expected = [("EUR", 1, 7327.83m), ("USD", 2, 14_655.67m)];
        Assert.Equal(
            expected, summary.Totals.Select(t => (t.Currency, (int)t.Pairs, Math.Round((decimal)t.Savings, 2))));
        await Assert.AllAsync(["savings_by_vendor", "savings_trend"], async view => Assert.Equal(
            expected,
            await Db.QueryAsync<(string, int, decimal)>(
                $"select currency, pairs, round(savings::numeric, 2) from hsu.{view} order by 1")));
    }

    [Fact]
    public async Task The_trend_is_whole_with_more_vendors_than_are_kept_in_memory()
    {
        await Db.AddPortfolioAsync(45_000);
        await Db.ExecuteAsync("update hsu.pairs set vendor = 'v' || pair_id % 30000");
        await Db.RunAsync();

        var (pairs, savings) = await Db.SingleAsync<(int, double)>("select pairs, savings from hsu.savings_trend");
        Assert.Equal(45_000, pairs);
        Assert.Equal(
            await Db.SingleAsync<double>("select sum(savings) from hsu.current_plans"), savings, savings * 1e-12);
    }

    [Fact]
    public async Task A_pair_that_is_larger_than_the_read_buffer_is_planned_with_its_neighbours()
    {
        await Db.AddPairAsync("before");
        await Db.AddPairAsync("large", currency: new string('x', 200_000));
        await Db.AddPairAsync("after");

        await Db.RunAsync();

        Assert.Equal(
            [(3, 7), (200_000, 7), (3, 7)],
            await Db.QueryAsync<(int, int)>(
                "select length(currency), deliveries from hsu.current_plans order by pair_id"));
    }

    [Fact]
    public async Task A_failed_run_is_recorded_and_changes_nothing()
    {
        await Db.AddPortfolioAsync(20_000);
        await Db.RunAsync();
        await Db.ExecuteAsync(
            """
            update hsu.pairs set freight_cost = freight_cost + 1;
            alter table hsu_internal.plans add constraint planted check (run_id <> 2 or pair_id <> 9000)
            """);

        Assert.Contains("planted", (await Cli.RunAsync("run")).Exits(1).Errors);
        var (status, error) = await Db.SingleAsync<(string, string)>(
            "select status, error from hsu.runs where run_id = 2");
        Assert.Equal("failed", status);
        Assert.Contains("planted", error);
        Assert.Equal(
            (20_000, 1), await Db.SingleAsync<(int, int)>("select count(*), max(run_id) from hsu.plan_history"));
        Assert.Equal(20_000, (await Db.RunAsync()).PairsChanged);
    }

    [Fact]
    public async Task Retention_prunes_old_versions_and_runs_but_no_current_plan()
    {
        await Db.AddPairAsync("steady");
        await Db.AddPairAsync("moving");
        foreach (int freight in (int[])[25, 30, 35])
        {
            await Db.ExecuteAsync(
                "update hsu.pairs set freight_cost = @freight where product = 'moving'", new { freight });
            await Db.RunAsync();
        }

        await Db.ExecuteAsync(
            """
            update hsu_internal.runs set finished_at = finished_at - interval '40 days';
            update hsu_internal.plans set planned_at = planned_at - interval '40 days';
            update hsu_internal.past_plans set valid_to = valid_to - interval '40 days';
            update hsu_internal.order_changes set changed_at = changed_at - interval '40 days';
            update hsu.pairs set freight_cost = 40 where product = 'moving'
            """);
        await Db.RunAsync(null, "Hsu:HistoryRetentionDays=30");

        Assert.Equal(
            [("steady", 1), ("moving", 3), ("moving", 4)],
            await Db.QueryAsync<(string, int)>("select product, run_id from hsu.plan_history order by run_id"));
        Assert.Equal([1, 3, 4], await Db.QueryAsync<int>("select run_id from hsu.runs order by 1"));
    }
}
