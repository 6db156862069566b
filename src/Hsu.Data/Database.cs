using System.Data;
using Dapper;
using Hsu.Data.Connections;
using Npgsql;

namespace Hsu.Data;

/// <summary>
/// The pool of connections to one database. Nothing in Hsu keeps state in a session, only in a transaction, so a
/// pooler in transaction mode may stand in between.
/// </summary>
public sealed class Database : IAsyncDisposable
{
    private readonly NpgsqlDataSource source;

    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <param name="connection">Npgsql keywords or a <c>postgres://</c> URL.</param>
    /// <exception cref="UsageException">The text is neither.</exception>
    public Database(string connection)
    {
        var settings = ConnectionText.Parse(connection);
        ConnectionString = settings.ConnectionString;
        source = new NpgsqlDataSourceBuilder(ConnectionString)
            .ConfigureTypeLoading(loading => loading.EnableTypeLoading(false))
            .Build();
    }

    /// <summary>
    /// Npgsql keywords, password included, for libraries that open their own connections. Never print it.
    /// </summary>
    public string ConnectionString { get; }

    public ValueTask<NpgsqlConnection> OpenAsync(CancellationToken cancel = default) =>
        source.OpenConnectionAsync(cancel);

    public ValueTask DisposeAsync() => source.DisposeAsync();

    internal async Task<int> ExecuteAsync(string sql, object? parameters, CancellationToken cancel)
    {
        await using var connection = await OpenAsync(cancel);
        return await connection.ExecuteAsync(new CommandDefinition(sql, parameters, cancellationToken: cancel));
    }

    internal async Task<List<T>> QueryAsync<T>(string sql, object? parameters, CancellationToken cancel)
    {
        await using var connection = await OpenAsync(cancel);
        return (await connection.QueryAsync<T>(new CommandDefinition(sql, parameters, cancellationToken: cancel)))
            .AsList();
    }

    /// <summary>The first row, or the default where there is none.</summary>
    internal async Task<T?> QueryFirstAsync<T>(string sql, object? parameters, CancellationToken cancel) =>
        (await QueryAsync<T>(sql, parameters, cancel)).FirstOrDefault();

    /// <summary>
    /// Begins a transaction that may last as long as a whole run. Disposing it without a commit rolls it back.
    /// </summary>
    internal async Task<LongTransaction> BeginAsync(IsolationLevel isolation, CancellationToken cancel)
    {
        var transaction = new LongTransaction(await OpenAsync(cancel));
        try
        {
            await transaction.BeginAsync(isolation, cancel);
            return transaction;
        }
        catch
        {
            await transaction.DisposeAsync();
            throw;
        }
    }
}
