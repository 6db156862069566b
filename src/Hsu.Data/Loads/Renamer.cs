using System.Data;
using Hsu.Data.Connections;
using Hsu.Data.Files;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;

namespace Hsu.Data.Loads;

/// <summary>
/// Renames a product, a vendor or a buyer in every input table, in one transaction. A pair keeps its id, and with that
/// its plans, its history and every row that belongs to it.
/// </summary>
public static class Renamer
{
    private const int ListedPairs = 20;

    // Only while there is a load that can be undone.
    private const string Remember = """
        insert into hsu_internal.renames
        select (select coalesce(max(rename_id), 0) + 1 from hsu_internal.renames), max(load_id), @Column, @OldName,
               @NewName
        from hsu_internal.loads having bool_or(undo_until is not null)
        returning rename_id
        """;

    /// <summary>Does the whole work and rolls it back, so that it cannot differ from the real thing.</summary>
    /// <inheritdoc cref="ApplyAsync"/>
    public static Task<RenameOutcome> PreviewAsync(Database database, Renaming renaming, CancellationToken cancel) =>
        RunAsync(database, renaming, through: null, commit: false, cancel);

    /// <param name="through">The page that the input history names beside the role, if any.</param>
    /// <exception cref="UsageException">
    /// Nothing has the old name, the new one is no name, or two pairs would become the same. Nothing is changed.
    /// </exception>
    public static Task<RenameOutcome> ApplyAsync(
        Database database, Renaming renaming, string? through, CancellationToken cancel) =>
        RunAsync(database, renaming, through, commit: true, cancel);

    private static async Task<RenameOutcome> RunAsync(
        Database database, Renaming renaming, string? through, bool commit, CancellationToken cancel)
    {
        renaming = Checked(renaming);
        await using var transaction = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        await InputLock.TakeAsync(transaction, through, cancel);
        await RefuseSamePairsAsync(transaction, renaming, cancel);

        int? renameId = await transaction.ScalarAsync<int?>(Remember, renaming, cancel);
        var (isMerge, renamed) = (false, new List<RenamedRows>());
        foreach (var table in InputTables.All.Where(table => table.StoredKey.Contains(renaming.Column)))
        {
            isMerge |= await transaction.ScalarAsync<bool>(
                $"select exists (select from hsu.{table} where {renaming.Column} = @NewName)", renaming, cancel);
            renamed.Add(await RenameAsync(transaction, table, renaming, renameId, cancel));
        }

        renamed.RemoveAll(table => table.Rows == 0);
        if (renamed.Count == 0)
        {
            throw await UnknownAsync(transaction, renaming, cancel);
        }

        if (commit)
        {
            await transaction.CommitAsync();
        }

        return new RenameOutcome(renaming, isMerge, renamed);
    }

    /// <summary>The new name must be one that a file can give, or no later import would find its rows.</summary>
    private static Renaming Checked(Renaming renaming)
    {
        var cell = Cell.Of(renaming.NewName);
        var read = NameText.Read(cell);
        string? fault = cell.IsEmpty ? "The new name is empty. Give one."
            : renaming.OldName.Contains('\0') ? "The old name holds a NUL character, which no name can. Remove it."
            : read.Problem is { } problem ? Wording.ForLogs.Say(problem.About("The new name"))
            : renaming.OldName.Equals(read.Value) ? "The new name is the same as the old one. Give another."
            : null;
        return fault is null ? renaming with { NewName = (string)read.Value! } : throw new UsageException(fault);
    }

    /// <summary>SQL: the row f has the old name, and the row t has its key under the new one.</summary>
    private static string Meet(InputTable table, Renaming renaming) =>
        $"f.{renaming.Column} = @OldName and t.{renaming.Column} = @NewName and " +
        table.Same(table.StoredKey.Except([renaming.Column]), "t", "f");

    private static async Task RefuseSamePairsAsync(
        BulkConnection transaction, Renaming renaming, CancellationToken cancel)
    {
        var pairs = await transaction.QueryAsync<(string[] Old, string[] New, long Total)>(
            $"""
            select array[f.product, f.vendor, f.buyer], array[t.product, t.vendor, t.buyer], count(*) over ()
            from hsu.pairs f, hsu.pairs t where {Meet(InputTables.Pairs, renaming)} order by 1 limit {ListedPairs}
            """,
            renaming,
            cancel);
        if (pairs is [var (_, _, total), ..])
        {
            string[] rest = total > pairs.Count ? [$"  and {total - pairs.Count:N0} more"] : [];
            throw new UsageException(string.Join('\n', [
                $"Nothing was renamed, since {Excerpt.Count(total, "pair")} would become the same as another:",
                .. pairs.Select(pair => $"  {Excerpt.Key(pair.Old)} and {Excerpt.Key(pair.New)}"), .. rest,
                "If a load added the second of each by mistake, undo that load first. Otherwise retire the first."]));
        }
    }

    private static async Task<RenamedRows> RenameAsync(
        BulkConnection transaction, InputTable table, Renaming renaming, int? renameId, CancellationToken cancel)
    {
        if (table.BeforeMerge is { } prepare)
        {
            await transaction.ExecuteAsync(prepare, renaming, cancel);
        }

        string meet = Meet(table, renaming);
        if (renameId is not null)
        {
            await transaction.ExecuteAsync(
                $"""
                insert into hsu_internal.merged_rows
                select {renameId}, '{table}', {ImportSql.Names(table.Keys, "t.")}
                from hsu.{table} f, hsu.{table} t where {meet}
                """,
                renaming,
                cancel);
        }

        List<(string?[] Values, int)> overruled = [];
        if (table.Merge is { } merge)
        {
            await transaction.ExecuteAsync(
                $"update hsu.{table} t set {merge} from hsu.{table} f where {meet}", renaming, cancel);
        }
        else
        {
            overruled = await transaction.QueryAsync<(string?[], int)>(
                $"""
                select {ImportSql.Names(table.Columns, "f.")}, 0 from hsu.{table} f, hsu.{table} t
                where {meet} and {ImportSql.Names(table.Values, "f.")} <> {ImportSql.Names(table.Values, "t.")}
                order by 1
                """,
                renaming,
                cancel);
        }

        // No pair is ever dropped. If a writer has just added its twin, the table's key refuses the rename.
        int merged = table.IsListOfPairs ? 0
            : await transaction.ExecuteAsync(
                $"delete from hsu.{table} f using hsu.{table} t where {meet}", renaming, cancel);
        int moved = await transaction.ExecuteAsync(
            $"update hsu.{table} set {renaming.Column} = @NewName where {renaming.Column} = @OldName",
            renaming,
            cancel);
        return new RenamedRows(table, merged + moved, merged, [.. overruled.Select(row => row.Values)]);
    }

    private static async Task<UsageException> UnknownAsync(
        BulkConnection transaction, Renaming renaming, CancellationToken cancel)
    {
        var names = await transaction.QueryAsync<string>(
            $"""
            select {renaming.Column} from hsu.pairs group by 1
            order by lower(left({renaming.Column}, 2)) = lower(left(@OldName, 2)) desc limit 10000
            """,
            renaming,
            cancel);
        return new UsageException(
            $"No {renaming.Column} is called {Excerpt.Quoted(renaming.OldName)}, so nothing was renamed." +
            (names.Count == 0 ? "" : $" The nearest is {Excerpt.Quoted(Spelling.Nearest(renaming.OldName, names))}."));
    }
}
