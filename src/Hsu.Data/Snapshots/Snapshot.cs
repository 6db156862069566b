using System.Data;
using Dapper;
using Hsu.Data.Connections;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>The pairs in a scope, their lots and their published plans, all as they stood at one instant.</summary>
public sealed class Snapshot : IAsyncDisposable
{
    private const string Settings = """
        set transaction read only;
        select set_config('hsu.as_of', @asOf, true), set_config('hsu.window_days', @days, true),
               set_config('hsu.product', @Product, true), set_config('hsu.vendor', @Vendor, true),
               set_config('hsu.buyer', @Buyer, true)
        """;

    private readonly LongTransaction transaction;
    private readonly PairFilter scope;

    private Snapshot(LongTransaction transaction, PairFilter scope) =>
        (this.transaction, this.scope) = (transaction, scope);

    public static async Task<Snapshot> TakeAsync(
        Database database, PairFilter scope, InspectionWindow window, CancellationToken cancel)
    {
        var transaction = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        try
        {
            var values =
                new { asOf = $"{window.AsOf:O}", days = $"{window.Days}", scope.Product, scope.Vendor, scope.Buyer };
            await transaction.ExecuteAsync(Settings, values, cancel);
            return new Snapshot(transaction, scope);
        }
        catch
        {
            await transaction.DisposeAsync();
            throw;
        }
    }

    /// <summary>Streams the pairs, retired ones included. Dispose of the reader before asking anything else.</summary>
    public async Task<PairReader> ReadPairsAsync(CancellationToken cancel)
    {
        string inScope = scope.ConditionOn(column => $"current_setting('hsu.{column}')");
        string lotsInScope = scope.IsAll ? "true" : $"pair_id in (select pair_id from hsu.pairs where {inScope})";
        string sql = SqlFile.Read("read_pairs")
            .Replace("{inputs}", string.Join(", ", InputColumn.All.Select(column => $"p.{column}::float8")))
            .Replace("{scope}", inScope)
            .Replace("{lots in scope}", lotsInScope);
        var stream = await transaction.Connection.BeginRawBinaryCopyAsync(
            $"copy ({sql}) to stdout (format binary)", cancel);
        return new PairReader(stream, cancel);
    }

    /// <summary>The pairs in scope that were deleted and still have a plan or an exception.</summary>
    public async IAsyncEnumerable<(long PairId, bool HasPlan)> ReadDeletedAsync()
    {
        // Dapper's unbuffered query would end every run by opening a connection to send a cancel request.
        await using var reader = await transaction.Connection.ExecuteReaderAsync(
            $"""
            select pair_id, v.pair_id is not null
            from (select pair_id from hsu_internal.deleted_pairs where {scope.Condition}) d
            left join hsu_internal.plans v using (pair_id)
            left join hsu_internal.exceptions e using (pair_id)
            where v.pair_id is not null or e.pair_id is not null
            """,
            scope);
        while (await reader.ReadAsync())
        {
            yield return (reader.GetInt64(0), reader.GetBoolean(1));
        }
    }

    public ValueTask DisposeAsync() => transaction.DisposeAsync();
}
