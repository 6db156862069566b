using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Tables;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Lanes;

/// <summary>Shows what the terms from a vendor's page would lead to, and saves only what it has shown.</summary>
internal sealed class LaneModel(Database database, RunRequests requests, Settings settings, TimeProvider clock)
    : PageModel
{
    /// <summary>What the form shows, and sends back to save, where the lane's own terms are to go.</summary>
    public const string Removal = "removal";

    private const string Overtaken =
        "Someone else has changed this lane's terms meanwhile, so nothing was saved. Check the result again.";

    private readonly LaneEditor editor = new(database);

    public LaneForm Form { get; private set; } = null!;

    /// <summary>Null until a form that can be read has been posted.</summary>
    public LaneTrial? Trial { get; private set; }

    public string? Refusal { get; private set; }

    private LaneName Lane => new(VendorModel.NameIn(Request), InQuery("buyer"), InQuery("currency"));

    public IActionResult OnGet() => LocalRedirect($"{VendorModel.Link(Lane.Vendor)}#lanes");

    /// <param name="save">The result that the form had shown, if its button to save was pressed.</param>
    /// <param name="remove">Asks to show the lane without terms of its own.</param>
    [Edit]
    public async Task<IActionResult> OnPostAsync(string? seen, string? save, bool remove, CancellationToken cancel)
    {
        Form = new LaneForm(Lane, await editor.ReadAsync(Lane, cancel), Request.Form);
        remove |= save == Removal;
        string? shown = remove ? Removal : Form.Terms?.ToString();
        if (save is not null && save == shown && await TrySaveAsync(seen, remove, cancel))
        {
            // What is saved gets its run, even if the browser has gone.
            long run = await requests.RequestAsync(
                new PairFilter(null, Lane.Vendor, Lane.Buyer),
                RunRoutes.Requester(HttpContext),
                CancellationToken.None);
            return LocalRedirect($"{VendorModel.Link(Lane.Vendor)}&run={run}");
        }

        var window = new InspectionWindow(settings.Today(clock), settings.WindowDays);
        var state = await LaneState.ReadAsync(database, Lane, window, settings.MinLots, settings.MinMonths, cancel);
        if (state.Pairs.Count == 0)
        {
            return NotFound();
        }

        if (shown is null)
        {
            Refuse("Nothing was saved, since not every field can be read.", StatusCodes.Status400BadRequest);
            return Page();
        }

        if (Form.Stored.Version != seen)
        {
            Refuse(Overtaken, StatusCodes.Status409Conflict);
        }

        Trial = new LaneTrial(state, remove ? Form.Stored.Inherited?.Terms : Form.Terms);
        Form.Shown = shown;
        return Page();
    }

    private async Task<bool> TrySaveAsync(string? seen, bool remove, CancellationToken cancel)
    {
        try
        {
            if (await editor.WriteAsync(Lane, remove ? null : Form.Terms, seen, cancel))
            {
                return true;
            }

            Form = new LaneForm(Lane, await editor.ReadAsync(Lane, cancel), Request.Form);
        }
        catch (UsageException refusal)
        {
            Refuse(refusal.Message, StatusCodes.Status400BadRequest);
        }

        return false;
    }

    private void Refuse(string why, int status) => (Refusal, Response.StatusCode) = (why, status);

    private string InQuery(string name) => TableQuery.Storable(Request.Query[name].ToString());
}
