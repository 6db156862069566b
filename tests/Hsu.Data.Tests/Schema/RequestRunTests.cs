using Dapper;
using Hsu.Data.Runs;
using Npgsql;

namespace Hsu.Data.Tests.Schema;

public sealed class RequestRunTests : DatabaseTest
{
    [Fact]
    public async Task A_burst_of_equal_requests_shares_one_run()
    {
        await Db.AddPairAsync("p");
        long[] ids = await Task.WhenAll(Enumerable.Range(0, 40).Select(i =>
            Db.SingleAsync<long>(i % 2 == 0 ? "select hsu.request_run()" : "select hsu.request_run(product => 'p')")));

        Assert.Equal(2, ids.Distinct().Count());
        Assert.Equal(
            [("sql", "queued", TestServer.Owner), ("sql", "queued", TestServer.Owner)],
            await Db.QueryAsync<(string, string, string)>("select trigger, status, requested_by from hsu.runs"));
    }

    [Fact]
    public async Task A_request_does_not_join_a_run_that_has_started_without_its_data()
    {
        long first = await Db.SingleAsync<long>("select hsu.request_run()");
        await using var turn = await RunTurn.TryTakeAsync(Db.Database, default);
        await turn!.StartQueuedAsync(new DateOnly(2026, 1, 1));

        Assert.NotEqual(first, await Db.SingleAsync<long>("select hsu.request_run()"));
    }

    [Fact]
    public async Task A_shared_run_waits_for_the_commit_of_everyone_who_joined_it()
    {
        long id = await Db.SingleAsync<long>("select hsu.request_run()");
        await using var upstream = await Db.Database.OpenAsync();
        await using var open = await upstream.BeginTransactionAsync();
        await upstream.ExecuteAsync("select hsu.request_run()");
        await using var turn = await RunTurn.TryTakeAsync(Db.Database, default);

        Assert.Null(await turn!.StartQueuedAsync(new DateOnly(2026, 1, 1)));
        await open.CommitAsync();
        Assert.Equal(id, (await turn.StartQueuedAsync(new DateOnly(2026, 1, 1)))?.RunId);
    }

    [Fact]
    public async Task A_filter_that_matches_nothing_is_refused() => Assert.Contains(
        "No pair has vendor \"x'y\"",
        (await Assert.ThrowsAsync<PostgresException>(() => Db.ExecuteAsync("select hsu.request_run(vendor => 'x''y')")))
            .MessageText);

    [Fact]
    public async Task A_slot_gives_one_run_however_often_it_fires()
    {
        var requests = new RunRequests(Db.Database);
        var slot = DateTimeOffset.UtcNow.AddDays(1);

        Assert.NotNull(await requests.RequestSlotAsync(slot, "a", default));
        await Db.ExecuteAsync("update hsu_internal.runs set status = 'succeeded'");
        Assert.Null(await requests.RequestSlotAsync(slot, "b", default));
        Assert.NotNull(await requests.RequestSlotAsync(slot.AddDays(1), "b", default));
    }

    [Fact]
    public async Task Retries_back_off_and_come_to_an_end()
    {
        await Db.ExecuteAsync("select hsu.request_run()");
        while (await Db.QueryAsync<long>(
            "update hsu_internal.runs set status = 'running' where status = 'queued' returning run_id")
            is [var runId])
        {
            await new RunFailure(runId, "lost", MayPass: true).RecordAsync(Db.Database, default);
        }

        Assert.Equal(
            [(2, 1), (3, 4), (4, 16), (5, 64)],
            await Db.QueryAsync<(int, int)>(
                """
                select attempt, round(extract(epoch from not_before - requested_at))::int
                from hsu_internal.runs where attempt > 1 order by run_id
                """));
    }
}
