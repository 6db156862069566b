using Dapper;
using Hsu.Data.Connections;

namespace Hsu.Data.Browsing;

/// <summary>A page reads in one transaction, so that its parts agree even while a run publishes.</summary>
internal static class Reading
{
    public static async Task<List<T>> ListAsync<T>(
        this LongTransaction transaction, string sql, object? parameters, CancellationToken cancel) =>
        (await transaction.Connection.QueryAsync<T>(new CommandDefinition(sql, parameters, cancellationToken: cancel)))
        .AsList();
}
