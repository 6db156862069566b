using Dapper;
using Hsu.Data;
using Hsu.Data.Runs;
using Hsu.Planning;
using Hsu.Worker.Runs;
using Hsu.Worker.Tests.Faults;
using Npgsql;

namespace Hsu.Worker.Tests.Runs;

public sealed class IncrementalTests : DatabaseTest
{
    private const string Unlogged = """
        alter table hsu.pairs disable trigger log_changed_values;
        update hsu.pairs set freight_cost = 5 where pair_id = 1;
        alter table hsu.pairs enable always trigger log_changed_values
        """;

    [Fact]
    public async Task A_run_recomputes_what_changed_and_still_counts_the_whole()
    {
        await Db.AddPortfolioAsync(200);
        await Db.AddPairAsync("broken", Paper.Example with { SetupCost = null });
        var first = await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = freight_cost + (pair_id <= 3)::integer");
        var night = await Db.RunAsync();
        var quiet = await Db.RunLaterAsync(1);

        Assert.Equal([201, 3, 0], [first.PairsRecomputed, night.PairsRecomputed, quiet.PairsRecomputed]);
        Assert.Equal((201, 1, 200), (quiet.PairsRead, quiet.PairsFailed, quiet.Totals[0].Pairs));
        Assert.Equal([201, 3, 0], await Db.QueryAsync<int>("select pairs_recomputed from hsu.runs order by run_id"));
    }

    [Fact]
    public async Task A_transaction_that_commits_after_a_run_is_seen_by_the_next()
    {
        await Db.AddPairAsync("slow");
        await Db.AddPairAsync("quick");
        await Db.RunAsync();
        await using var slow = new NpgsqlConnection(Db.ConnectionString + ";Pooling=false");
        await slow.OpenAsync();
        await slow.ExecuteAsync("begin; update hsu.pairs set freight_cost = 5 where product = 'slow'");
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 100 where product = 'quick'");

        // It commits after the run has read, and before the run ticks the log off.
        Task<Data.Publishing.RunSummary> run;
        await using (var gate = await Gate.CloseAsync(Db, Gate.BeforeWriting))
        {
            run = Db.RunAsync();
            await gate.ReachedAsync();
            await slow.ExecuteAsync(
                "commit and chain; set lock_timeout = 1000; update hsu.pairs set unit_cost = 1; commit");
        }

        Assert.Equal(1, (await run).PairsChanged);
        await Db.RunAsync();
        Assert.Equal(
            "freight_cost 25 → 5; unit_cost null → 1",
            await Db.SingleAsync<string>("select cause from hsu.plan_changes where run_id = 3"));
    }

    [Fact]
    public async Task Recomputing_all_mends_and_reports_what_the_log_missed()
    {
        await Db.AddPairAsync("p");
        (await Cli.RunAsync("run")).Exits(0);
        await Db.ExecuteAsync(Unlogged);

        Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
        Assert.Contains("1 pair whose change the log had missed", (await Cli.RunAsync("run", "--all")).Exits(0).Errors);
        Assert.Equal((16, "a change that the log had missed"), await Db.SingleAsync<(int, string)>(
            "select new_deliveries, cause from hsu.plan_changes where run_id = 3"));
    }

    [Theory]
    [InlineData("6 days", 0)]
    [InlineData("7 days", 1)]
    public async Task A_scheduled_run_recomputes_all_when_none_has_for_a_week(string age, int recomputed)
    {
        await Db.AddPairAsync("p");
        await Db.RunAsync();
        await Db.ExecuteAsync(
            $"{Unlogged}; update hsu_internal.baseline set recomputed_all_at = now() - interval '{age}'");
        await new RunRequests(Db.Database).RequestSlotAsync(DateTimeOffset.UtcNow, "test", default);

        var runner = new Runner(Db.Database, InProcess.Settings());
        var turn = (await runner.TryTakeTurnAsync(default))!;
        var run = (await turn.StartQueuedAsync(InProcess.Today))!;
        var summary = await runner.FinishAsync(turn, run, all: false, null, default);

        Assert.Equal((recomputed, recomputed), (summary.PairsRecomputed, summary.PairsMissed));
    }

    [Fact]
    public async Task A_new_build_recomputes_every_pair()
    {
        await Db.AddPairAsync("p");
        await Db.RunAsync();
        await Db.ExecuteAsync($"{Unlogged}; update hsu_internal.baseline set planner = 'older'");

        Assert.Equal(0, (await Db.RunAsync()).PairsMissed);
        Assert.Equal(
            "a new version of Hsu",
            await Db.SingleAsync<string>("select cause from hsu.plan_changes where run_id = 2"));
    }

