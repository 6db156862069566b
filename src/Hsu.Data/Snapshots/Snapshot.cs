using System.Data;
using Hsu.Data.Connections;
using Npgsql;

namespace Hsu.Data.Snapshots;

/// <summary>A read-only transaction that sees the inputs and the published plans as of one instant.</summary>
internal sealed class Snapshot : IAsyncDisposable
{
    // Every table of the schema, also those that only the delivery schedule reads: a run that met a lock on one of
    // them halfway would wait without a word.
    private const string Inputs =
        "hsu.pairs, hsu.inspections, hsu.pins, hsu.defaults, hsu.usage, hsu.own_forecasts, hsu.lanes, hsu.stock, " +
        "hsu.open_orders, hsu.closed_days";

    /// <summary>The weakest lock, which only such as TRUNCATE and ALTER TABLE wait for.</summary>
    public const string LockInputs = $"lock {Inputs} in access share mode";

    // The locks come before the instant: a table that is truncated and refilled after it would read as empty. Letting
    // go and trying again within PostgreSQL's deadlock_timeout keeps a writer from being ended as a deadlock.
    // COPY takes no parameters, so the query that reads pairs finds them in settings of the transaction.
    private const string Begin = $$"""
        set transaction read only;
        set local lock_timeout = 500;
        {{LockInputs}};
        set local lock_timeout to default;
        select pg_current_snapshot()::text, set_config('hsu.due', '{}', true), set_config('hsu.as_of', @asOf, true),
               set_config('hsu.window_days', @days, true), set_config('hsu.latest_days', @latest, true)
        """;

    private Snapshot(BulkConnection transaction, string instant, InspectionWindow window) =>
        (Transaction, Instant, Window) = (transaction, instant, window);

    public BulkConnection Transaction { get; }

    /// <summary>Which transactions had committed, as a <c>pg_snapshot</c>.</summary>
    public string Instant { get; }

    /// <summary>The day for which pairs are read, and the lots that count on it.</summary>
    public InspectionWindow Window { get; }

    /// <summary>Waits while an input table is being truncated or altered.</summary>
    public static Task<Snapshot> TakeAsync(Database database, InspectionWindow window, CancellationToken cancel) =>
        TakeAsync(database, window, null, cancel);

    /// <param name="onWait">Is told once, where the snapshot has to wait, for whom.</param>
    public static async Task<Snapshot> TakeAsync(
        Database database, InspectionWindow window, Action<IReadOnlyList<LockWait>>? onWait, CancellationToken cancel)
    {
        while (true)
        {
            var transaction = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
            try
            {
                string? instant = await transaction.ScalarAsync<string>(Begin, ValuesOf(window), cancel);
                return new Snapshot(transaction, instant!, window);
            }
            catch (Exception fault)
            {
                await transaction.DisposeAsync();
                if (fault is not PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable })
                {
                    throw;
                }
            }

            if (onWait is not null && await ReadWaitsAsync(database, cancel) is { Count: > 0 } waits)
            {
                onWait(waits);
                onWait = null;
            }
        }
    }

    /// <summary>Takes the pairs of a query as those to read, and counts them. Their ids stay on the server.</summary>
    public Task<long> SelectAsync(string pairIds, object parameters, CancellationToken cancel) =>
        Transaction.ScalarAsync<long>(
            $$"""
            select count(*), set_config('hsu.due', cast(coalesce(array_agg(pair_id), '{}') as text), true) is null
            from ({{pairIds}}) due
            """,
            parameters,
            cancel);

    /// <summary>The ids that <see cref="SelectAsync"/> took last.</summary>
    public async Task<long[]> ReadSelectedAsync(CancellationToken cancel) =>
        (await Transaction.ScalarAsync<long[]>("select current_setting('hsu.due')::bigint[]", null, cancel))!;

    /// <summary>The pairs in scope that were deleted and still have a plan or an exception.</summary>
    public IAsyncEnumerable<PairHeader> ReadDeletedAsync(PairFilter scope) => Transaction.StreamAsync(
        $"""
        select * from (
            select pair_id, vendor, (select fingerprint from hsu_internal.plans where pair_id = d.pair_id) as plan,
                   (select fingerprint from hsu_internal.exceptions where pair_id = d.pair_id) as exception
            from hsu_internal.deleted_pairs d where {scope.Condition}) d
        where coalesce(plan, exception) is not null
        """,
        scope).Select(row => new PairHeader((long)row[0]!, IsActive: false, (string)row[1]!, "", "")
        {
            PlanFingerprint = (long?)row[2],
            ExceptionFingerprint = (long?)row[3],
        });

    public ValueTask DisposeAsync() => Transaction.DisposeAsync();

    private static object ValuesOf(InspectionWindow window) =>
        new { asOf = $"{window.AsOf:O}", days = $"{window.Days}", latest = $"{window.LatestDays}" };

    private static Task<List<LockWait>> ReadWaitsAsync(Database database, CancellationToken cancel) =>
        database.QueryAsync<LockWait>(SqlFile.Read("lock_waits"), new { tables = Inputs.Split(", ") }, cancel);
}
