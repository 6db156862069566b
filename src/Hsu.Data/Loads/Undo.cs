using System.Data;
using Hsu.Data.Connections;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Npgsql;

namespace Hsu.Data.Loads;

/// <summary>Takes a load back in one transaction. The tables' own triggers make the pairs due.</summary>
public static class Undo
{
    private const string Find = $"""
        {LoadHistory.Select}
        where load_id = @loadId or (@loadId::bigint is null and undone_at is null)
        order by load_id desc limit 1 for update
        """;

    // The undo of a later load needs this one's rows, so they then stay until their time is up.
    private const string Close = """
        update hsu_internal.loads
        set undone_at = clock_timestamp(),
            undo_until = case when exists (select from hsu_internal.loads where load_id > @LoadId and undone_at is null)
                              then undo_until end
        where load_id = @LoadId;

        delete from hsu_internal.load_rows
        where load_id = (select load_id from hsu_internal.loads where load_id = @LoadId and undo_until is null)
        """;

    /// <summary>Does the whole work and rolls it back, so that it cannot differ from the real thing.</summary>
    /// <inheritdoc cref="ApplyAsync"/>
    public static Task<UndoOutcome> PreviewAsync(
        Database database, long? loadId, int undoDays, CancellationToken cancel) =>
        RunAsync(database, loadId, undoDays, through: null, commit: false, cancel);

    /// <param name="loadId">Null for the last load that stands.</param>
    /// <param name="through">The page that the input history names beside the role, if any.</param>
    /// <exception cref="UsageException">There is no such load, it is undone already, or it is too old.</exception>
    public static Task<UndoOutcome> ApplyAsync(
        Database database, long? loadId, int undoDays, string? through, CancellationToken cancel) =>
        RunAsync(database, loadId, undoDays, through, commit: true, cancel);

    private static async Task<UndoOutcome> RunAsync(
        Database database, long? loadId, int undoDays, string? through, bool commit, CancellationToken cancel)
    {
        await using var transaction = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        await InputLock.TakeAsync(transaction, null, cancel);
        var load = Require(
            await transaction.QueryAsync<Load>(Find, new { loadId, undoDays }, cancel), loadId, undoDays);
        await transaction.ExecuteAsync(
            "select set_config('hsu.changed_through', @text, true); set local extra_float_digits = 1",
            new { text = $"{through}{(through is null ? "" : ", ")}undo of load {load.LoadId}" },
            cancel);

        var table = InputTables.Find(load.TableName)!;
        var outcome = await TakeBackAsync(new UndoOutcome(load), table, transaction, cancel);
        if (table.NamesPairs)
        {
            var pairs = await TakeBackAsync(new UndoOutcome(load), InputTables.Pairs, transaction, cancel);
            outcome = outcome with
            {
                PairsRemoved = pairs.Removed,
                Retired = pairs.Retired,
                RetiredCount = pairs.RetiredCount,
            };
        }

        if (commit)
        {
            await transaction.ExecuteAsync(Close, load, cancel);
            await transaction.CommitAsync();
        }

        return outcome;
    }

    private static Load Require(List<Load> found, long? loadId, int undoDays) => found switch
    {
        [{ CanBeUndone: true } load] => load,
        [] => throw new UsageException(loadId is null
            ? "There is no load to take back: nothing was imported, or every load is undone."
            : $"There is no load {loadId}. Take its number from the list of loads."),
        [{ UndoneAt: { } at } load] => throw new UsageException(
            $"Load {load.LoadId} was taken back already, on {at:yyyy-MM-dd}. To have its rows, load its file again."),
        _ => throw new UsageException(
            $"Load {found[0].LoadId} of {found[0].LoadedAt:yyyy-MM-dd} can no longer be taken back: what undo needs " +
            $"is kept only for Hsu:UndoDays, which is now {undoDays}. Load a file with the right values instead."),
    };

    /// <summary>Added rows go first, so that they are not in the way of those that come back.</summary>
    private static async Task<UndoOutcome> TakeBackAsync(
        UndoOutcome outcome, InputTable table, BulkConnection transaction, CancellationToken cancel)
    {
        var sql = new UndoSql(table);
        await LoadedRows.UnpackAsync(transaction, outcome.Load.LoadId, "undo", table, sql.Columns, cancel);
        await EarlierUndos.SkipAsync(transaction, outcome.Load.LoadId, table, sql.Columns, cancel);
        outcome = table.IsListOfPairs
            ? await AddedPairs.TakeBackAsync(outcome, sql, transaction, cancel)
            : outcome with { Removed = await transaction.ExecuteAsync(sql.RemoveAdded, null, cancel) };
        outcome = outcome with
        {
            ChangedBack = await ChangeBackAsync(table, sql, transaction, cancel),
            BroughtBack = table.IsListOfPairs ? 0 : await transaction.ExecuteAsync(sql.BringBack, null, cancel),
        };

        var kept = await transaction.QueryAsync<(string?[] Names, string? Column, string? Value, long Total)>(
            sql.Kept, new { limit = UndoOutcome.Listed }, cancel);
        await transaction.ExecuteAsync(LoadedRows.Drop("undo"), null, cancel);
        return outcome with
        {
            Kept = kept.ConvertAll(row => new KeptValue(row.Names, row.Column, row.Value)),
            KeptCount = kept.FirstOrDefault().Total,
        };
    }

    private static async Task<int> ChangeBackAsync(
        InputTable table, UndoSql sql, BulkConnection transaction, CancellationToken cancel)
    {
        if (!table.ValuesBelongTogether)
        {
            await transaction.ExecuteAsync("savepoint by_value", null, cancel);
            try
            {
                return await transaction.ExecuteAsync(sql.ChangeValuesBack, null, cancel);
            }
            catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.CheckViolation)
            {
                // An earlier value cannot stand beside a later one, as when fewer were received than are now rejected.
                await transaction.ExecuteAsync("rollback to savepoint by_value", null, cancel);
            }
        }

        return await transaction.ExecuteAsync(sql.ChangeRowsBack, null, cancel);
    }
}
