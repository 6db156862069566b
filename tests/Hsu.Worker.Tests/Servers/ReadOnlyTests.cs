using System.Net;
using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Runs;
using Npgsql;

namespace Hsu.Worker.Tests.Servers;

public sealed class ReadOnlyTests
{
    private const string Often = "--Hsu:Schedule:Cron=* * * * * ?";

    /// <summary>The harsh way: sessions that start meanwhile stay read-only for as long as they live.</summary>
    [Fact]
    public async Task A_worker_is_not_ready_while_the_database_is_read_only_and_then_catches_up()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var cli = new HsuCli(db);
        await using var worker =
            await cli.ServeAsync($"--Hsu:Schedule:Cron=0 {DateTime.UtcNow.AddHours(12).Hour} * * *");

        await db.Server.AdministerAsync($"alter database {db.Name} set default_transaction_read_only = on");
        await db.Server.AdministerAsync(
            $"select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = '{db.Name}'");
        await db.Server.AdministerAsync(
            $"""
            set transaction read write;
            select hsu.request_run();
            update hsu_quartz.qrtz_triggers set start_time = {DateTime.UtcNow.AddMinutes(-1).Ticks},
                next_fire_time = {DateTime.UtcNow.Ticks}
            """,
            db.Name);
        await worker.Process.SaysAsync("PostgreSQL is read-only, and Hsu must write");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await worker.Http.GetAsync("/health/ready")).StatusCode);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await worker.Http.PostAsync("/api/runs", null)).StatusCode);

        await db.Server.AdministerAsync($"alter database {db.Name} reset default_transaction_read_only");
        await worker.ReadyAsync();
        await db.UntilAsync("select count(distinct trigger) = 2 from hsu.runs where status = 'succeeded'");
    }

    [Fact]
    public async Task A_standby_is_named_and_a_worker_follows_a_failover_to_it()
    {
        await using var first = await TestServer.StartAsync();
        await using var second = await TestServer.StartAsync();
        TestDatabase primary = await first.CreateDatabaseAsync(name: "plans");
        TestDatabase standby = await second.CreateDatabaseAsync(name: "plans");
        using var cli = new HsuCli(standby);

        // It follows no primary, which Hsu cannot tell. So it needs a schedule of its own, as a copy would have.
        await (await standby.StartScheduleAsync(Often)).DisposeAsync();
        await second.WriteFileAsync("standby.signal", "");
        await second.StopAsync(cleanly: true);
        await second.ResumeAsync();
        standby.Database.Source.Clear();

        var refusal = await Assert.ThrowsAsync<PostgresException>(
            () => new RunRequests(standby.Database).RequestAsync(PairFilter.All, "", CancellationToken.None));
        Assert.StartsWith("This PostgreSQL is a standby", Fault.Describe(refusal));
        refusal = await Assert.ThrowsAsync<PostgresException>(
            () => standby.Database.RequireWritableAsync(CancellationToken.None));
        Assert.StartsWith("This PostgreSQL is a standby", Fault.Describe(refusal));
        var picky = await cli.RunAsync("runs", "--connection", standby.Url("target_session_attrs=read-write"));
        Assert.Contains("may all be standbys", picky.Exits(1).Errors);

        await using var worker = await cli.ServeAsync(
            Often,
            "--connection",
            primary.Url(
                "target_session_attrs=primary", $"{second.Address}:{second.Port},{first.Address}:{first.Port}"));
        await primary.UntilAsync("select exists (select from hsu.runs where status = 'succeeded')");

        await first.StopAsync();
        await worker.Process.SaysAsync("No host in ConnectionStrings:Hsu both answers and fits");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await worker.Http.GetAsync("/health/ready")).StatusCode);

        await second.AdministerAsync("select pg_promote()");
        await worker.ReadyAsync();
        await standby.UntilAsync(
            "select max(requested_at) > pg_postmaster_start_time() from hsu.runs where status = 'succeeded'");
        Assert.DoesNotContain(first.Password, worker.Process.Errors);
    }
}
