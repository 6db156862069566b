using Npgsql;

namespace Hsu.Data.Runs;

/// <summary>Asks for runs and looks them up. Starting one takes a <see cref="RunTurn"/>.</summary>
public sealed class RunRequests(Database database)
{
    /// <summary>Queues a run for an HTTP caller, or joins an equal one that is still waiting.</summary>
    /// <exception cref="UsageException">The filter matches no pair.</exception>
    public async Task<long> RequestAsync(
        PairFilter scope, string requestedBy, CancellationToken cancel, bool isForced = false)
    {
        await RequireMatchAsync(scope, cancel);
        try
        {
            return await database.QueryFirstAsync<long>(
                "select hsu_internal.queue_run('http', @requestedBy, @Product, @Vendor, @Buyer, @isForced)",
                new { requestedBy, scope.Product, scope.Vendor, scope.Buyer, isForced },
                cancel);
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.NoDataFound)
        {
            throw new UsageException(refusal.MessageText, refusal);
        }
    }

    /// <summary>
    /// Queues the run of one slot of the schedule. Null where the slot has its run already, or where the run of an
    /// earlier slot does the same work: it is still waiting, or it was itself asked for after this slot.
    /// </summary>
    public Task<long?> RequestSlotAsync(DateTimeOffset slot, string requestedBy, CancellationToken cancel) =>
        database.QueryFirstAsync<long?>(
            """
            insert into hsu_internal.runs (trigger, requested_by, scheduled_for)
            select 'schedule', @requestedBy, @slot
            where not exists (
                select from hsu_internal.runs
                where scheduled_for = (select max(scheduled_for) from hsu_internal.runs)
                  and (status = 'queued' or requested_at >= @slot))
            on conflict (scheduled_for) do nothing
            returning run_id
            """,
            new { requestedBy, slot = slot.UtcDateTime },
            cancel);

    /// <exception cref="UsageException">The filter matches no pair, not even a retired one.</exception>
    public async Task RequireMatchAsync(PairFilter scope, CancellationToken cancel)
    {
        if (!scope.IsAll && !await database.QueryFirstAsync<bool>(
            $"select exists (select from hsu_internal.pair_names where {scope.Condition})", scope, cancel))
        {
            throw new UsageException($"No pair has {scope}. Check the spelling and the letter case against hsu.pairs.");
        }
    }

    /// <summary>Whether a run is due, or is marked running and so may have lost its process.</summary>
    public Task<bool> HasWorkAsync(CancellationToken cancel) => database.QueryFirstAsync<bool>(
        "select exists (select from hsu_internal.runs where status in ('queued', 'running') and not_before <= now())",
        null,
        cancel);

    public Task<Run?> FindAsync(long runId, CancellationToken cancel) =>
        database.QueryFirstAsync<Run>("select * from hsu.runs where run_id = @runId", new { runId }, cancel);
}
