using System.Data;

namespace Hsu.Data.Runs;

/// <summary>Forces a run that the guard held, but only on the inputs that it showed.</summary>
public sealed class HeldRuns(Database database)
{
    private const string State = """
        select (select max(run_id) from hsu_internal.runs later
                where later.run_id > held.run_id and (later.is_held or later.status <> 'failed')
                  and coalesce(later.product = held.product, later.product is null)
                  and coalesce(later.vendor = held.vendor, later.vendor is null)
                  and coalesce(later.buyer = held.buyer, later.buyer is null)) as overtaken_by,
               (select max(run_id) from hsu_internal.runs
                where run_id > held.run_id and forces = held.run_id and is_forced and status <> 'failed') as forced_by,
               hsu_internal.inputs_changed_since(held.run_id) as inputs_changed
        from hsu_internal.runs held where run_id = @runId and is_held
        """;

    private const string Queue = """
        insert into hsu_internal.runs (trigger, requested_by, product, vendor, buyer, is_forced, forces)
        select 'http', @requestedBy, product, vendor, buyer, true, run_id from hsu_internal.runs where run_id = @runId
        on conflict do nothing
        """;

    /// <summary>Null where there is no such run, or it was not held.</summary>
    public Task<HeldRunState?> StateAsync(long runId, CancellationToken cancel) =>
        database.QueryFirstAsync<HeldRunState>(State, new { runId }, cancel);

    /// <summary>
    /// Queues the forced run if nothing stands in the way, and gives the state that follows. Should the inputs change
    /// before that run starts, the database takes its force away, and the guard judges it like any other.
    /// </summary>
    public async Task<HeldRunState?> ForceAsync(long runId, string requestedBy, CancellationToken cancel)
    {
        await using var writing = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        var parameters = new { runId, requestedBy };

        // Two presses of the button take turns, so that the second finds the run of the first.
        await writing.ExecuteAsync(
            "select from hsu_internal.runs where run_id = @runId for update", parameters, cancel);
        if (await writing.QueryAsync<HeldRunState>(State, parameters, cancel) is [{ CanBeForced: true }])
        {
            await writing.ExecuteAsync(Queue, parameters, cancel);
        }

        var state = (await writing.QueryAsync<HeldRunState>(State, parameters, cancel)).SingleOrDefault();
        await writing.CommitAsync();
        return state;
    }
}
