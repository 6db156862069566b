using Hsu.Data;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Loads;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Tables;
using Hsu.Worker.Pages.Upload;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>Takes a file for <see cref="CheckModel"/>, exports the input tables, and lists the loads.</summary>
[TakesUpload(HeldUploads.MostMegabytes)]
internal sealed class DataModel(
    Database database, HeldUploads uploads, LoadHistory history, Settings settings) : PageModel
{
    private const int LoadsAPage = 10;

    public Dictionary<InputTable, long> Counts { get; } = [];

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Load> Loads { get; private set; } = [];

    /// <summary>The number of the last load that is shown, where there are older ones.</summary>
    public long? OlderThan { get; private set; }

    public async Task OnGetAsync(long? before, CancellationToken cancel)
    {
        foreach (var table in InputTables.All)
        {
            Counts[table] = await TableExport.CountAsync(database, table, cancel);
        }

        var loads = await history.ListAsync(LoadsAPage + 1, settings.UndoDays, before, cancel);
        Loads = [.. loads.Take(LoadsAPage)];
        OlderThan = loads.Count > LoadsAPage ? Loads[^1].LoadId : null;
    }

    public Task<EmptyResult> OnGetCsvAsync(string? table, CancellationToken cancel) =>
        ExportAsync(TableWords.Named(table), workbook: false, cancel);

    public Task<EmptyResult> OnGetXlsxAsync(string? table, CancellationToken cancel) =>
        ExportAsync(TableWords.Named(table), workbook: true, cancel);

    public FileResult OnGetStarter() => File(
        typeof(DataModel).Assembly.GetManifestResourceStream("samples/defaults.csv")!,
        "text/csv; charset=utf-8",
        "starter-defaults.csv");

    [Edit]
    public async Task<IActionResult> OnPostAsync(string? table, CancellationToken cancel)
    {
        var file = UploadedFile.Of(HttpContext) ?? throw new UsageException("No file came. Go back and choose one.");
        return LocalRedirect($"/data/{await uploads.AddAsync(file, TableWords.Named(table), cancel)}");
    }

    private Task<EmptyResult> ExportAsync(InputTable table, bool workbook, CancellationToken cancel) =>
        Download.SendAsync(Response, TableExport.Rows(database, table, PairFilter.All), table.Name, workbook, cancel);
}
