using Hsu.Data;
using Hsu.Data.Loads;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Upload;

/// <summary>Shows what taking a load back would do, and does it on confirmation.</summary>
internal sealed class UndoModel(Database database, LoadHistory history, Settings settings) : PageModel
{
    [FromRoute]
    public long Id { get; set; }

    /// <summary>As it stands now. Null where there is no such load.</summary>
    public Load? Load { get; private set; }

    /// <summary>What this request did, or would do. Null where the load was undone before, or is too old.</summary>
    public UndoOutcome? Outcome { get; private set; }

    /// <remarks>The preview does the whole work and rolls it back, so it too needs edits to be on.</remarks>
    [Edit]
    public Task<PageResult> OnGetAsync(CancellationToken cancel) =>
        ShowAsync(() => Undo.PreviewAsync(database, Id, settings.UndoDays, cancel), cancel);

    [Edit]
    public Task<PageResult> OnPostAsync(CancellationToken cancel) => ShowAsync(
        () => Undo.ApplyAsync(database, Id, settings.UndoDays, EditGuard.Author(HttpContext), cancel), cancel);

    private async Task<PageResult> ShowAsync(Func<Task<UndoOutcome>> undo, CancellationToken cancel)
    {
        try
        {
            Outcome = await undo();
        }
        catch (UsageException)
        {
            // The page says why from the load itself. The second press of a double click ends here too.
            if (await FindAsync() is { CanBeUndone: true })
            {
                throw;
            }
        }

        Load = await FindAsync();
        return new PageResult { StatusCode = Load is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK };

        Task<Load?> FindAsync() => history.FindAsync(Id, settings.UndoDays, cancel);
    }
}
