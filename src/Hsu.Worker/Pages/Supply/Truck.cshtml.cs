using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages.Supply;

/// <summary>One truck with its lines, and the order for it as a file.</summary>
internal sealed class TruckModel(
    TruckLoads loads, RunNotices notices, Settings settings, TimeProvider clock) : PageModel
{
    public Truck Truck { get; private set; } = null!;

    public LineTable Lines { get; private set; } = null!;

    /// <inheritdoc cref="RunNotices.FailedNightAsync"/>
    public Run? FailedNight { get; private set; }

    /// <summary>A stale line may have been ordered already, and an order without it would be incomplete.</summary>
    public bool CanBeOrdered => Truck is { IsStale: false, OrderOn: not null };

    private TruckName? Name =>
        TypedDate.Read(Text("on")) is { } day ? new(Text("vendor"), Text("buyer"), Text("currency"), day) : null;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel) =>
        await ReadAsync(cancel) ? Page() : NotFound();

    public Task<IActionResult> OnGetCsvAsync(CancellationToken cancel) => DownloadAsync(workbook: false, cancel);

    public Task<IActionResult> OnGetXlsxAsync(CancellationToken cancel) => DownloadAsync(workbook: true, cancel);

    private async Task<IActionResult> DownloadAsync(bool workbook, CancellationToken cancel) =>
        !await ReadAsync(cancel) ? NotFound()
        : !CanBeOrdered ? Redirect(DeliveryText.LinkTo(Truck))
        : await Download.SendAsync(Response, loads.OrderFor(Name!), $"order-{Truck.ArrivesOn:O}", workbook, cancel);

    private async Task<bool> ReadAsync(CancellationToken cancel)
    {
        if (Name is not { } name || await loads.FindAsync(name, cancel) is not var (truck, lines))
        {
            return false;
        }

        (Truck, Lines) = (truck, new LineTable(lines, settings.Today(clock), IsOfTruck: true));
        FailedNight = await notices.FailedNightAsync(cancel);
        return true;
    }

    private string Text(string parameter) => TableQuery.Storable(Request.Query[parameter].ToString());
}
