using Hsu.Data.Connections;
using Hsu.Data.Migrations;
using Npgsql;

namespace Hsu.Data.Runs;

/// <summary>
/// The right to run, which one process has at a time. The transaction that holds it is also the one that publishes,
/// so a process that loses its turn cannot publish. Changes of status go through other connections, to be seen at once.
/// </summary>
public sealed class RunTurn : IAsyncDisposable
{
    private const string Abandoned =
        "The process that was running it died, or lost its connection, before it published. Nothing was changed.";

    private readonly Database database;

    private RunTurn(Database database, BulkConnection transaction) =>
        (this.database, Transaction) = (database, transaction);

    /// <summary>The runs that were found dead, and marked failed, when this turn was taken.</summary>
    public IReadOnlyList<long> AbandonedRuns { get; private init; } = [];

    internal BulkConnection Transaction { get; }

    /// <summary>The turn, or null while another process has it.</summary>
    /// <exception cref="HsuException">A newer Hsu has migrated the database since this process started.</exception>
    public static async Task<RunTurn?> TryTakeAsync(Database database, CancellationToken cancel)
    {
        if (await WriterLock.TryTakeAsync(database, cancel) is not { } held)
        {
            return null;
        }

        try
        {
            await Migrator.CheckAsync(database, cancel);
            return new RunTurn(database, held) { AbandonedRuns = await FailAbandonedAsync(database, cancel) };
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }

    /// <summary>Marks dead runs failed, unless this connection may only read.</summary>
    public static async Task TidyAsync(Database database, CancellationToken cancel)
    {
        try
        {
            if (await new RunRequests(database).HasWorkAsync(cancel))
            {
                await using var turn = await TryTakeAsync(database, cancel);
            }
        }
        catch (PostgresException refusal) when (refusal.SqlState
            is PostgresErrorCodes.InsufficientPrivilege or PostgresErrorCodes.ReadOnlySqlTransaction)
        {
            // The next process that may write will do it.
        }
    }

    /// <summary>Starts the oldest queued run that is due, if there is one.</summary>
    public Task<Run?> StartQueuedAsync(DateOnly asOf) => database.QueryFirstAsync<Run>(
        """
        update hsu_internal.runs set status = 'running', as_of = @asOf, started_at = clock_timestamp()
        where run_id = (
            select run_id from hsu_internal.runs where status = 'queued' and not_before <= now()
            order by run_id limit 1 for update skip locked)
        returning *
        """,
        new { asOf },
        CancellationToken.None);

    /// <summary>
    /// Starts a run for the command line. It is never queued, so no worker takes it and no dead command leaves it.
    /// </summary>
    /// <param name="waited">How long ago the user asked, so that every time comes from the server's clock.</param>
    /// <param name="previous">The failed attempt that this one follows.</param>
    public async Task<Run> StartAsync(PairFilter scope, DateOnly asOf, bool isForced, TimeSpan waited, Run? previous) =>
        (await database.QueryFirstAsync<Run>(
            """
            insert into hsu_internal.runs (
                trigger, requested_by, status, product, vendor, buyer, as_of, requested_at, started_at,
                attempt, retry_of, is_forced)
            values (
                'cli', @user, 'running', @Product, @Vendor, @Buyer, @asOf, now() - @waited, clock_timestamp(), @attempt,
                @retryOf, @isForced)
            returning *
            """,
            new
            {
                user = Environment.UserName,
                scope.Product,
                scope.Vendor,
                scope.Buyer,
                asOf,
                isForced,
                waited,
                attempt = (previous?.Attempt ?? 0) + 1,
                retryOf = previous?.RunId,
            },
            CancellationToken.None))!;

    /// <summary>A run that is only tried. It has no row, and takes no id from the runs that count.</summary>
    public async Task<Run> StartDryAsync(
        PairFilter scope, DateOnly asOf, bool isForced, CancellationToken cancel) => new()
        {
            Trigger = "cli",
            RequestedBy = Environment.UserName,
            Status = "running",
            Product = scope.Product,
            Vendor = scope.Vendor,
            Buyer = scope.Buyer,
            AsOf = asOf,
            IsForced = isForced,
            StartedAt = await Transaction.ScalarAsync<DateTime>("select clock_timestamp()", null, cancel),
        };

    public ValueTask DisposeAsync() => Transaction.DisposeAsync();

    /// <summary>No running run can be alive, or its process would have the turn.</summary>
    private static async Task<List<long>> FailAbandonedAsync(Database database, CancellationToken cancel)
    {
        var abandoned = await database.QueryAsync<long>(
            "select run_id from hsu_internal.runs where status = 'running'", null, cancel);
        foreach (long runId in abandoned)
        {
            await new RunFailure(runId, Abandoned, MayPass: true) { IsPresumed = true }.RecordAsync(database, cancel);
        }

        return abandoned;
    }
}
