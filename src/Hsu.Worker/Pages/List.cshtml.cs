using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;
using Hsu.Worker.Pages.PairParts;
using Hsu.Worker.Pages.Supply;
using Hsu.Worker.Pages.Tables;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>The searchable table of any list in <see cref="ResultLists.All"/>, and its downloads.</summary>
internal sealed class ListModel(
    Database database,
    ViewTable tables,
    Listing listing,
    RunLog log,
    RunNotices notices,
    Vendors vendors,
    TruckLoads trucks,
    Settings settings,
    TimeProvider clock) : PageModel
{
    public const int MostUnplanned = 20;

    private const int RunsOffered = 30, VendorsOffered = 1000;

    private const int OtherRunsShown = 6;

    public ResultList List => ResultLists.All.Single(list => Request.Path.StartsWithSegments(list.Path));

    public TableView Table { get; private set; } = null!;

    /// <summary>There are no rows because no run has succeeded yet.</summary>
    public bool AwaitsRun { get; private set; }

    /// <summary>The values to offer for a filter by run, each with its words.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Runs { get; private set; } = [];

    /// <summary>A sentence about all the rows, for above the table.</summary>
    public string? Remark { get; private set; }

    /// <summary>For the list of orders, the trucks that they ride on.</summary>
    public TruckList? Trucks { get; private set; }

    /// <summary>The day's other runs that changed orders.</summary>
    public IReadOnlyList<(long RunId, long Orders)> OtherRuns { get; private set; } = [];

    /// <inheritdoc cref="RunNotices.FailedNightAsync"/>
    public Run? FailedNight { get; private set; }

    /// <summary>
    /// The vendors to choose from. Null where they are too many for a list, and the name must be typed.
    /// </summary>
    public IReadOnlyList<string>? Vendors { get; private set; }

    /// <summary>What a search of the plans would otherwise miss. No other list has the retired pairs.</summary>
    public IReadOnlyList<UnplannedPair> Unplanned { get; private set; } = [];

    /// <summary>Why there are no rows, where the run that was asked for is the reason.</summary>
    public string? Empty { get; private set; }

    /// <summary>Serves the page under the name of each list, and not under its own.</summary>
    public static void Route(PageConventionCollection conventions)
    {
        conventions.AddPageRouteModelConvention("/List", page => page.Selectors.Clear());
        foreach (var list in ResultLists.All.Where(list => list.HasPage))
        {
            conventions.AddPageRoute("/List", list.Name);
        }
    }

    public async Task OnGetAsync(CancellationToken cancel)
    {
        var query = await QueryAsync(cancel);
        var search = query.Search();
        var page = await tables.ReadAsync(List.View, search, query.PageRequest(), cancel);
        Table = new TableView(List.Path, query, page) { NarrowsByVendor = query.Vendor is null };
        AwaitsRun = List.NeedsRun && page.Lines.Count == 0 && page.Groups.Count == 0 && !search.PicksPairs
            && await log.LastSuccessAsync(cancel) is null;
        FailedNight = List.NeedsRun ? await notices.FailedNightAsync(cancel) : null;
        if (List.View.NameColumns.Contains("vendor")
            && await vendors.NamesAsync(VendorsOffered + 1, cancel) is { Count: <= VendorsOffered } all)
        {
            Vendors = [.. all.Union(query.Vendor is { } chosen ? [chosen] : [])];
        }

        if (List == ResultLists.Orders && query is { Q: null, Stale: false, From: null })
        {
            var today = settings.Today(clock);
            var by = search.Filters.Values.OfType<DateOnly>().DefaultIfEmpty(today.AddDays(TruckList.DaysAhead)).Min();
            Trucks = await TruckList.ReadAsync(trucks, query.Vendor, today, by, cancel);
        }

        if (List.View.ByRun is { } byRun)
        {
            await DescribeRunAsync((long)search.Filters[byRun], cancel);
        }
        else if (List.Remark is { } remark && query is { Q: null, Stale: false }
            && await remark(database, search.Names, settings.Today(clock), cancel) is { } text)
        {
            Remark = PlainWords.Of(text);
        }
        else if (List == ResultLists.Plans && search.PicksPairs && page is { Previous: null, Next: null })
        {
            Unplanned = await UnplannedPair.FindAsync(database, search, MostUnplanned, cancel);
        }
    }

    public Task<EmptyResult> OnGetCsvAsync(CancellationToken cancel) => DownloadAsync(workbook: false, cancel);

    public Task<EmptyResult> OnGetXlsxAsync(CancellationToken cancel) => DownloadAsync(workbook: true, cancel);

    /// <summary>
    /// What the address asks for. Where it names no run, that is the day's last that changed an order.
    /// </summary>
    private async Task<TableQuery> QueryAsync(CancellationToken cancel)
    {
        var query = TableQuery.Read(List, Request.Query);
        if (List.ByRun is not { } byRun || query.Filters.ContainsKey(byRun))
        {
            return query;
        }

        long run = await log.ChangesOfTheDayAsync(cancel) is [.., var last]
            ? last.RunId
            : (await log.LastSuccessAsync(cancel))?.RunId ?? 0;
        return query with { Filters = query.Filters.Add(byRun, $"{run}") };
    }

    private async Task DescribeRunAsync(long id, CancellationToken cancel)
    {
        var shown = (await notices.FindAsync(id, cancel))?.Run;
        var recent = (await log.BeforeAsync(null, RunsOffered, cancel)).Where(run => run.Status == "succeeded");
        var night = await log.LastFullSuccessAsync(cancel);
        List<Run> runs = [.. recent.Append(night).Append(shown).OfType<Run>().DistinctBy(run => run.RunId)];
        var counts = await log.OrdersChangedAsync(runs, cancel);
        Runs = [.. runs.Select(run => KeyValuePair.Create($"{run.RunId}", Words(run)))];
        if (shown is { Status: "succeeded" } && !shown.Scope().IsAll)
        {
            Remark = $"Run {id} covered only {shown.Scope()}.";
        }

        var others = (await log.ChangesOfTheDayAsync(cancel)).Where(run => run.RunId != id);
        OtherRuns = [.. others.OrderByDescending(run => run.Orders).Take(OtherRunsShown).Order()];

        Empty = shown switch
        {
            null => $"There is no run {id}.",
            { Status: not "succeeded" } => PlainWords.Of(new RunNotice(shown).Text),
            { PairsRecomputed: null } => $"Run {id} {EmptyList.KeptNoChanges}",
            _ => null,
        };

        string Words(Run run) => $"{run.RunId}: {Figure.Time(run.StartedAt ?? run.RequestedAt, settings.TimeZone)}" +
            (run.Scope().IsAll ? "" : ", some pairs") +
            (counts.TryGetValue(run.RunId, out long count) ? $", {Figure.Count(count, "change")}" : "");
    }

    private async Task<EmptyResult> DownloadAsync(bool workbook, CancellationToken cancel)
    {
        var rows = listing.Rows(List.View, (await QueryAsync(cancel)).Search());
        return await Download.SendAsync(Response, rows, List.Name, workbook, cancel);
    }
}
