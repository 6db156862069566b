using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

internal sealed class RunsModel(RunLog log, RunNotices notices) : PageModel
{
    private const int Size = 50;

    public IReadOnlyList<Run> Runs { get; private set; } = [];

    public IReadOnlyDictionary<long, long> OrdersChanged { get; private set; } = null!;

    /// <summary>The run that is under way, or else the next in the queue.</summary>
    public RunNotice? Pending => Runs.LastOrDefault(run => !run.HasEnded()) is { } run ? new(run) : null;

    /// <summary>The latest held run, while no other has taken its place.</summary>
    public RunNotice? Held { get; private set; }

    public bool HasNewer { get; private set; }

    public bool HasOlder { get; private set; }

    public async Task OnGetAsync(long? before, CancellationToken cancel)
    {
        var runs = await log.BeforeAsync(before, Size + 1, cancel);
        (Runs, HasNewer, HasOlder) = ([.. runs.Take(Size)], before is not null, runs.Count > Size);
        OrdersChanged = await log.OrdersChangedAsync(Runs, cancel);
        var held = await notices.OfAsync(Runs.FirstOrDefault(run => run.IsHeld), cancel);
        Held = held?.Held is { OvertakenBy: null } ? held : null;
    }

    public Task<EmptyResult> OnGetCsvAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, log.Rows(null), "runs", workbook: false, cancel);

    public Task<EmptyResult> OnGetXlsxAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, log.Rows(null), "runs", workbook: true, cancel);

    /// <summary>What <c>site.js</c> polls while it follows a run.</summary>
    public async Task<IActionResult> OnGetStateAsync(long id, CancellationToken cancel) =>
        await notices.FindAsync(id, cancel) is { } notice
            ? new JsonResult(new { text = notice.Text, ended = notice.Run.HasEnded() })
            : NotFound();
}
