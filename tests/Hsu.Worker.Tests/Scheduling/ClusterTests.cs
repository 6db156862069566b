namespace Hsu.Worker.Tests.Scheduling;

/// <summary>Real workers on Quartz's real store.</summary>
public sealed class ClusterTests : DatabaseTest
{
    private const string Often = "--Hsu:Schedule:Cron=0/2 * * * * ?";
    private const string Scheduled = "select count(*) from hsu.runs where trigger = 'schedule'";

    /// <summary>Once a day, half a day from now, so that no slot comes while a test runs.</summary>
    private static readonly string Daily = $"--Hsu:Schedule:Cron=0 {DateTime.UtcNow.AddHours(12).Hour} * * *";

    [Fact]
    public async Task The_schedule_fires_and_plans_appear()
    {
        await Db.AddPairAsync("p");
        await using var worker = await Cli.ServeAsync(Often);
        await Db.UntilAsync(
            "select deliveries = 7 from hsu.current_plans join hsu.runs using (run_id) where trigger = 'schedule'");
        await worker.Process.SaysAsync("Run 1 succeeded");
        var outcome = (await worker.Process.TerminateAsync()).Exits(0);

        Assert.Contains("Next run at ", outcome.Errors);
        Assert.Contains("\"RunId\":1", outcome.Errors);
        Assert.Empty(outcome.Output);
        Assert.All(outcome.Errors.Trim().Split('\n'), line =>
            Assert.NotNull(System.Text.Json.Nodes.JsonNode.Parse(line)!["LogLevel"]));
    }

    [Fact]
    public async Task Two_workers_give_each_slot_one_run_and_a_survivor_carries_on()
    {
        await using var one = await Cli.ServeAsync(Often);
        await using var other = await Cli.ServeAsync(Often);
        int atStart = await Db.SingleAsync<int>(Scheduled);
        await Db.UntilAsync($"select ({Scheduled}) >= @atStart + 4", new { atStart });

        // A slot may go without a run of its own only where the run before it had not started yet.
        Assert.Empty(await Db.QueryAsync<DateTime>(
            """
            select slot_before_next from (
                select scheduled_for, started_at,
                       lead(scheduled_for) over (order by scheduled_for) - interval '2 s' as slot_before_next
                from hsu.runs where attempt = 1 order by scheduled_for offset @atStart) runs
            where slot_before_next > greatest(scheduled_for, started_at)
            """,
            new { atStart }));

        await one.Process.KillAsync();
        int before = await Db.SingleAsync<int>(Scheduled);
        await Db.UntilAsync($"select ({Scheduled} and status = 'succeeded') >= @before + 2", new { before });

        Assert.Equal(1, await Db.SingleAsync<int>(
            "select count(*) from hsu.runs where attempt = 1 group by scheduled_for order by 1 desc limit 1"));
        Assert.Equal(
            0, await Db.SingleAsync<int>("select count(*) from hsu.runs where attempt = 1 and scheduled_for is null"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Missed_nights_are_caught_up_once(bool cronChanges)
    {
        await StartAndStopAsync(Daily);
        await Db.ExecuteAsync(
            """
            update hsu_quartz.qrtz_triggers
            set start_time = start_time - @threeDays, next_fire_time = next_fire_time - @threeDays
            """,
            new { threeDays = TimeSpan.FromDays(3).Ticks });

        string cron = cronChanges ? Daily.Replace("=0 ", "=1 ") : Daily;
        await using (var one = new RunningWorker(Cli, "serve", cron))
        await using (var other = new RunningWorker(Cli, "serve", cron))
        {
            await Task.WhenAll(one.ReadyAsync(), other.ReadyAsync());
            await Db.UntilAsync($"select ({Scheduled} and status = 'succeeded') > 0");
            await Task.WhenAll(one.Process.TerminateAsync(), other.Process.TerminateAsync());
        }

        await StartAndStopAsync(cron);
        Assert.Equal(1, await Db.SingleAsync<int>(Scheduled));
        Assert.True(
            await Db.SingleAsync<long>("select next_fire_time from hsu_quartz.qrtz_triggers") > DateTime.UtcNow.Ticks);
    }

    [Fact]
    public async Task A_changed_cron_takes_effect_at_restart()
    {
        await StartAndStopAsync(Daily);
        Assert.Equal(0, await Db.SingleAsync<int>(Scheduled));

        await using var worker = await Cli.ServeAsync(Often);
        await Db.UntilAsync($"select ({Scheduled}) >= 2");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_firing_that_died_with_its_worker_gives_its_slot_one_run(bool hadQueued)
    {
        var slot = new DateTime(2026, 1, 2, 2, 0, 0, DateTimeKind.Utc);
        await StartAndStopAsync(Daily);

        // What a worker leaves in Quartz's store when it dies inside the job.
        await Db.ExecuteAsync(
            """
            insert into hsu_quartz.qrtz_scheduler_state (sched_name, instance_name, last_checkin_time, checkin_interval)
            values ('hsu', 'dead', @Ticks, 5000);
            insert into hsu_quartz.qrtz_fired_triggers (
                sched_name, entry_id, trigger_name, trigger_group, instance_name, fired_time, sched_time,
                priority, state,
                job_name, job_group, is_nonconcurrent, requests_recovery)
            select 'hsu', 'dead1', 'nightly', job_group, 'dead', @Ticks, @Ticks, 5, 'EXECUTING',
                   job_name, job_group, false,
                   requests_recovery
            from hsu_quartz.qrtz_job_details;
            insert into hsu_internal.runs (trigger, requested_by, status, scheduled_for)
            select 'schedule', 'dead', 'succeeded', @slot where @hadQueued
            """,
            new { slot.Ticks, slot, hadQueued });

        await using var survivor = await Cli.ServeAsync(Daily);
        await Db.UntilAsync(
            "select (select count(*) from hsu_quartz.qrtz_fired_triggers) = 0 " +
            "and (select count(*) from hsu_quartz.qrtz_triggers) = 1");
        Assert.Equal([slot], await Db.QueryAsync<DateTime>("select scheduled_for from hsu.runs"));
    }

    [Fact]
    public async Task A_request_made_while_no_worker_is_up_waits_for_one()
    {
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync("select hsu.request_run(product => 'p')");
        await using var worker = await Cli.ServeAsync(Daily);

        await Db.UntilAsync("select status = 'succeeded' from hsu.runs");
        Assert.Equal(("sql", 1), await Db.SingleAsync<(string, int)>("select trigger, pairs_changed from hsu.runs"));
    }

    private async Task StartAndStopAsync(string cron)
    {
        await using var worker = await Cli.ServeAsync(cron);
        (await worker.Process.TerminateAsync()).Exits(0);
    }
}
