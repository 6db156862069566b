using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Stores a file of an <see cref="InputTable"/> in one transaction: all of it, or nothing.</summary>
public static class Importer
{
    private const string BeginLoad = """
        select hsu_internal.begin_load(@table, @file, @Added, @changed, @Removed, @UndoDays)
        """;

    /// <param name="progress">Is given the count of rows so far.</param>
    /// <exception cref="RefusalException">The file is refused.</exception>
    public static async Task<ImportSummary> ImportAsync(
        Database database, TableFile file, ImportOptions options, Action<long>? progress, CancellationToken cancel)
    {
        await using var staging = await Staging.BeginAsync(database, file, options, cancel);
        await CheckAsync(staging, progress);
        return await StoreAsync(staging);
    }

    /// <summary>A dry run: it checks and counts as an import does, and writes nothing.</summary>
    /// <exception cref="RefusalException">The file is refused.</exception>
    public static async Task<ImportPreview> PreviewAsync(
        Database database, TableFile file, ImportOptions options, Action<long>? progress, CancellationToken cancel)
    {
        await using var staging = await Staging.BeginAsync(database, file, options, cancel);
        await CheckAsync(staging, progress);
        return await staging.Table.DescribeAsync(staging);
    }

    /// <summary>Imports the file if its preview is confirmed. No other import comes between the two.</summary>
    /// <returns>Null where it is not confirmed.</returns>
    /// <exception cref="RefusalException">The file is refused.</exception>
    public static async Task<ImportSummary?> ImportIfAsync(
        Database database, TableFile file, ImportOptions options, Func<ImportPreview, bool> isConfirmed,
        CancellationToken cancel)
    {
        await using var staging = await Staging.BeginAsync(database, file, options, cancel);
        await CheckAsync(staging, null);
        return isConfirmed(await staging.Table.DescribeAsync(staging)) ? await StoreAsync(staging) : null;
    }

    private static async Task CheckAsync(Staging staging, Action<long>? progress)
    {
        var (table, options) = (staging.Table, staging.Options);
        if (options.Complete && !table.CanBeComplete)
        {
            throw new RefusalException(ImportFindings.NeverComplete(table));
        }

        if (options.AddPairs && options.SkipUnknown && table.NamesPairs)
        {
            throw new RefusalException(ImportFindings.AddOrSkip());
        }

        await FileCopy.RunAsync(staging, progress);
        await InputLock.TakeAsync(staging.Transaction, options.ChangedThrough, staging.Cancel);
        await table.CompareAsync(staging);
        staging.File.Accept(staging.Faults);
    }

    private static async Task<ImportSummary> StoreAsync(Staging staging)
    {
        var summary = staging.Summary;
        if (!summary.StoresAnything)
        {
            return summary;
        }

        long loadId = await staging.ScalarAsync<long>(BeginLoad, new
        {
            table = staging.Table.Name,
            file = Path.GetFileName(staging.File.Name).Replace('\0', ' '),
            summary.Added,
            changed = summary.Changed + summary.Retired,
            summary.Removed,
            staging.Options.UndoDays,
        });
        await staging.WriteAsync();
        await staging.Transaction.CommitAsync();
        return summary with { LoadId = loadId };
    }
}
