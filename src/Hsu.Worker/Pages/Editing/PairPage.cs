using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Editing;

/// <summary>What the pages of one pair share: reading it, and the way from an edit to the new plan.</summary>
internal abstract class PairPage(PairServices services) : PageModel
{
    /// <summary>A run of one pair ends well within this, unless it has to wait for another.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    /// <summary>As of today, unless a page has reason to go back.</summary>
    public PairState Pair { get; protected set; } = null!;

    /// <summary>What a form on this page sends back as <c>seen</c>.</summary>
    public StoredValues Stored { get; private set; } = null!;

    /// <summary>What someone else has changed since the posted form was made.</summary>
    public IReadOnlyList<ValueChange> Conflict { get; private set; } = [];

    /// <summary>The last run of all pairs, where the guard held it and this pair's plan is behind its inputs.</summary>
    public Run? HeldNight { get; private set; }

    public string? Refusal { get; private set; }

    protected PairServices Services => services;

    public DateOnly Today => services.Settings.Today(services.Clock);

    /// <summary>False where there is no such pair.</summary>
    /// <param name="seen">What a posted form was made from.</param>
    protected async Task<bool> ReadAsync(long id, StoredValues? seen, CancellationToken cancel)
    {
        // First, so that a change which falls between the reads is a conflict, and is never overwritten unseen.
        Stored = await PairEditor.ReadAsync(services.Database, id, cancel);
        if (await services.Finder.FindAsync(id, cancel) is not { } name)
        {
            return false;
        }

        Pair = await StateAsync(name, Today, cancel);
        HeldNight = Pair.Status == PairStatus.Active
            && !PublicationStatus.Of(Pair, services.Settings.TimeZone).IsSettled
            && await services.Notices.FailedNightAsync(cancel) is { IsHeld: true } night
            && Pair.Published.Plan?.ValidFrom < night.FinishedAt ? night : null;
        Conflict = seen is null ? [] : Stored.ChangesSince(seen);
        if (Conflict.Count > 0)
        {
            Response.StatusCode = StatusCodes.Status409Conflict;
        }

        return true;
    }

    protected Task<PairState> StateAsync(PairName name, DateOnly asOf, CancellationToken cancel)
    {
        var settings = services.Settings;
        var window = new InspectionWindow(asOf, settings.WindowDays);
        return PairState.ReadAsync(services.Database, name, window, settings.MinLots, settings.MinMonths, cancel);
    }

    protected void Refuse(string why) => (Refusal, Response.StatusCode) = (why, StatusCodes.Status400BadRequest);

    /// <summary>
    /// Writes, recomputes the pair, and leads to its plan. Null where nothing was written: <see cref="Conflict"/> or
    /// <see cref="Refusal"/> then says why.
    /// </summary>
    protected async Task<IActionResult?> SaveAsync(
        StoredValues seen, Func<PairEditor, Task<bool>> write, CancellationToken cancel)
    {
        long id = Pair.Name.PairId;
        try
        {
            if (Pair.Status == PairStatus.Deleted
                || !await write(new PairEditor(services.Database, id, seen, EditGuard.Author(HttpContext))))
            {
                if (!await ReadAsync(id, seen, cancel) || Conflict.Count == 0)
                {
                    Refuse("The pair was changed or deleted meanwhile, so nothing was saved.");
                }

                return null;
            }
        }
        catch (UsageException refusal)
        {
            Refuse(refusal.Message);
            return null;
        }

        // What is saved gets its run, even if the browser has gone.
        var requests = services.Requests;
        long run = await requests.RequestAsync(
            Pair.Name.Filter(), RunRoutes.Requester(HttpContext), CancellationToken.None);
        var clock = services.Clock;
        long start = clock.GetTimestamp();
        while (clock.GetElapsedTime(start) < Patience && await requests.FindAsync(run, cancel) is { FinishedAt: null })
        {
            await Task.Delay(TimeSpan.FromMilliseconds(100), clock, cancel);
        }

        return LocalRedirect($"/pairs/{id}?run={run}&saved=true");
    }
}
