using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Data.Tests.Importing;

/// <summary>Short ways to import text into the database of a test.</summary>
public abstract class ImportFixture : DatabaseTest
{
    /// <summary>Imports pairs. The text continues the header after its keys.</summary>
    protected Task<ImportSummary> PairsAsync(string text, bool dryRun = false, Database? database = null) =>
        ImportAsync(Layout.Pairs, $"product,vendor,buyer{text}", dryRun, database);

    /// <summary>Imports lots. The text continues the header after its keys.</summary>
    protected Task<ImportSummary> LotsAsync(string text, Database? database = null) =>
        ImportAsync(Layout.Inspections, $"product,vendor,buyer,lot_ref{text}", dryRun: false, database);

    /// <summary>Every row of a table, with its place and the transaction that wrote it.</summary>
    protected Task<List<string>> VersionsAsync(string table) =>
        Db.QueryAsync<string>($"select concat_ws(' ', ctid, xmin, t) from hsu.{table} t order by 1");

    private async Task<ImportSummary> ImportAsync(Layout layout, string text, bool dryRun, Database? database)
    {
        using var file = await TableFile.OpenAsync(new MemoryStream(Encoding.UTF8.GetBytes(text)), "file", layout);
        return await Importer.ImportAsync(database ?? Db.Database, file, dryRun, null, default);
    }
}
