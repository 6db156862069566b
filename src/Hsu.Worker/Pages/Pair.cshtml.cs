using Hsu.Data.Editing;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Charts;
using Hsu.Worker.Pages.Editing;
using Hsu.Worker.Pages.PairParts;
using Microsoft.AspNetCore.Mvc;

namespace Hsu.Worker.Pages;

internal sealed class PairModel(PairServices services) : PairPage(services)
{
    /// <summary>The most rows in each of the page's lists.</summary>
    public const int MostListed = 200;

    private readonly TimeZoneInfo zone = services.Settings.TimeZone;

    public PublicationStatus Status { get; private set; } = null!;

    /// <summary>Where the page goes back to the date of the last run: what a run as of today would come to.</summary>
    public PlanResult? AsOfToday { get; private set; }

    /// <summary>Null where the pair cannot be planned.</summary>
    public PlanWording? PlanWording { get; private set; }

    /// <summary>Why the present inputs cannot be planned.</summary>
    public Problem? Problem { get; private set; }

    /// <summary>Those of the plan that the page explains.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; private set; } = [];

    public Chart[] CostCharts { get; private set; } = [];

    public Chart[] StockCharts { get; private set; } = [];

    /// <summary>What unpinning would do. Null where no pin holds.</summary>
    public string? WithoutPin { get; private set; }

    /// <summary>Says so where the pair lacks a value whose default is in another currency.</summary>
    public string? OtherCurrency { get; private set; }

    public string[] DemandSentences { get; private set; } = [];

    public Chart? DemandChart { get; private set; }

    public WhatIfForm WhatIf { get; private set; } = null!;

    public PairDeliveries Deliveries { get; private set; } = null!;

    public NextOrderText NextOrder { get; private set; } = null!;

    public Chart? ProjectedStock => Deliveries is { Projection: { } projection, Terms: { } terms }
        ? ProjectedStockChart.Of(projection, terms.SafetyStock)
        : null;

    public bool ShowsDeliveries => Deliveries is not { Lines: [], Alerts: [], Projection: null };

    public IReadOnlyList<PlanVersion> History { get; private set; } = [];

    public IReadOnlyList<ChangedOrder> ChangedOrders { get; private set; } = [];

    public IReadOnlyList<HistoryLine> InputChanges { get; private set; } = [];

    public IReadOnlyList<Lot> Lots { get; private set; } = [];

    /// <summary>The run that the reader asked for.</summary>
    public RunNotice? Followed { get; private set; }

    /// <summary>Whether that run follows an edit.</summary>
    public bool WasSaved { get; private set; }

    /// <summary>What the run after an edit has made of the pair's plan.</summary>
    public string OutcomeOfSaving(Run run) => (run.Status, Pair.Status, Pair.Published) switch
    {
        ("failed", _, _) => "Its run failed, so it is not in the published plan yet.",
        (not "succeeded", _, _) => "Its run is waiting or under way, and until that ends the old plan stays published.",
        (_, not PairStatus.Active, _) => "The pair is retired, so it has no plan.",
        (_, _, { Plan: null }) => $"Run {run.RunId} could not plan the pair, so it has no plan.",
        (_, _, { Problem: not null }) =>
            $"Run {run.RunId} could not plan the pair, so its old plan stays in force, marked stale.",
        (_, _, { Plan: var plan }) when plan.RunId < run.RunId => $"Run {run.RunId} left the plan as it was.",
        _ => $"Run {run.RunId} has published the result.",
    };

    public async Task<IActionResult> OnGetAsync(
        long id, long? run, bool saved, string? vary, string? values, string? set, string? to, CancellationToken cancel)
    {
        // Before the pair, so that a run which is said to have ended is one whose plan the page shows.
        Followed = await Services.Notices.FindAsync(run, cancel);
        WasSaved = saved;
        return await ReadAsync(id, seen: null, cancel) ? await ShowAsync(cancel, vary, values, set, to) : NotFound();
    }

    [Edit]
    public Task<IActionResult> OnPostUnpinAsync(long id, string? seen, CancellationToken cancel) =>
        EditAsync(id, seen, editor => editor.UnpinAsync(cancel), cancel);

    [Edit]
    public Task<IActionResult> OnPostRetireAsync(long id, string? seen, CancellationToken cancel) =>
        EditAsync(id, seen, editor => editor.SetActiveAsync(false, cancel), cancel);

    [Edit]
    public Task<IActionResult> OnPostReactivateAsync(long id, string? seen, CancellationToken cancel) =>
        EditAsync(id, seen, editor => editor.SetActiveAsync(true, cancel), cancel);

    private async Task<IActionResult> EditAsync(
        long id, string? seen, Func<PairEditor, Task<bool>> write, CancellationToken cancel) =>
        !await ReadAsync(id, seen: null, cancel)
            ? NotFound()
            : await SaveAsync(StoredValues.Parse(seen), write, cancel) ?? await ShowAsync(cancel);

    private async Task<IActionResult> ShowAsync(
        CancellationToken cancel, string? vary = null, string? values = null, string? set = null, string? to = null)
    {
        var (history, name) = (Services.History, Pair.Name);
        if (!PublicationStatus.Of(Pair, zone).IsSettled
            && await history.LastAsOfAsync(name, cancel) is { } asOf && asOf != Today
            && await StateAsync(name, asOf, cancel) is var then && PublicationStatus.Of(then, zone).IsSettled)
        {
            // Only the date stands between the inputs and the published plan, which can thus be explained in full.
            (AsOfToday, Pair) = (Pair.Scenario.Plan(), then);
        }

        Status = PublicationStatus.Of(Pair, zone);
        Explain();
        DemandSentences = new DemandWording(Pair, useLabels: true).Sentences;
        DemandChart = Charts.DemandChart.Of(Pair);
        WhatIf = new WhatIfForm(Pair.Scenario, name.Currency, vary, values, set, to, Pair.Place);
        Deliveries = await PairDeliveries.ReadAsync(Services.Database, name.PairId, cancel);
        NextOrder = new NextOrderText(Deliveries, name.PairId, Pair.Scenario, Today);
        OtherCurrency = Pair.Published.Problem is null
            ? null
            : CurrencyWording.Of(await CurrencyGap.FindAsync(Services.Database, name.Filter(), cancel));
        History = await history.VersionsAsync(name.PairId, MostListed, cancel);
        ChangedOrders = await history.ChangedOrdersAsync(name.PairId, MostListed, cancel);
        InputChanges = HistoryLine.Of(
            await history.InputChangesAsync(name.PairId, MostListed, cancel),
            await history.EventsAsync(name.PairId, MostListed, cancel),
            name.Currency);
        Lots = await history.LotsAsync(name.PairId, Pair.Window, MostListed, cancel);
        return Page();
    }

    private void Explain()
    {
        WithoutPin = Pair.Scenario.Pin is null ? null : PlainWords.Of(PinWording.Lifted(Pair));
        if (Explanation.Of(Pair.Scenario) is not { } why)
        {
            Problem = Pair.Status == PairStatus.Deleted ? null : Pair.Scenario.Plan().Problem;
            return;
        }

        PlanWording = new PlanWording(Pair, why, useLabels: true);
        Warnings = Status.IsSettled ? Pair.Published.Warnings : PlanWarnings.Of(Pair.Scenario, why.Plan);
        var (costs, stock) = (new CostCharts(Pair.Scenario, why, Pair.Name.Currency), new StockCharts(why));
        CostCharts = [costs.CostByCount(), costs.CostByQuantity()];
        StockCharts = [stock.Buyer(), stock.Vendor()];
    }
}
