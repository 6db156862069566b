using System.Data;
using System.Runtime.CompilerServices;
using Dapper;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>
/// A connection, with at most one transaction, set up for work that takes as long as the portfolio is large.
/// </summary>
internal sealed class BulkConnection(NpgsqlDataSource pool, NpgsqlConnection connection) : IAsyncDisposable
{
    // Timeouts that a server sets for interactive users would end a healthy run. The keepalives do the job instead:
    // they free the locks of a machine that vanished within a minute, where the system's default takes two hours.
    // Compiling a query costs more here than it saves.
    private const string Settings = """
        set local statement_timeout = 0;
        set local idle_in_transaction_session_timeout = 0;
        set local tcp_keepalives_idle = 30;
        set local tcp_keepalives_interval = 10;
        set local tcp_keepalives_count = 3;
        set local jit = off
        """;

    private NpgsqlTransaction? transaction;

    public NpgsqlConnection Connection => connection;

    /// <summary>The statements that set a transaction up, as this server's version knows them.</summary>
    public string SetUp =>
        connection.PostgreSqlVersion.Major < 17 ? Settings : $"set local transaction_timeout = 0; {Settings}";

    public async Task BeginAsync(IsolationLevel isolation, CancellationToken cancel) =>
        transaction = await connection.BeginTransactionAsync(isolation, cancel);

    public Task<int> ExecuteAsync(string sql, object? parameters, CancellationToken cancel) =>
        WatchAsync(connection.ExecuteAsync(new CommandDefinition(sql, parameters, cancellationToken: cancel)));

    public async Task<List<T>> QueryAsync<T>(string sql, object? parameters, CancellationToken cancel) =>
        (await WatchAsync(connection.QueryAsync<T>(new CommandDefinition(sql, parameters, cancellationToken: cancel))))
            .AsList();

    public Task<T?> ScalarAsync<T>(string sql, object? parameters, CancellationToken cancel) =>
        WatchAsync(connection.ExecuteScalarAsync<T>(new CommandDefinition(sql, parameters, cancellationToken: cancel)));

    /// <summary>The rows of a query one by one, with null for a missing value.</summary>
    public async IAsyncEnumerable<object?[]> StreamAsync(
        string sql, object parameters, [EnumeratorCancellation] CancellationToken cancel = default)
    {
        // Dapper's unbuffered query would end by opening a connection to send a cancel request.
        await using var reader = await connection.ExecuteReaderAsync(
            new CommandDefinition(sql, parameters, cancellationToken: cancel));
        while (await reader.ReadAsync(cancel))
        {
            object?[] row = new object?[reader.FieldCount];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = reader.GetValue(column) is var value and not DBNull ? value : null;
            }

            yield return row;
        }
    }

    /// <summary>Takes no token: a commit that was abandoned halfway would leave its outcome unknown.</summary>
    public Task CommitAsync() => transaction!.CommitAsync();

    public async ValueTask DisposeAsync()
    {
        try
        {
            // Rolls back now. Left to the pool, the rollback and the locks would wait for the connection's next use.
            // Only once: Npgsql hands the same object to the connection's next user, whose work it would roll back.
            if (Interlocked.Exchange(ref transaction, null) is { } own)
            {
                await own.DisposeAsync();
            }
        }
        catch (NpgsqlException)
        {
            // The connection is lost, and the server has rolled back already.
        }
        finally
        {
            await connection.DisposeAsync();
        }
    }

    private async Task<T> WatchAsync<T>(Task<T> statement)
    {
        try
        {
            return await statement;
        }
        catch (PostgresException refusal) when (ReadOnlyFault.Is(refusal))
        {
            bool isStandby = connection.PostgresParameters.GetValueOrDefault("in_hot_standby") == "on";
            ReadOnlyFault.Note(refusal, isStandby, pool);
            throw;
        }
    }
}
