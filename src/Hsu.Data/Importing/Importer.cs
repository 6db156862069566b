using System.Data;
using Hsu.Data.Connections;
using Hsu.Data.Files;
using NpgsqlTypes;

namespace Hsu.Data.Importing;

/// <summary>Upserts a file in one transaction: all of it, or nothing.</summary>
public static class Importer
{
    // Imports take turns, so two of them cannot lock the same rows in opposite orders, and each counts against what
    // the other left. The key is "HsuI" in ASCII. Runs read a snapshot, and neither wait for this lock nor hold it.
    private const string TakeTurn = "set local lock_timeout = 0; select pg_advisory_xact_lock(1215526217)";

    private const string Count = """
        select count(*) filter (where line = first_line and is_new) as added,
               count(*) filter (where line = first_line and is_changed) as changed,
               count(*) filter (where line = first_line and not is_new and not is_changed) as unchanged,
               count(*) filter (where line <> first_line) as repeated
        from pg_temp.import_rows
        """;

    /// <summary>Imports a file that needs no options.</summary>
    /// <exception cref="UsageException">The file is refused.</exception>
    public static async Task<ImportSummary> ImportAsync(
        Database database, Layout layout, Stream input, string name, CancellationToken cancel)
    {
        using var file = await TableFile.OpenAsync(input, name, layout, cancel: cancel);
        return await ImportAsync(database, file, dryRun: false, progress: null, cancel);
    }

    /// <param name="dryRun">Checks and counts as ever, and writes nothing.</param>
    /// <exception cref="UsageException">The file is refused.</exception>
    public static async Task<ImportSummary> ImportAsync(
        Database database, TableFile file, bool dryRun, Action<long>? progress, CancellationToken cancel)
    {
        var sql = new ImportSql(file.Layout, file.Columns);
        var faults = new FaultList(file.Name);
        await using var transaction = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        await transaction.ExecuteAsync(sql.Create, null, cancel);
        await CopyAsync(transaction, file.Records(faults, progress, cancel), cancel);

        await transaction.ExecuteAsync($"analyze pg_temp.import_file; {TakeTurn}", null, cancel);
        await transaction.ExecuteAsync(sql.Compare, null, cancel);
        await new ImportChecks(transaction, file, faults, cancel).RunAsync();
        faults.ThrowIfAny();

        var summary = (await transaction.QueryAsync<ImportSummary>(Count, null, cancel)).Single();
        if (dryRun)
        {
            return summary;
        }

        if (summary.Changed > 0)
        {
            await transaction.ExecuteAsync(sql.Update, null, cancel);
        }

        if (summary.Added > 0)
        {
            await transaction.ExecuteAsync(sql.Insert, null, cancel);
        }

        await transaction.CommitAsync();
        return summary;
    }

    private static async Task CopyAsync(
        LongTransaction transaction, IEnumerable<FileRecord> records, CancellationToken cancel)
    {
        await using var copy = await transaction.Connection.BeginBinaryImportAsync(
            "copy pg_temp.import_file from stdin (format binary)", cancel);
        foreach (var (line, values) in records)
        {
            await copy.StartRowAsync(cancel);
            await copy.WriteAsync(line, NpgsqlDbType.Bigint, cancel);
            foreach (object? value in values)
            {
                await (value switch
                {
                    null => copy.WriteNullAsync(cancel),
                    string text => copy.WriteAsync(text, NpgsqlDbType.Text, cancel),
                    bool flag => copy.WriteAsync(flag, NpgsqlDbType.Boolean, cancel),
                    DateOnly date => copy.WriteAsync(date, NpgsqlDbType.Date, cancel),
                    _ => copy.WriteAsync((double)value, NpgsqlDbType.Double, cancel),
                });
            }
        }

        await copy.CompleteAsync(cancel);
    }
}
