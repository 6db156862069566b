using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Supply;

/// <summary>A vendor's deliveries by product and week, to print or download and send to that vendor.</summary>
internal sealed class VendorScheduleModel(
    VendorSchedule schedule, Vendors vendors, Settings settings, TimeProvider clock) : PageModel
{
    public const string Address = "/vendor/schedule";

    private const int MostRows = 500;

    // What fits across a sheet of paper; and the longest horizon with a long lead time.
    private const int MostWeeksShown = 14;
    private const int MostWeeksInFile = 160;

    public string Name => VendorModel.NameIn(Request);

    public DateOnly Today { get; } = settings.Today(clock);

    /// <summary>The Monday of each column. A last one that is null stands for all later weeks.</summary>
    public IReadOnlyList<DateOnly?> Weeks { get; private set; } = [];

    public IReadOnlyList<ProductWeeks> Rows { get; private set; } = [];

    public bool HasMore { get; private set; }

    /// <summary>Such as "B1" or "B2–4": the batches whose first delivery comes in a week.</summary>
    public static string? MarkOf(ProductWeeks row, int week) =>
        row.Batches.Where(batch => batch.Week == week).Select(batch => batch.Number).ToArray() switch
        {
            [] => null,
            [var only] => $"B{only}",
            [var first, .., var last] => $"B{first}–{last}",
        };

    /// <summary>Such as "Start B1 on 2026-03-06, B2 on 2026-04-13".</summary>
    public static string? StartsOf(ProductWeeks row, int most = int.MaxValue)
    {
        string[] starts = [.. row.Batches.Where(batch => batch.StartOn is not null)
            .Select(batch => $"B{batch.Number} on {batch.StartOn:O}")];
        return starts is []
            ? null
            : $"Start {string.Join(", ", starts.Take(most))}{(starts.Length > most ? ", …" : "")}";
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        if (await ReadWeeksAsync(MostWeeksShown, cancel) is not { } rows)
        {
            return await vendors.ExistsAsync(Name, cancel) ? Page() : NotFound();
        }

        var first = await rows.Take(MostRows + 1).ToListAsync(cancel);
        (Rows, HasMore) = ([.. first.Take(MostRows)], first.Count > MostRows);
        return Page();
    }

    public Task<IActionResult> OnGetCsvAsync(CancellationToken cancel) => DownloadAsync(workbook: false, cancel);

    public Task<IActionResult> OnGetXlsxAsync(CancellationToken cancel) => DownloadAsync(workbook: true, cancel);

    /// <summary>A product's open units and its proposed ones are a row each, so that every cell is a number.</summary>
    private async Task<IActionResult> DownloadAsync(bool workbook, CancellationToken cancel)
    {
        if (await ReadWeeksAsync(MostWeeksInFile, cancel) is not { } rows)
        {
            return NotFound();
        }

        string[] titles =
        [
            "product", "buyer", "status", .. Weeks.Select(monday => monday is { } day ? $"{day:O}" : "later"),
            "batches", "is_stale",
        ];
        var lines = rows.SelectMany(row => new[] { Line(row, "open", row.Open), Line(row, "proposed", row.Proposed) }
            .OfType<object?[]>());
        return await Download.SendAsync(Response, new RowSet(titles, lines), "schedule", workbook, cancel);
    }

    private object?[]? Line(ProductWeeks row, string status, IReadOnlyList<double> weeks)
    {
        var batches = row.Batches.Where(_ => status == "proposed").Select(batch =>
            $"B{batch.Number}: {(batch.StartOn is { } start ? $"start on {start:O}, " : "")}first delivery " +
            (Weeks[batch.Week] is { } monday ? $"in the week from {monday:O}" : "later"));
        return weeks.Any(qty => qty > 0)
            ? [row.Product, row.Buyer, status, .. weeks.Select(qty => qty > 0 ? (object)qty : null),
                string.Join("; ", batches), row.IsStale]
            : null;
    }

    /// <summary>Chooses the columns, and gives the rows for them. Null where nothing is scheduled.</summary>
    private async Task<IAsyncEnumerable<ProductWeeks>?> ReadWeeksAsync(int most, CancellationToken cancel)
    {
        if (await schedule.WeeksAsync(Name, cancel) is not var (first, last))
        {
            return null;
        }

        int count = ((last.DayNumber - first.DayNumber) / 7) + 1;
        Weeks = [.. Enumerable.Range(0, Math.Min(count, most))
            .Select(week => count > most && week == most - 1 ? (DateOnly?)null : first.AddDays(7 * week))];
        return schedule.ReadAsync(Name, first, Weeks.Count, cancel);
    }
}
