using System.Data;
using Dapper;
using Hsu.Data.Connections;
using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Editing;

/// <summary>
/// Changes one pair for a person who has looked at it. Each write happens only if the pair and its pin are still as
/// they were seen, and otherwise returns false. But one that finds its work done, as the second of a double click does,
/// returns true and writes nothing.
/// </summary>
/// <param name="author">Who the input history and the pin will name.</param>
public sealed class PairEditor(Database database, long pairId, StoredValues seen, string author)
{
    private const string Values = """
        set local extra_float_digits = 1;
        select key, value from hsu.pairs p, json_each_text(row_to_json(p)) where pair_id = @pairId
        union all
        select 'pin_' || key, value from hsu.pins i, json_each_text(row_to_json(i)) where pair_id = @pairId
        union all
        select 'own_forecast_' || to_char(f.month, 'YYYY-MM'), f.qty::text
        from hsu.pairs p join hsu.own_forecasts f using (product, buyer) where p.pair_id = @pairId
        """;

    // The lock on the pair also keeps a first pin out, since the check for its pair has to share that row.
    private const string Lock = """
        set local lock_timeout = '3s';
        select set_config('hsu.changed_through', @author, true);
        select from hsu.pairs where pair_id = @pairId for update;
        select from hsu.pins where pair_id = @pairId for update
        """;

    // A null quantity removes its month.
    private const string SetOwnForecasts = """
        delete from hsu.own_forecasts f using hsu.pairs p, unnest(@months::date[], @quantities) as typed (month, qty)
        where p.pair_id = @pairId and (f.product, f.buyer, f.month) = (p.product, p.buyer, typed.month)
          and typed.qty is null;
        insert into hsu.own_forecasts (product, buyer, month, qty)
        select p.product, p.buyer, typed.month, typed.qty
        from hsu.pairs p, unnest(@months::date[], @quantities) as typed (month, qty)
        where p.pair_id = @pairId and typed.qty is not null
        on conflict (product, buyer, month) do update set qty = excluded.qty
        """;

    public static async Task<StoredValues> ReadAsync(Database database, long pairId, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        return await ReadAsync(reading, pairId, cancel);
    }

    /// <summary>Writes the given numbers and the date. Every other number keeps its bits.</summary>
    /// <param name="changesSince">Whether <paramref name="qualitySince"/> is to be written at all.</param>
    public Task<bool> CorrectAsync(
        IReadOnlyDictionary<InputColumn, double?> numbers, bool changesSince, DateOnly? qualitySince,
        CancellationToken cancel)
    {
        var values = new DynamicParameters(new { pairId, changesSince, since = qualitySince?.ToString("O") });
        foreach (var (column, value) in numbers)
        {
            values.Add(column.Name, value, DbType.Double);
        }

        return WriteAsync(
            $"""
            update hsu.pairs
            set {string.Concat(numbers.Keys.Select(column => $"{column.Name} = @{column.Name}, "))}
                quality_since = case when @changesSince then @since::date else quality_since end
            where pair_id = @pairId
            """,
            values,
            cancel);
    }

    public Task<bool> SetActiveAsync(bool active, CancellationToken cancel) =>
        WriteAsync("update hsu.pairs set active = @active where pair_id = @pairId", new { pairId, active }, cancel);

    public Task<bool> PinAsync(Pin pin, DateOnly? until, string? reason, CancellationToken cancel) =>
        WriteAsync(Pins.Set, Pins.Row(pairId, pin, until, reason, author), cancel);

    public Task<bool> UnpinAsync(CancellationToken cancel) => WriteAsync(Pins.Lift, new { pairId }, cancel);

    /// <summary>Sets the own forecast of the pair's item for these months. A null figure lifts it.</summary>
    public Task<bool> ForecastAsync(IReadOnlyDictionary<DateOnly, double?> figures, CancellationToken cancel) =>
        WriteAsync(
            SetOwnForecasts,
            new
            {
                pairId,
                months = figures.Keys.Select(month => month.ToString("O")).ToArray(),
                quantities = figures.Values.ToArray(),
            },
            cancel);

    private static async Task<StoredValues> ReadAsync(BulkConnection reading, long pairId, CancellationToken cancel) =>
        new((await reading.QueryAsync<(string Name, string? Text)>(Values, new { pairId }, cancel))
            .Select(value => KeyValuePair.Create(value.Name, value.Text)));

    /// <exception cref="UsageException">Another writer holds the pair, or the database refuses the values.</exception>
    private async Task<bool> WriteAsync(string sql, object parameters, CancellationToken cancel)
    {
        try
        {
            await using var writing = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
            await writing.ExecuteAsync(Lock, new { pairId, author }, cancel);
            var found = await ReadAsync(writing, pairId, cancel);
            await writing.ExecuteAsync(sql, parameters, cancel);
            if (found.ChangesSince(seen).Length > 0)
            {
                // Leaving without a commit takes the write back.
                return found["product"] is not null
                    && (await ReadAsync(writing, pairId, cancel)).ChangesSince(found) is [];
            }

            await writing.CommitAsync();
            return true;
        }
        catch (PostgresException busy)
            when (busy.SqlState is PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected)
        {
            throw new UsageException(
                "Something else is writing this pair, perhaps an import, so nothing was saved. Try again shortly.",
                busy);
        }
        catch (PostgresException refusal)
            when (refusal.SqlState is PostgresErrorCodes.CheckViolation or PostgresErrorCodes.NotNullViolation)
        {
            throw new UsageException($"The database refused it, so nothing was saved: {refusal.MessageText}", refusal);
        }
    }
}
