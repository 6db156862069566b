using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Pages.Defaulting;

/// <summary>Lists the defaults, each with the pairs that it reaches.</summary>
internal sealed class DefaultsModel(Database database, DefaultEditor defaults) : PageModel
{
    public const int RowsAPage = 50;

    public IReadOnlyList<(DefaultRule Rule, DefaultReach Reach)> Rows { get; private set; } = [];

    public string? Search { get; private set; }

    /// <summary>How many defaults come before those that are shown.</summary>
    public int Skipped { get; private set; }

    public bool HasMore { get; private set; }

    /// <summary>"saved" or "removed", where the reader comes from an edit.</summary>
    public string? Done { get; private set; }

    public string? OtherCurrencies { get; private set; }

    public async Task OnGetAsync(string? q, int skip, string? done, CancellationToken cancel)
    {
        (Search, Skipped) = (q is null ? null : TableQuery.Storable(q), Math.Max(0, skip));
        Done = done is "saved" or "removed" ? done : null;
        var found = await defaults.ListAsync(Search, Skipped, RowsAPage + 1, cancel);
        List<DefaultRule> shown = [.. found.Take(RowsAPage)];
        (Rows, HasMore) = ([.. shown.Zip(await defaults.ReachAsync(shown, cancel))], found.Count > RowsAPage);
        OtherCurrencies = CurrencyWording.Of(await CurrencyGap.FindAsync(database, PairFilter.All, cancel));
    }

    public string LinkTo(int skip) =>
        QueryHelpers.AddQueryString($"/defaults?skip={Math.Max(0, skip)}", "q", Search ?? "");
}
