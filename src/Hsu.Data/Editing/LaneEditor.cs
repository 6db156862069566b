using System.Data;
using Hsu.Data.Connections;
using Hsu.Data.Inputs;
using Hsu.Data.Snapshots;
using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Editing;

/// <summary>Changes the terms of one lane. It writes only the row with all three of the lane's names.</summary>
public sealed class LaneEditor(Database database)
{
    /// <summary>The bound of the table's constraints on money.</summary>
    public const double LargestAmount = LanesTable.LargestAmount;

    // The terms may come from another row, or from none, so there is no one row to lock. Runs are not held up.
    private const string Lock = "set local lock_timeout = '3s'; lock hsu.lanes in share row exclusive mode";

    private const string Set = """
        insert into hsu.lanes (vendor, buyer, currency, weekdays, truck_cost, every_weeks, min_truck_value)
        values (@Vendor, @Buyer, @Currency, @weekdays, @TruckCost, @EveryWeeks, @MinTruckValue)
        on conflict (vendor, buyer, currency) do update
        set weekdays = excluded.weekdays, truck_cost = excluded.truck_cost, every_weeks = excluded.every_weeks,
            min_truck_value = excluded.min_truck_value
        """;

    private const string Remove =
        "delete from hsu.lanes where (vendor, buyer, currency) = (@Vendor, @Buyer, @Currency)";

    public async Task<StoredLane> ReadAsync(LaneName lane, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        return await ReadAsync(reading, lane, cancel);
    }

    /// <summary>
    /// Gives the lane these terms of its own, or with null takes its own away. False, and nothing is written, where
    /// someone else has changed its terms since they were seen. The second press of a double click is no such change.
    /// </summary>
    /// <param name="seen">The <see cref="StoredLane.Version"/> that the editor was shown.</param>
    /// <exception cref="UsageException">Another writer holds the lanes, or the database refuses the values.</exception>
    public async Task<bool> WriteAsync(LaneName lane, LaneTerms? terms, string? seen, CancellationToken cancel)
    {
        try
        {
            await using var writing = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
            await writing.ExecuteAsync(Lock, null, cancel);
            var stored = await ReadAsync(writing, lane, cancel);
            if (stored.Own == terms || stored.Version != seen)
            {
                return stored.Own == terms;
            }

            var values = new
            {
                lane.Vendor,
                lane.Buyer,
                lane.Currency,
                weekdays = $"{terms?.Weekdays}",
                terms?.TruckCost,
                terms?.EveryWeeks,
                terms?.MinTruckValue,
            };
            await writing.ExecuteAsync(terms is null ? Remove : Set, values, cancel);
            await writing.CommitAsync();
            return true;
        }
        catch (PostgresException busy)
            when (busy.SqlState is PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected)
        {
            throw new UsageException(
                "Something else is writing the lanes, perhaps an import, so nothing was saved. Try again shortly.",
                busy);
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.CheckViolation)
        {
            throw new UsageException($"The database refused it, so nothing was saved: {refusal.MessageText}", refusal);
        }
    }

    private static async Task<StoredLane> ReadAsync(BulkConnection reading, LaneName lane, CancellationToken cancel) =>
        StoredLane.Of(lane, (await LaneReader.OpenAsync(reading, lane.Vendor, cancel)).Rows);
}
