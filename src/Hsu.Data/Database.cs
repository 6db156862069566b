using System.Data;
using Dapper;
using Hsu.Data.Connections;
using Npgsql;

namespace Hsu.Data;

/// <summary>
/// The pool of connections to one database. Nothing in Hsu keeps state in a session, only in a transaction, so a
/// pooler in transaction mode may stand in between. Every transaction states its isolation level, so the server's
/// default makes no difference.
/// </summary>
public sealed class Database : IAsyncDisposable
{
    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <param name="connection">Npgsql keywords or a <c>postgres://</c> URL.</param>
    /// <exception cref="UsageException">The text is neither.</exception>
    public Database(string connection) => Source = ConnectionText.Parse(connection).CreateSource();

    /// <summary>For libraries that open their own connections, and begin their own transactions on them.</summary>
    public NpgsqlDataSource Source { get; }

    /// <summary>A bare connection, whose statements take the server's default isolation. Hsu's own use none.</summary>
    public ValueTask<NpgsqlConnection> OpenAsync(CancellationToken cancel = default) =>
        Source.OpenConnectionAsync(cancel);

    /// <summary>Fails as a write would, where the server is a standby or read-only.</summary>
    public async Task RequireWritableAsync(CancellationToken cancel)
    {
        var (isReadOnly, isStandby) = await QueryFirstAsync<(bool, bool)>(
            "select current_setting('transaction_read_only')::boolean, pg_is_in_recovery()", null, cancel);
        if (isReadOnly)
        {
            throw ReadOnlyFault.Note(ReadOnlyFault.Create(), isStandby, Source);
        }
    }

    public ValueTask DisposeAsync() => Source.DisposeAsync();

    internal Task<int> ExecuteAsync(string sql, object? parameters, CancellationToken cancel) =>
        AloneAsync(transaction => transaction.ExecuteAsync(sql, parameters, cancel), cancel);

    internal Task<List<T>> QueryAsync<T>(string sql, object? parameters, CancellationToken cancel) =>
        AloneAsync(transaction => transaction.QueryAsync<T>(sql, parameters, cancel), cancel);

    /// <summary>The first row, or the default where there is none.</summary>
    internal async Task<T?> QueryFirstAsync<T>(string sql, object? parameters, CancellationToken cancel) =>
        (await QueryAsync<T>(sql, parameters, cancel)).FirstOrDefault();

    /// <summary>
    /// Begins a transaction that may last as long as a whole run. Disposing it without a commit rolls it back.
    /// </summary>
    internal async Task<BulkConnection> BeginAsync(IsolationLevel isolation, CancellationToken cancel)
    {
        var transaction = new BulkConnection(Source, await OpenAsync(cancel));
        try
        {
            await transaction.BeginAsync(isolation, cancel);
            await transaction.ExecuteAsync(transaction.SetUp, null, cancel);
            return transaction;
        }
        catch
        {
            await transaction.DisposeAsync();
            throw;
        }
    }

    /// <summary>Gives one statement a transaction of its own. It is short, so the server's timeouts stay.</summary>
    private async Task<T> AloneAsync<T>(Func<BulkConnection, Task<T>> statement, CancellationToken cancel)
    {
        await using var transaction = new BulkConnection(Source, await OpenAsync(cancel));
        await transaction.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        var result = await statement(transaction);
        await transaction.CommitAsync();
        return result;
    }
}
