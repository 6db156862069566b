using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

internal sealed class VendorsModel(Vendors vendors, RunNotices notices) : PageModel
{
    public const int MostShown = 200;

    public string Words => TableQuery.Storable(Request.Query["q"].ToString().Trim());

    public IReadOnlyList<Subtotal> Totals { get; private set; } = [];

    /// <summary>Those whose pairs all have an exception, are retired, or have not been planned yet.</summary>
    public IReadOnlyList<string> WithoutPlans { get; private set; } = [];

    /// <inheritdoc cref="RunNotices.FailedNightAsync"/>
    public Run? FailedNight { get; private set; }

    public bool HasMore { get; private set; }

    public async Task OnGetAsync(CancellationToken cancel)
    {
        var totals = await vendors.SearchAsync(Words, MostShown + 1, cancel);
        (Totals, HasMore) = ([.. totals.Take(MostShown)], totals.Count > MostShown);
        FailedNight = await notices.FailedNightAsync(cancel);
        WithoutPlans = await vendors.WithoutPlansAsync(Words, MostShown, cancel);
    }

    public Task<EmptyResult> OnGetCsvAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, vendors.Rows(Words), "vendors", workbook: false, cancel);

    public Task<EmptyResult> OnGetXlsxAsync(CancellationToken cancel) =>
        Download.SendAsync(Response, vendors.Rows(Words), "vendors", workbook: true, cancel);
}
