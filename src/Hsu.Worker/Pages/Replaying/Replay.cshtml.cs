using Hsu.Data;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Tables;
using Hsu.Worker.Replaying;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Replaying;

/// <summary>Starts a replay, follows it, and shows what it found. Without an id it shows the worker's latest.</summary>
internal sealed class ReplayModel(ReplayJobs jobs, Settings settings, TimeProvider clock) : PageModel
{
    public const int MostItemsShown = 15;

    /// <summary>A replay that ends within this time shows no page of progress.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public ReplayForm Form { get; private set; } = new();

    public ReplayJob? Job { get; private set; }

    /// <summary>The result, once there is one.</summary>
    public ReplayReport? Report { get; private set; }

    /// <summary>Why the page does not show what was asked for.</summary>
    public string? Trouble { get; private set; }

    public async Task OnGetAsync(Guid? id, bool busy)
    {
        Job = id is { } wanted ? jobs.Find(wanted) : jobs.Latest;
        Form = Job is null
            ? new ReplayForm { AsOf = $"{settings.Today(clock):O}", TriesFillRates = true }
            : ReplayForm.Of(Job.Request);
        Trouble =
            Job is null && id is not null ? "That replay is gone: a worker keeps only its last few. Start it again."
            : Job is { Report.IsCanceled: true } ? "The replay was stopped."
            : busy ? "Another replay was going on, so yours was not started. This is that one."
            : null;
        Report = Job is { Report: { IsCompleted: true, IsCanceled: false } ended } ? await ended : null;
    }

    public JsonResult OnGetState(Guid id) => new(
        jobs.Find(id) is { Report.IsCompleted: false } job ? new { text = job.Progress } : new { ended = true });

    public Task<IActionResult> OnGetCsvAsync(Guid id, CancellationToken cancel) => DownloadAsync(id, false, cancel);

    public Task<IActionResult> OnGetXlsxAsync(Guid id, CancellationToken cancel) => DownloadAsync(id, true, cancel);

    public async Task<IActionResult> OnPostAsync([FromForm] ReplayForm form, CancellationToken cancel)
    {
        try
        {
            var (job, isNew) = await jobs.StartAsync(form.ToRequest(settings.Today(clock)), cancel);
            await Task.WhenAny(job.Report, Task.Delay(Patience, cancel));
            bool isOwn = isNew || ReplayForm.Of(job.Request) == form;
            return LocalRedirect($"/replay?id={job.Id}{(isOwn ? "" : "&busy=true")}");
        }
        catch (UsageException refusal)
        {
            (Form, Trouble) = (form, refusal.Message);
            Response.StatusCode = StatusCodes.Status400BadRequest;
            return Page();
        }
    }

    public async Task<IActionResult> OnPostStopAsync(Guid id)
    {
        if (jobs.Find(id) is { } job)
        {
            job.Stop();
            await Task.WhenAny(job.Report, Task.Delay(Patience));
        }

        return LocalRedirect($"/replay?id={id}");
    }

    private async Task<IActionResult> DownloadAsync(Guid id, bool workbook, CancellationToken cancel) =>
        jobs.Find(id) is { Report: { IsCompletedSuccessfully: true } ended }
            ? await Download.SendAsync(Response, (await ended).ByItem(), "replay", workbook, cancel)
            : NotFound();
}
