using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

internal sealed class RunsModel(RunLog log, RunRequests requests) : PageModel
{
    private const int Size = 50;

    public IReadOnlyList<Run> Runs { get; private set; } = [];

    public IReadOnlyDictionary<long, long> OrdersChanged { get; private set; } = null!;

    public bool HasNewer { get; private set; }

    public bool HasOlder { get; private set; }

    public async Task OnGetAsync(long? before, CancellationToken cancel)
    {
        var runs = await log.BeforeAsync(before, Size + 1, cancel);
        (Runs, HasNewer, HasOlder) = ([.. runs.Take(Size)], before is not null, runs.Count > Size);
        OrdersChanged = await log.OrdersChangedAsync(Runs, cancel);
    }

    public Task<EmptyResult> OnGetCsvAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, log.Rows(null), "runs", workbook: false, cancel);

    public Task<EmptyResult> OnGetXlsxAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, log.Rows(null), "runs", workbook: true, cancel);

    /// <summary>Whether no later run has covered the pairs of this one, or is about to.</summary>
    public bool IsLatest(Run run) => !HasNewer && !Runs.Any(later =>
        later.RunId > run.RunId && (later.IsHeld || later.Status != "failed")
        && (later.Scope().IsAll || later.Scope() == run.Scope()));

    /// <summary>What <c>site.js</c> polls while it follows a run.</summary>
    public async Task<IActionResult> OnGetStateAsync(long id, CancellationToken cancel) =>
        await requests.FindAsync(id, cancel) is { } run
            ? new JsonResult(new { text = run.State(), ended = run.HasEnded() })
            : NotFound();
}
