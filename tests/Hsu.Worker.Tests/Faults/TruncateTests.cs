using Dapper;
using Hsu.Data;
using Hsu.Data.Inputs;
using Hsu.Worker.Runs;
using Npgsql;

namespace Hsu.Worker.Tests.Faults;

/// <summary>Feeds that empty a table and fill it again, while a run is under way.</summary>
public sealed class TruncateTests : DatabaseTest
{
    private const string Waits = """
        select exists (select from pg_locks l join pg_database d on d.oid = l.database
                       where not granted and relation = @table::regclass and datname = current_database())
        """;

    [Fact]
    public async Task A_run_never_reads_a_table_that_is_being_reloaded_as_empty()
    {
        const string Load = "insert into hsu.defaults values (null, null, 'USD', 'freight_cost', 25, null)";
        await Db.AddPairAsync("p", Paper.Example with { FreightCost = null });
        await Db.ExecuteAsync(Load);
        await Db.RunAsync();
        await using var feed = new NpgsqlConnection(Db.ConnectionString + ";Pooling=false");
        await feed.OpenAsync();
        await feed.ExecuteAsync($"begin; truncate hsu.defaults; {Load}");

        var run = Db.RunAsync();
        await Db.UntilAsync(Waits, new { table = "hsu.defaults" });
        await feed.ExecuteAsync("truncate hsu.inspections; commit");

        Assert.Equal((0, 0), ((await run).PairsFailed, (await run).PairsChanged));
    }

    /// <summary>The run waits for the truncation, and that for a reader who has stopped halfway.</summary>
    [Fact]
    public async Task A_waiting_run_names_the_table_and_the_session_at_the_head_of_the_queue()
    {
        await Db.AddPairAsync("p");
        await using var reader = new NpgsqlConnection(Db.ConnectionString + ";Pooling=false;Application Name=report");
        await reader.OpenAsync();
        await reader.ExecuteAsync("begin; table hsu.stock");
        var truncation = Db.ExecuteAsync("truncate hsu.stock");
        await Db.UntilAsync(Waits, new { table = "hsu.stock" });

        var runner = new Runner(Db.Database, InProcess.Settings());
        var turn = (await runner.TryTakeTurnAsync(default))!;
        var started = await turn.StartAsync(PairFilter.All, InProcess.Today, false, TimeSpan.Zero, null);
        var said = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var run = runner.FinishAsync(turn, started, all: false, new RunListener(_ => { }, said.SetResult), default);

        Assert.Matches(
            $"^Waiting for a lock on hsu.stock, .* In the way: process {reader.ProcessID} \\(\"report\"\\), whose",
            await said.Task.WaitAsync(Wait.Deadline));
        await reader.ExecuteAsync("commit;");
        await truncation;
        Assert.Equal(1, (await run).PairsChanged);
    }

    [Fact]
    public void A_run_takes_the_lock_of_every_input_table_before_it_begins() =>
        Assert.All(InputTables.All, table => Assert.Contains($" hsu.{table.Name}", Data.Snapshots.Snapshot.LockInputs));

    [Fact]
    public async Task A_run_that_dates_a_drift_does_not_queue_behind_a_truncation_that_waits_for_it()
    {
        await Db.AddPairAsync("p");
        await Db.ExecuteAsync(
            """
            insert into hsu.inspections select 1, n, date '2026-06-30' - 7 * n, 500, n % 3 + 10 + 40 * (n < 13)::integer
            from generate_series(0, 49) n
            """);
        Task run, truncation;
        await using (var gate = await Gate.CloseAsync(Db, Gate.BeforeWriting))
        {
            run = Db.RunAsync();
            await gate.ReachedAsync();
            truncation = Db.ExecuteAsync("truncate hsu.inspections");
            await Db.UntilAsync(Waits, new { table = "hsu.inspections" });
        }

        await Task.WhenAll(run, truncation).WaitAsync(Wait.Deadline);
        Assert.Equal("quality_worse", await Db.SingleAsync<string>("select code from hsu.plan_warnings"));
    }
}
