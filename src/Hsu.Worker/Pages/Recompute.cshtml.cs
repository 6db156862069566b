using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.RateLimiting;

namespace Hsu.Worker.Pages;

/// <summary>Queues a run of all pairs or of one, and returns to the page that then follows it.</summary>
[EnableRateLimiting(RunRateLimit.Policy)]
internal sealed class RecomputeModel(PairFinder finder, RunRequests requests, HeldRuns heldRuns) : PageModel
{
    public async Task<IActionResult> OnPostAsync(long? pair, CancellationToken cancel)
    {
        var scope = pair is { } id ? (await finder.FindAsync(id, cancel))?.Filter() : PairFilter.All;
        if (scope is null || !ModelState.IsValid)
        {
            return NotFound();
        }

        long run = await requests.RequestAsync(scope, RunRoutes.Requester(HttpContext), cancel);
        return LocalRedirect(pair is null ? $"/?run={run}" : $"/pairs/{pair}?run={run}");
    }

    /// <summary>Asks again for what a held run was to do, past the guard. A second press follows the first.</summary>
    [Edit]
    public async Task<IActionResult> OnPostForceAsync(long held, CancellationToken cancel)
    {
        var state = await heldRuns.ForceAsync(held, RunRoutes.Requester(HttpContext), cancel);
        return state is { ForcedBy: { } forced } && forced == state.OvertakenBy
            ? LocalRedirect($"/?run={forced}")
            : throw new BadHttpRequestException(
                $"{RunNotice.Obstacle(held, state)} Nothing was published.", StatusCodes.Status409Conflict);
    }
}
