using Dapper;

namespace Hsu.Worker.Tests.Faults;

public sealed class RaceTests : DatabaseTest
{
    [Fact]
    public async Task Manual_queued_and_scheduled_runs_take_turns()
    {
        await using var scene = await Scene.SetAsync(Db);
        Cli.Environment["Hsu__Schedule__Cron"] = "0/2 * * * * ?";
        await using var one = await Cli.ServeAsync();
        await using var other = await Cli.ServeAsync();

        var manual = Task.WhenAll(Cli.RunAsync("run"), Cli.RunAsync("run"));
        for (int round = 0; round < 3; round++)
        {
            await scene.ChangeEveryPairAsync();
            long id = round % 2 == 0 ? await Db.SingleAsync<long>("select hsu.request_run()") : await PostAsync(other);
            await Db.UntilAsync("select status = 'succeeded' from hsu.runs where run_id = @id", new { id });
        }

        Assert.All(await manual, outcome => outcome.Exits(0));
        await Db.UntilAsync("select count(distinct trigger) = 4 from hsu.runs where status = 'succeeded'");
        await scene.AssertWholeAsync();
        Assert.Empty(await Db.QueryAsync<string>("select error from hsu.runs where status = 'failed'"));
    }

    [Fact]
    public async Task A_second_run_waits_and_says_so()
    {
        await using var scene = await Scene.SetAsync(Db);
        await using var gate = await Gate.CloseAsync(Db, Gate.BeforePublishing);
        await using var first = Cli.Start("run");
        await gate.ReachedAsync();
        await using var second = Cli.Start("run");
        await second.SaysAsync("Waiting for it to end");
        await first.SaysAsync("20,000 pairs read by run 2");

        // Readers are not blocked, and still see the old night.
        Assert.Equal(1, await Db.SingleAsync<int>("select max(run_id) from hsu.current_plans"));
        await gate.DisposeAsync();

        Assert.Contains("20,000 changed", (await first.EndAsync()).Exits(0).Output);
        Assert.Contains(" 0 changed", (await second.EndAsync()).Exits(0).Output);
        Assert.DoesNotContain('\r', first.Errors);
        await scene.AssertWholeAsync();
    }

    [Fact]
    public async Task Several_processes_start_on_an_empty_database_at_once()
    {
        await using var empty = await TestDatabase.CreateAsync(migrated: false);
        using var cli = new HsuCli(empty);
        await using var worker = new RunningWorker(cli, "serve");
        var outcomes = await Task.WhenAll(
            cli.RunAsync("migrate"), cli.RunAsync("migrate"), cli.RunAsync("migrate"), cli.RunAsync("run"),
            cli.RunAsync("plans"));
        await worker.ReadyAsync();

        Assert.All(outcomes, outcome => outcome.Exits(0));
        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("db/migrations")).Length,
            await empty.SingleAsync<int>("select count(*) from hsu_internal.migrations"));
    }

    [Fact]
    public async Task Upstream_writes_and_a_long_query_neither_block_a_run_nor_leak_into_it()
    {
        const string Totals = "select count(*), min(run_id), max(run_id) from hsu.current_plans";
        await Db.AddPortfolioAsync(Scene.Pairs);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set inspection_cost = inspection_cost + 1");
        await using var dashboard = await Db.Database.OpenAsync();
        await using var open = await dashboard.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead);
        var before = await dashboard.QuerySingleAsync<(int, int, int)>(Totals);

        await using var gate = await Gate.CloseAsync(Db, Gate.Halfway);
        var running = Db.RunAsync();
        await gate.ReachedAsync();
        await Db.ExecuteAsync("delete from hsu.pairs where pair_id % 10 = 0; update hsu.pairs set setup_cost = null");
        await gate.DisposeAsync();
        var summary = await running;

        Assert.Equal((Scene.Pairs, 0), (summary.PairsChanged, summary.PairsFailed));
        Assert.Equal((Scene.Pairs, 2, 2), await Db.SingleAsync<(int, int, int)>(Totals));

        var next = await Db.RunAsync();
        Assert.Equal((2000, 18_000), (next.PairsChanged, next.PairsFailed));
        Assert.Equal(before, await dashboard.QuerySingleAsync<(int, int, int)>(Totals));
        Assert.Equal((18_000, 40_000), await Db.SingleAsync<(int, int)>(
            "select count(*) filter (where valid_to is null), count(*) from hsu.plan_history"));
    }

    private static async Task<long> PostAsync(RunningWorker worker) =>
        (await (await worker.Http.PostAsync("/api/runs", null)).JsonAsync()).GetProperty("run_id").GetInt64();
}
