using Dapper;
using Npgsql;

namespace Hsu.Worker.Tests.Faults;

/// <summary>Holds a run at a chosen moment by a lock that it needs, so that a fault lands exactly there.</summary>
internal sealed class Gate(TestDatabase database, NpgsqlConnection holder) : IAsyncDisposable
{
    public const string BeforeReading = "lock table hsu.inspections";

    public const string BeforeWriting = "lock table hsu_internal.vendor_totals in exclusive mode";

    public const string Halfway = "select from hsu_internal.plans where pair_id = 10000 for update";

    public const string BeforePublishing = "lock table hsu_internal.run_totals in exclusive mode";

    public const string InCommit = "select pg_advisory_xact_lock(1)";

    private const string WaitInCommit = """
        create function public.wait_at_gate() returns trigger language plpgsql as
            'begin perform pg_advisory_xact_lock(1); return null; end';
        create constraint trigger wait_at_gate after insert on hsu_internal.run_totals
            initially deferred for each row execute function public.wait_at_gate()
        """;

    public static async Task<Gate> CloseAsync(TestDatabase database, string moment)
    {
        if (moment == InCommit)
        {
            await database.ExecuteAsync(WaitInCommit);
        }

        var holder = new NpgsqlConnection(database.ConnectionString + ";Pooling=false");
        await holder.OpenAsync();
        await holder.ExecuteAsync($"begin; {moment}");
        return new Gate(database, holder);
    }

    public Task ReachedAsync() => database.UntilAsync(
        "select exists (select from pg_stat_activity where @holder = any(pg_blocking_pids(pid)))",
        new { holder = holder.ProcessID });

    /// <summary>Lets the run go on.</summary>
    public ValueTask DisposeAsync() => holder.DisposeAsync();
}
