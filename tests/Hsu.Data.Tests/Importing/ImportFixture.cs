using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;

namespace Hsu.Data.Tests.Importing;

/// <summary>Short ways to import text into the database of a test.</summary>
public abstract class ImportFixture : DatabaseTest
{
    protected static readonly DateOnly Today = new(2026, 12, 21);

    /// <summary>Those of the last file that was not refused.</summary>
    protected IReadOnlyList<string> Warnings { get; private set; } = [];

    protected IReadOnlyList<string> Notices { get; private set; } = [];

    /// <summary>That of the last import. The summaries come without it, so that they compare by their counts.</summary>
    protected long? LoadId { get; private set; }

    protected virtual DateOnly ReadingDay => Today;

    /// <summary>The text of a file in the folder <c>cases</c>.</summary>
    protected static string Case(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/Hsu.Data.Tests/Importing/cases/{name}"));

    protected Task<ImportSummary> CaseAsync(Layout layout, string name, ImportOptions? options = null) =>
        ImportAsync(layout, Case(name), options: options);

    /// <summary>Imports pairs. The text continues the header after its keys.</summary>
    protected Task<ImportSummary> PairsAsync(string text, Database? database = null) =>
        ImportAsync(InputTables.Pairs, $"product,vendor,buyer{text}", database: database);

    /// <summary>Imports lots. The text continues the header after its keys.</summary>
    protected Task<ImportSummary> LotsAsync(string text, Database? database = null) =>
        ImportAsync(InputTables.Inspections, $"product,vendor,buyer,lot_ref{text}", database: database);

    /// <summary>Every row of a table, with its place and the transaction that wrote it.</summary>
    protected Task<List<string>> VersionsAsync(string table) =>
        Db.QueryAsync<string>($"select concat_ws(' ', ctid, xmin, t) from hsu.{table} t order by 1");

    protected Task<ImportSummary> ImportAsync(
        Layout layout, string text, ReadOptions? reading = null, ImportOptions? options = null,
        Database? database = null) => WithAsync(
            layout, text, reading,
            async file => KeepLoadId(
                await Importer.ImportAsync(database ?? Db.Database, file, options ?? new(), null, default)));

    protected Task<ImportPreview> PreviewAsync(Layout layout, string text, ImportOptions? options = null) => WithAsync(
        layout, text, null, file => Importer.PreviewAsync(Db.Database, file, options ?? new(), null, default));

    protected async Task<T> WithAsync<T>(Layout layout, string text, ReadOptions? reading, Func<TableFile, Task<T>> use)
    {
        using var file = await TableFile.OpenAsync(
            new MemoryStream(Encoding.UTF8.GetBytes(text)), "file", layout,
            (reading ?? new()) with { Today = ReadingDay });
        var result = await use(file);
        (Warnings, Notices) = (Files.ReadFile.Said(file.Warnings), Files.ReadFile.Said(file.Notices));
        return result;
    }

    private ImportSummary KeepLoadId(ImportSummary summary)
    {
        LoadId = summary.LoadId;
        return summary with { LoadId = null };
    }
}
