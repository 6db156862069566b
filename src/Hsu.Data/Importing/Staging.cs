using System.Data;
using Hsu.Data.Connections;
using Hsu.Data.Files;
using Npgsql;

namespace Hsu.Data.Importing;

/// <summary>
/// A file on its way through the temporary tables of one transaction, and what is known of it so far.
/// </summary>
/// <remarks>
/// <c>import_file</c> holds its rows as they were read: <c>line</c>, <c>sign</c> and every column of the table, null
/// where the file lacks it. <c>import_buyers</c> holds the buyers that it names, if the table can be complete.
/// The setting <c>hsu.today</c> holds today's date.
/// </remarks>
internal sealed class Staging(
    BulkConnection transaction, TableFile file, ImportOptions options, CancellationToken cancel) : IAsyncDisposable
{
    private readonly List<(string Sql, string? IfKeyIsTaken)> writes = [];

    public BulkConnection Transaction => transaction;

    public TableFile File => file;

    public InputTable Table { get; } = (InputTable)file.Layout;

    public ImportOptions Options => options;

    public CancellationToken Cancel => cancel;

    public ImportSql Sql { get; } = new((InputTable)file.Layout, file.Shape);

    public FaultList Faults { get; } = new(file.Name);

    public Notices Notices => file.Remarks;

    public ImportSummary Summary { get; set; } = new(0, 0, 0, 0);

    public static async Task<Staging> BeginAsync(
        Database database, TableFile file, ImportOptions options, CancellationToken cancel) =>
        new(await database.BeginAsync(IsolationLevel.ReadCommitted, cancel), file, options, cancel);

    /// <summary>Whether the file, or an option, gives the column or a stand-in for it.</summary>
    public bool Gives(Column column) => file.Shape.Gives(column);

    /// <summary>Keeps a statement for when the file has been accepted. A preview never runs it.</summary>
    /// <param name="ifKeyIsTaken">Runs in its place, should it meet a row that was stored since the comparison.</param>
    public void Then(string write, string? ifKeyIsTaken = null) => writes.Add((write, ifKeyIsTaken));

    /// <summary>Runs the statements that were kept, in their order.</summary>
    public async Task WriteAsync()
    {
        foreach (var (sql, ifKeyIsTaken) in writes)
        {
            try
            {
                await ExecuteAsync(ifKeyIsTaken is null ? sql : $"savepoint before_write; {sql}");
            }
            catch (PostgresException taken)
                when (taken.SqlState == PostgresErrorCodes.UniqueViolation && ifKeyIsTaken is not null)
            {
                await ExecuteAsync("rollback to savepoint before_write");
                await ExecuteAsync(ifKeyIsTaken);
            }
        }
    }

    /// <returns>The rows that it wrote.</returns>
    public Task<int> ExecuteAsync(string sql, object? parameters = null) =>
        transaction.ExecuteAsync(sql, parameters, cancel);

    public Task<T?> ScalarAsync<T>(string sql, object? parameters = null) =>
        transaction.ScalarAsync<T>(sql, parameters, cancel);

    /// <summary>The query may use <c>@limit</c>, and <c>@today</c> as text.</summary>
    public Task<List<T>> QueryAsync<T>(string sql, int limit = FileLimits.ListedFaults) =>
        transaction.QueryAsync<T>(sql, new { limit, today = $"{file.Options.Today:O}" }, cancel);

    /// <summary>
    /// Replaces the rows of <c>import_file</c> that differ only in their quantities by one with their sums. A sum is
    /// null if one of its parts is.
    /// </summary>
    /// <param name="own">
    /// Columns that are to get an expression of their own over those rows, where it is not null.
    /// </param>
    public Task SumRowsAsync(params (Column Column, string? Sql)[] own) => ExecuteAsync(Sql.Sum(own));

    /// <summary>Has stored rows deleted before the file's are written, and counts them. Call it at most once.</summary>
    /// <param name="rows">A query with their stored key. No row of the file may have one of those keys.</param>
    public async Task RemoveAsync(string rows)
    {
        await ExecuteAsync(
            $"create temp table import_removed on commit drop as {rows}; analyze pg_temp.import_removed");
        Summary = Summary with { Removed = await ScalarAsync<long>("select count(*) from pg_temp.import_removed") };
        if (Summary.Removed > 0)
        {
            Then($"delete from hsu.{Table} t using pg_temp.import_removed f where {Table.SameKey("t", "f")}");
        }
    }

    /// <summary>Warns once of all the rows that the query finds, if there are any.</summary>
    /// <param name="sql">Gives a line and the text of its example.</param>
    public async Task WarnAsync(string sql, Func<Tally, Finding> warning)
    {
        if (await TallyAsync(sql) is { Count: > 0 } rows)
        {
            Notices.Warn(warning(rows));
        }
    }

    /// <param name="sql">Gives a line and the text of its example.</param>
    public async Task<Tally> TallyAsync(string sql)
    {
        var rows = await QueryAsync<(long Line, string Example, long Total)>(
            $"select *, count(*) over () from ({sql}) doubts order by line limit @limit", FileLimits.ListedDoubts);
        var tally = new Tally();
        rows.ForEach(row => tally.Add(row.Line, Excerpt.Text(row.Example)));
        tally.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
        return tally;
    }

    /// <summary>For stored rows, which have no line.</summary>
    /// <param name="sql">Gives each row's names, as an array of text.</param>
    public async Task<Examples> ExamplesAsync(string sql)
    {
        var rows = await QueryAsync<(string?[] Names, long Total)>(
            $"select *, count(*) over () from ({sql}) found order by 1 limit @limit", FileLimits.ListedDoubts);
        return new Examples(rows.ConvertAll(row => Excerpt.Key(row.Names)), rows.FirstOrDefault().Total);
    }

    public ValueTask DisposeAsync() => transaction.DisposeAsync();
}
