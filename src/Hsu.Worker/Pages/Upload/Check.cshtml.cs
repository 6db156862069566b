using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Upload;

/// <summary>Shows how a held upload is read and what it would change, and stores it on confirmation.</summary>
/// <remarks>A file may have 1,000 titles, and the form has up to three fields for each.</remarks>
[RequestFormLimits(ValueCountLimit = 4_000)]
internal sealed class CheckModel(Database database, HeldUploads uploads, Settings settings, TimeProvider clock)
    : PageModel
{
    [FromRoute]
    public Guid Id { get; set; }

    /// <summary>Null where this worker does not hold it.</summary>
    public HeldUpload? Upload { get; private set; }

    /// <summary>Null once the file is stored.</summary>
    public Trial? Trial { get; private set; }

    /// <summary>Whether a confirmation came for another preview than this one.</summary>
    public bool IsOutdated { get; private set; }

    /// <summary>Whether the user asked to store a doubted file, but did not confirm the doubt.</summary>
    public bool IsUnconfirmed { get; private set; }

    /// <summary>The stored vendors or buyers, where the file lacks that column.</summary>
    public Dictionary<Column, List<string>> StoredNames { get; } = [];

    public Task<IActionResult> OnGetAsync(bool outdated, bool unconfirmed, CancellationToken cancel) => UseAsync(
        async upload =>
        {
            (Upload, IsOutdated, IsUnconfirmed) = (upload, outdated, unconfirmed);
            if (upload.Stored is null)
            {
                Trial = NewTrial(upload);
                await Trial.RunAsync(cancel);
                foreach (var column in Trial.Lacking)
                {
                    if (await Data.Editing.StoredNames.ListAsync(database, column.Name, cancel) is { } names)
                    {
                        StoredNames[column] = names;
                    }
                }
            }

            return Page();
        },
        cancel);

    [Edit]
    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        ChooseAsync(_ => Task.FromResult("#result"), cancel);

    /// <param name="seal">That of the preview which the user confirms.</param>
    /// <param name="confirmed">Whether the user has also confirmed any doubt about the file.</param>
    [Edit]
    public Task<IActionResult> OnPostStoreAsync(string? seal, bool confirmed, CancellationToken cancel) => ChooseAsync(
        async upload =>
        {
            var trial = NewTrial(upload);
            upload.Stored = await trial.RunAsync(seal, confirmed, EditGuard.Author(HttpContext), cancel);
            if (upload.Stored is null)
            {
                return seal is not null && trial.Seal == seal ? "?unconfirmed=true#result" : "?outdated=true#result";
            }

            upload.Close();
            return "";
        },
        cancel);

    [Edit]
    public async Task<IActionResult> OnPostDiscardAsync(CancellationToken cancel)
    {
        await uploads.DiscardAsync(Id, cancel);
        return LocalRedirect("/data");
    }

    private Trial NewTrial(HeldUpload upload) => new(database, upload, settings.Today(clock), settings.UndoDays);

    /// <summary>Takes the form's choices, unless the file is already stored, and returns to its page.</summary>
    /// <param name="then">Gives the end of that page's address.</param>
    private Task<IActionResult> ChooseAsync(Func<HeldUpload, Task<string>> then, CancellationToken cancel) => UseAsync(
        async upload =>
        {
            if (upload.Stored is not null)
            {
                return LocalRedirect($"/data/{Id}");
            }

            upload.Choices = Choices.Of(Request.HasFormContentType ? Request.Form : FormCollection.Empty);
            return LocalRedirect($"/data/{Id}{await then(upload)}");
        },
        cancel);

    private async Task<IActionResult> UseAsync(Func<HeldUpload, Task<IActionResult>> use, CancellationToken cancel) =>
        await uploads.UseAsync(Id, use, cancel) ?? new PageResult { StatusCode = StatusCodes.Status410Gone };
}