    [Fact]
    public async Task What_a_filtered_run_planned_for_another_date_is_planned_again()
    {
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync("insert into hsu.pins (pair_id, deliveries, until) values (1, 3, '2026-07-01')");
        await Db.RunAsync();
        await new ManualRun(Db.Database, InProcess.Settings()).RunAsync(new PairFilter("p"), new(2026, 8, 1), default);
        Assert.Equal(7, await Db.SingleAsync<int>("select deliveries from hsu.current_plans"));

        await Db.RunAsync();
        Assert.Equal(3, await Db.SingleAsync<int>("select deliveries from hsu.current_plans"));
    }

    [Fact]
    public async Task A_huge_plan_that_leaves_the_totals_takes_no_digits_with_it()
    {
        await Db.AddPairAsync("usual");
        await Db.AddPairAsync("huge", Paper.Example with { InspectionCost = 1e30 });
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set inspection_cost = 0.5");

        Assert.Equal(2 * Planner.Plan(Paper.Example).Plan.Cost.Total, (await Db.RunAsync()).Totals[0].TotalCost, 1e-6);
    }

    [Fact]
    public async Task While_a_trigger_is_disabled_every_run_recomputes_all_until_the_repair()
    {
        await Db.AddPairAsync("p");
        await Db.RunAsync();
        Assert.Empty(
            await Db.QueryAsync<string>("select name from hsu_internal.input_triggers where mode <> right_mode"));

        await Db.ExecuteAsync("alter table hsu.pairs disable trigger user; update hsu.pairs set freight_cost = 5");
        var warned = (await Cli.RunAsync("run")).Exits(0);
        Assert.Contains("1 changed", warned.Output);
        Assert.Contains("the triggers on hsu.pairs miss changes", warned.Errors);

        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 61; select hsu_internal.repair_triggers()");
        Assert.Equal((1, 0), ((await Db.RunAsync()).PairsChanged, (await Db.RunAsync()).PairsRecomputed));
    }

    /// <summary>A search of the changed names for each pair would take twenty minutes, far past the deadline.</summary>
    [Fact]
    public async Task A_hundred_thousand_new_defaults_stall_no_night_and_one_that_changes_recomputes_only_its_pair()
    {
        await Db.AddPairAsync("p", Paper.Example with { FreightCost = null }, "Vendor 1");
        await Db.ExecuteAsync(
            """
            insert into hsu.pairs (product, vendor, buyer, active)
            select 'p', 'Vendor ' || n, 'buyer', false from generate_series(2, 100000) n
            """);
        await Db.RunAsync();
        await Db.ExecuteAsync(
            "insert into hsu.defaults select vendor, buyer, 'USD', 'freight_cost', 25, null from hsu.pairs");
        Assert.Equal(1, (await Db.RunAsync().WaitAsync(Wait.Deadline)).PairsChanged);

        await Db.AddPairAsync("other", vendor: "Vendor 2");
        await Db.RunAsync(new PairFilter("other"));
        await Db.ExecuteAsync("update hsu.defaults set value = 61 where vendor = 'Vendor 1'");
        var summary = await Db.RunAsync().WaitAsync(Wait.Deadline);
        Assert.Equal((1, 1), (summary.PairsRecomputed, summary.PairsChanged));
    }

    /// <summary>The benchmark "defaults" holds the time that they take.</summary>
    [Fact]
    public async Task Among_ten_years_of_versions_of_a_default_the_cause_names_the_right_two()
    {
        await Db.AddPairAsync("p", Paper.Example with { FreightCost = null });
        await Db.ExecuteAsync(
            """
            insert into hsu_internal.used_defaults
            select day - interval '1 day', day, null, null, 'USD', 'freight_cost', 100 + n, null
            from generate_series(1, 3650) n, lateral (select now() - n * interval '1 day') ended (day);
            insert into hsu.defaults values (null, null, 'USD', 'freight_cost', 25, null)
            """);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set order_cost = 900");
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.defaults set value = 61");
        await Db.RunAsync();

        Assert.Equal(
            ["new pair", "order_cost 100 → 900", "default freight_cost 25 → 61"],
            await Db.QueryAsync<string>("select cause from hsu.plan_changes order by run_id"));
    }
}
