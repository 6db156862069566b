using System.Security.Cryptography;
using System.Text;
using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Loads;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>Shows what renaming a product, a vendor or a buyer would do, and does it on confirmation.</summary>
internal sealed class RenameModel(Database database) : PageModel
{
    /// <summary>As it is typed.</summary>
    public Renaming Renaming { get; private set; } = null!;

    /// <summary>What this request did, or what confirming would do.</summary>
    public RenameOutcome? Outcome { get; private set; }

    public bool IsDone { get; private set; }

    public string? Refusal { get; private set; }

    /// <summary>The stored names to offer.</summary>
    public List<string> Names { get; private set; } = [];

    /// <summary>Stands for the outcome as it is shown, so that a confirmation holds for nothing else.</summary>
    public string? Seal => Outcome is null ? null : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(
        RenameWording.Title(Outcome) + RenameWording.Counts(Outcome) +
        string.Join('\n', RenameWording.Overruled(Outcome)))));

    public Task<PageResult> OnGetAsync(NameKind? kind, CancellationToken cancel)
    {
        Renaming = new(kind ?? NameKind.Vendor, $"{Request.Query["old"]}", $"{Request.Query["new"]}");
        return ShowAsync(cancel);
    }

    /// <param name="confirm">The <see cref="Seal"/> of the outcome that the reader has agreed to.</param>
    [Edit]
    public async Task<PageResult> OnPostAsync(NameKind? kind, string? confirm, CancellationToken cancel)
    {
        Renaming = new(kind ?? NameKind.Vendor, $"{Request.Form["old"]}", $"{Request.Form["new"]}");
        try
        {
            Outcome = await Renamer.PreviewAsync(database, Renaming, cancel);
            if (confirm == Seal)
            {
                Outcome = await Renamer.ApplyAsync(database, Renaming, EditGuard.Author(HttpContext), cancel);
                IsDone = true;
            }
            else if (confirm is not null)
            {
                Refusal = "Nothing was renamed, since the stored rows have changed meanwhile. Check it again.";
                Response.StatusCode = StatusCodes.Status409Conflict;
            }
        }
        catch (UsageException refusal)
        {
            // The second press of a double click finds its work done.
            Outcome = null;
            IsDone = confirm is not null && await StoredNames.IsRenamedAsync(database, Renaming, cancel);
            if (!IsDone)
            {
                (Refusal, Response.StatusCode) = (refusal.Message, StatusCodes.Status400BadRequest);
            }
        }

        return await ShowAsync(cancel);
    }

    private async Task<PageResult> ShowAsync(CancellationToken cancel)
    {
        Names = await StoredNames.ListAsync(database, Renaming.Column, cancel) ?? [];
        return Page();
    }
}
