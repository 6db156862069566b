using Hsu.Data.Results;
using Hsu.Data.Runs;

namespace Hsu.Worker.Pages;

/// <summary>Reads what the pages say about runs.</summary>
internal sealed class RunNotices(RunLog log, RunRequests requests, HeldRuns heldRuns)
{
    /// <summary>Null without an id, and where no run has it.</summary>
    public async Task<RunNotice?> FindAsync(long? runId, CancellationToken cancel) =>
        await OfAsync(runId is { } id ? await requests.FindAsync(id, cancel) : null, cancel);

    public async Task<RunNotice?> OfAsync(Run? run, CancellationToken cancel) => run is null ? null : new(
        run,
        (await log.OrdersChangedAsync([run], cancel)).TryGetValue(run.RunId, out long count) ? count : null,
        run.IsHeld ? await heldRuns.StateAsync(run.RunId, cancel) : null);

    /// <summary>The last run of all pairs, where it failed or was held, so that what is published is older.</summary>
    public async Task<Run?> FailedNightAsync(CancellationToken cancel) =>
        await log.LastNightAsync(cancel) is { Status: "failed" } night ? night : null;
}
