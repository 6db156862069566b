using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Loads;
using Hsu.Planning;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Tables;
using Hsu.Worker.Pages.Upload;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>Takes a file for <see cref="CheckModel"/>, exports the input tables, and lists the loads.</summary>
[TakesUpload(HeldUploads.MostMegabytes)]
internal sealed class DataModel(Database database, HeldUploads uploads, Settings settings) : PageModel
{
    public const int DefaultsAPage = 50;

    private const int LoadsAPage = 10;

    public Dictionary<InputTable, long> Counts { get; } = [];

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Load> Loads { get; private set; } = [];

    /// <summary>The number of the last load that is shown, where there are older ones.</summary>
    public long? OlderThan { get; private set; }

    public IReadOnlyList<DefaultRule> Defaults { get; private set; } = [];

    public string? Search { get; private set; }

    /// <summary>How many defaults come before those that are shown.</summary>
    public long Skipped { get; private set; }

    public bool HasMore { get; private set; }

    public async Task OnGetAsync(string? q, long skip, long? before, CancellationToken cancel)
    {
        foreach (var layout in InputTables.All)
        {
            Counts[layout] = await TableExport.CountAsync(database, layout, cancel);
        }

        var loads = await new LoadHistory(database).ListAsync(LoadsAPage + 1, settings.UndoDays, before, cancel);
        Loads = [.. loads.Take(LoadsAPage)];
        OlderThan = loads.Count > LoadsAPage ? Loads[^1].LoadId : null;

        (Search, Skipped) = (q, Math.Max(0, skip));
        var defaults = await new StoredDefaults(database).ListAsync(Search, Skipped, DefaultsAPage + 1, cancel);
        (Defaults, HasMore) = ([.. defaults.Take(DefaultsAPage)], defaults.Count > DefaultsAPage);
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

    private Task<EmptyResult> ExportAsync(InputTable layout, bool workbook, CancellationToken cancel) =>
        Download.SendAsync(Response, TableExport.Rows(database, layout, PairFilter.All), layout.Name, workbook, cancel);
}
