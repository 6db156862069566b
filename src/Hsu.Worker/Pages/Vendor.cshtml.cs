using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Lists;
using Hsu.Worker.Pages.Lanes;
using Hsu.Worker.Pages.Portfolio;
using Hsu.Worker.Pages.Supply;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>One vendor. Its name is in the query, since a path cannot hold every name.</summary>
internal sealed class VendorModel(
    Database database,
    Vendors vendors,
    ViewTable tables,
    CashReader cash,
    TruckLoads trucks,
    RunNotices notices,
    Settings settings,
    TimeProvider clock) : PageModel
{
    public string Name => NameIn(Request);

    public IReadOnlyList<VendorTotal> Totals { get; private set; } = [];

    public TruckList Trucks { get; private set; } = null!;

    public VendorLanes Lanes { get; private set; } = null!;

    /// <summary>The run that follows a change to a lane's terms.</summary>
    public RunNotice? Followed { get; private set; }

    /// <inheritdoc cref="RunNotices.FailedNightAsync"/>
    public Run? FailedNight { get; private set; }

    public CashView Cash { get; private set; } = null!;

    /// <summary>The plans that are in its list, but not in its savings.</summary>
    public long StalePlans { get; private set; }

    /// <summary>The counts of its exceptions and warnings by code.</summary>
    public IReadOnlyDictionary<string, long> Codes { get; private set; } = null!;

    public TableView Plans { get; private set; } = null!;

    public static string Link(string vendor, string path = "/vendor") => $"{path}?name={Uri.EscapeDataString(vendor)}";

    /// <summary>Model binding would take a name of spaces for none.</summary>
    public static string NameIn(HttpRequest request) => TableQuery.Storable(request.Query["name"].ToString());

    /// <summary>The address of the vendor's rows in a list.</summary>
    public string LinkTo(ResultList list) => $"{list.Path}?vendor={Uri.EscapeDataString(Name)}";

    public async Task<IActionResult> OnGetAsync(long? run, CancellationToken cancel)
    {
        // First the run: if it has ended, the figures read after it are sure to be its own or later.
        Followed = await notices.FindAsync(run, cancel);
        Totals = await vendors.TotalsAsync(Name, cancel);
        if (Totals.Count == 0 && !await vendors.ExistsAsync(Name, cancel))
        {
            return NotFound();
        }

        FailedNight = await notices.FailedNightAsync(cancel);
        Trucks = await TruckList.ReadAsync(trucks, Name, settings.Today(clock), by: null, cancel);
        Lanes = await VendorLanes.ReadAsync(database, Name, cancel);
        Cash = await cash.OfVendorAsync(Name, cancel);
        StalePlans = await vendors.StalePlansAsync(Name, cancel);
        Codes = await vendors.CodesAsync(Name, cancel);
        var query = TableQuery.Read(ResultLists.Plans, Request.Query);
        var page = await tables.ReadAsync(
            Views.Plans, new PairSearch { Names = new PairFilter(Vendor: Name) }, query.PageRequest(), cancel);
        Plans = new TableView(Link(Name), query, page) { Without = "vendor" };
        return Page();
    }
}
