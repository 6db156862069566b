using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Defaulting;

/// <summary>Adds a default at <c>/defaults/new</c>, or changes or removes the one that its address names.</summary>
internal sealed class DefaultModel(Database database, DefaultEditor defaults) : PageModel
{
    public bool IsNew => "new".Equals(RouteData.Values["mode"] as string, StringComparison.OrdinalIgnoreCase);

    public DefaultForm Form { get; private set; } = null!;

    /// <summary>The default that saving would replace.</summary>
    public DefaultRule? Stored { get; private set; }

    /// <summary>The default as the form would leave it. Null until a form that can be read has been posted.</summary>
    public DefaultRule? Proposed { get; private set; }

    /// <summary>That of the proposed default, or else of the stored one.</summary>
    public DefaultReach? Reach { get; private set; }

    /// <summary>What the form sends back as <c>seen</c>, so that no value is replaced or removed unseen.</summary>
    public string Seen => Stored is null ? "" : $"{Stored.Value:R} {Stored.Times}";

    /// <summary>Saving in spite of them takes a second press, whose button sends their text back.</summary>
    public List<string> Doubts { get; } = [];

    public string? Refusal { get; private set; }

    /// <summary>The stored names to offer, by column.</summary>
    public Dictionary<string, List<string>> Names { get; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        if (!IsNew && (Stored = await AddressedAsync(cancel)) is null)
        {
            return NotFound();
        }

        Form = Stored is null ? DefaultForm.Read(name => $"{Request.Query[name]}") : DefaultForm.Of(Stored);
        return await ShowAsync(cancel);
    }

    /// <summary>Counts the pairs, unless the form asks to save and nothing stands in the way.</summary>
    [Edit]
    public async Task<IActionResult> OnPostAsync(string? seen, string? save, CancellationToken cancel)
    {
        Form = DefaultForm.Read(name => $"{Request.Form[name]}");
        try
        {
            var rule = await ProposeAsync(cancel);
            if (Seen != (seen ?? "") && rule != Stored)
            {
                return await ConflictAsync(cancel);
            }

            if (save is not null && (Doubts.Count == 0 || save == string.Concat(Doubts)))
            {
                return await defaults.SetAsync(rule, Stored, cancel)
                    ? LocalRedirect("/defaults?done=saved")
                    : await ConflictAsync(cancel);
            }
        }
        catch (UsageException refusal)
        {
            (Proposed, Refusal, Response.StatusCode) = (null, refusal.Message, StatusCodes.Status400BadRequest);
        }

        return await ShowAsync(cancel);
    }

    /// <summary>A default that is gone counts as removed, as after the first press of a double click.</summary>
    [Edit]
    public async Task<IActionResult> OnPostRemoveAsync(string? seen, CancellationToken cancel)
    {
        Stored = await AddressedAsync(cancel);
        if (Stored is null || (Seen == seen && await defaults.RemoveAsync(Stored, cancel)))
        {
            return LocalRedirect("/defaults?done=removed");
        }

        Form = DefaultForm.Of(Stored);
        return await ConflictAsync(cancel);
    }

    private async Task<DefaultRule> ProposeAsync(CancellationToken cancel)
    {
        if (IsNew)
        {
            Proposed = Form.ToRule();
            Stored = await defaults.FindAsync(Proposed, cancel);
        }
        else
        {
            Stored = await AddressedAsync(cancel) ?? throw new UsageException(
                "Someone else has removed this default meanwhile, so nothing was saved. Add it again if it is needed.");
            Proposed = Form.Change(Stored);
        }

        Reach = (await defaults.ReachAsync([Proposed], cancel))[0];
        Doubts.AddRange(Proposed == Stored ? [] : Form.Doubts(Proposed));
        if (Stored is null && Reach.Matching == 0 && Proposed is not { Vendor: null, Buyer: null, Currency: null })
        {
            Doubts.Add("No active pair has these names. They must match exactly, so check their spelling.");
        }

        return Proposed;
    }

    /// <summary>A name that the address lacks is null, which is not the same as an empty one.</summary>
    private async Task<DefaultRule?> AddressedAsync(CancellationToken cancel) =>
        InputColumn.Find($"{Request.Query["input"]}") is { } input
            ? await defaults.FindAsync(
                new(Request.Query["vendor"], Request.Query["buyer"], Request.Query["currency"], input, 0, null), cancel)
            : null;

    private async Task<PageResult> ConflictAsync(CancellationToken cancel)
    {
        Stored = await defaults.FindAsync((Proposed ?? Stored)!, cancel);
        Response.StatusCode = StatusCodes.Status409Conflict;
        Refusal = Stored is null
            ? "The default that this would have replaced is gone, so nothing was changed. Press the button again."
            : $"{(IsNew ? "There is such a default already" : "Someone else has changed this default meanwhile")}: " +
                $"{DefaultText.Amount(Stored)}. Nothing was changed. Press the button again if you still mean it.";
        return await ShowAsync(cancel);
    }

    private async Task<PageResult> ShowAsync(CancellationToken cancel)
    {
        Reach ??= Stored is null ? null : (await defaults.ReachAsync([Stored], cancel))[0];
        foreach (string column in IsNew ? ["vendor", "buyer"] : Array.Empty<string>())
        {
            Names[column] = await StoredNames.ListAsync(database, column, cancel) ?? [];
        }

        return Page();
    }
}
