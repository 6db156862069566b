using Hsu.Data.Runs;

namespace Hsu.Data.Results;

/// <summary>Reads <c>hsu.runs</c>.</summary>
public sealed class RunLog(Database database)
{
    internal const string LastSuccess =
        "select * from hsu.runs where status = 'succeeded' order by finished_at desc limit 1";

    private const string LastFullSuccess = """
        select * from hsu.runs where status = 'succeeded' and coalesce(product, vendor, buyer) is null
        order by finished_at desc limit 1
        """;

    internal const string LastEnded =
        "select * from hsu.runs where status in ('succeeded', 'failed') order by finished_at desc limit 1";

    internal const string LastNight = """
        select * from hsu.runs where status in ('succeeded', 'failed') and coalesce(product, vendor, buyer) is null
        order by finished_at desc limit 1
        """;

    private static readonly string[] Columns =
    [
        "run_id", "trigger", "requested_by", "status", "as_of", "requested_at", "started_at", "finished_at",
        "pairs_read", "pairs_changed", "pairs_failed", "error", "product", "vendor", "buyer", "scheduled_for",
        "attempt", "retry_of", "pairs_upset", "is_held", "pairs_recomputed", "is_forced",
    ];

    /// <summary>The runs, newest first.</summary>
    public RowSet Rows(int? limit) =>
        database.Select(Columns, "from hsu.runs order by run_id desc limit @limit", new { limit });

    /// <summary>The runs older than the given one, newest first.</summary>
    public Task<List<Run>> BeforeAsync(long? runId, int limit, CancellationToken cancel) => database.QueryAsync<Run>(
        "select * from hsu.runs where run_id < @before order by run_id desc limit @limit",
        new { before = runId ?? long.MaxValue, limit },
        cancel);

    /// <summary>The run that published last, of all pairs or of some.</summary>
    public Task<Run?> LastSuccessAsync(CancellationToken cancel) =>
        database.QueryFirstAsync<Run>(LastSuccess, null, cancel);

    /// <summary>The run of all pairs that published last.</summary>
    public Task<Run?> LastFullSuccessAsync(CancellationToken cancel) =>
        database.QueryFirstAsync<Run>(LastFullSuccess, null, cancel);

    /// <summary>Whether a run of all pairs has been held since a time, or ever.</summary>
    public Task<bool> WasHeldSinceAsync(DateTime? time, CancellationToken cancel) => database.QueryFirstAsync<bool>(
        """
        select exists (select from hsu_internal.runs
                       where is_held and coalesce(product, vendor, buyer) is null
                         and finished_at > coalesce(@time::timestamptz, '-infinity'))
        """,
        new { time },
        cancel);

    public Task<Run?> LastEndedAsync(CancellationToken cancel) =>
        database.QueryFirstAsync<Run>(LastEnded, null, cancel);

    /// <summary>The run of all pairs that ended last.</summary>
    public Task<Run?> LastNightAsync(CancellationToken cancel) =>
        database.QueryFirstAsync<Run>(LastNight, null, cancel);

    /// <summary>
    /// The runs of the latest working day that changed orders, each with their count, oldest first. That day starts
    /// with the last scheduled success, and at most 20 hours before the last success of any kind.
    /// </summary>
    public async Task<IReadOnlyList<(long RunId, long Orders)>> ChangesOfTheDayAsync(CancellationToken cancel) =>
        await database.QueryAsync<(long, long)>(
            """
            with succeeded as not materialized (select * from hsu_internal.runs where status = 'succeeded')
            select run_id, orders_changed from succeeded
            where orders_changed > 0 and finished_at >= greatest(
                (select max(finished_at) from succeeded) - interval '20 hours',
                (select max(finished_at) from succeeded where trigger = 'schedule'))
            order by run_id
            """,
            null,
            cancel);

    /// <summary>How many orders each of these runs changed. A run that did not record it is left out.</summary>
    public async Task<Dictionary<long, long>> OrdersChangedAsync(IEnumerable<Run> runs, CancellationToken cancel) =>
        (await database.QueryAsync<(long, long)>(
            """
            select run_id, orders_changed from hsu_internal.runs
            where run_id = any(@ids) and status = 'succeeded' and orders_changed is not null
            """,
            new { ids = runs.Select(run => run.RunId).ToArray() },
            cancel)).ToDictionary();
}
