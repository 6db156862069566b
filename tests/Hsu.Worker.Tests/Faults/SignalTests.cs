namespace Hsu.Worker.Tests.Faults;

public sealed class SignalTests : DatabaseTest
{
    private const string SecondRun = "select status, error from hsu.runs where run_id = 2";

    [Theory]
    [InlineData(Gate.BeforeReading, "failed")]
    [InlineData(Gate.BeforeWriting, "failed")]
    [InlineData(Gate.Halfway, "failed")]
    [InlineData(Gate.BeforePublishing, "failed")]
    [InlineData(Gate.InCommit, "succeeded")]
    public async Task A_killed_run_publishes_all_or_nothing(string moment, string status)
    {
        await using var scene = await Scene.SetAsync(Db);
        await using (var gate = await Gate.CloseAsync(Db, moment))
        {
            await using var run = Cli.Start("run");
            await gate.ReachedAsync();
            await run.KillAsync();
        }

        await scene.AssertWholeAsync();
        var second = await Db.SingleAsync<(string Status, string? Error)>(SecondRun);
        Assert.Equal(status, second.Status);
        Assert.Equal(status == "failed", second.Error?.Contains("died", StringComparison.Ordinal) == true);
    }

    [Fact]
    public async Task Kills_at_moments_that_no_gate_chose_tear_nothing()
    {
        await using var scene = await Scene.SetAsync(Db);
        for (int delay = 0; delay <= 600; delay += 100)
        {
            long before = await Db.SingleAsync<long>("select max(run_id) from hsu.runs");
            await using var run = Cli.Start("run");
            await Db.UntilAsync("select max(run_id) > @before from hsu.runs", new { before });
            await Task.Delay(delay);
            await run.KillAsync();
            await scene.ChangeEveryPairAsync();
        }

        await scene.AssertWholeAsync();
        Assert.Equal(
            ["failed", "succeeded"], await Db.QueryAsync<string>("select distinct status from hsu.runs order by 1"));
    }

    [Theory]
    [InlineData(Gate.BeforeReading)]
    [InlineData(Gate.Halfway)]
    public async Task A_terminated_command_records_its_own_failure(string moment)
    {
        await using var scene = await Scene.SetAsync(Db);
        await using (var gate = await Gate.CloseAsync(Db, moment))
        {
            await using var run = Cli.Start("run");
            await gate.ReachedAsync();
            (await run.TerminateAsync()).Exits(1);
        }

        Assert.Contains("told to stop", (await Db.SingleAsync<(string Status, string Error)>(SecondRun)).Error);
        await scene.AssertWholeAsync();
    }

    [Theory]
    [InlineData(true, "died")]
    [InlineData(false, "told to stop")]
    public async Task A_survivor_finishes_the_run_of_a_worker_that_ends(bool killed, string reason)
    {
        await using var scene = await Scene.SetAsync(Db);
        await using var gate = await Gate.CloseAsync(Db, Gate.Halfway);
        await using var first = await Cli.ServeAsync();
        await Db.ExecuteAsync("select hsu.request_run()");
        await gate.ReachedAsync();
        await using var survivor = await Cli.ServeAsync();

        var ending = killed ? await first.Process.KillAsync() : await first.Process.TerminateAsync();
        await gate.DisposeAsync();

        ending.Exits(killed ? 137 : 0);
        await Db.UntilAsync(
            "select status = 'succeeded' and attempt = 2 and trigger = 'sql' from hsu.runs where retry_of = 2");
        Assert.Contains(reason, (await Db.SingleAsync<(string Status, string Error)>(SecondRun)).Error);
        await scene.AssertWholeAsync();
    }

    [Fact]
    public async Task Listing_the_runs_marks_a_dead_one_failed()
    {
        await Db.ExecuteAsync(
            "insert into hsu_internal.runs (trigger, requested_by, status) values ('cli', 'x', 'running')");

        Assert.Equal(
            "failed", (await Cli.RunAsync("runs", "--format", "json")).Json()[0].GetProperty("status").GetString());
    }
}
