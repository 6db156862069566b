using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Configuration;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Charts;
using Hsu.Worker.Pages.Portfolio;
using Hsu.Worker.Scheduling;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

internal sealed class IndexModel(
    Database database,
    RunNotices notices,
    RunLog runs,
    CashReader cash,
    Settings settings,
    ScheduleWatch watch,
    TimeProvider clock) : PageModel
{
    public Overview Overview { get; private set; } = null!;

    public SupplyOutlook Outlook { get; private set; } = null!;

    public CashView Cash { get; private set; } = null!;

    public ScheduleInForce Schedule { get; private set; } = null!;

    public DateOnly Today { get; } = settings.Today(clock);

    /// <summary>The run that the reader asked for, or else one that is under way or has just failed.</summary>
    public RunNotice? Followed { get; private set; }

    /// <summary>The last run of all pairs, where it failed and is not the one that is followed.</summary>
    public RunNotice? FailedNight { get; private set; }

    /// <inheritdoc cref="RunLog.ChangesOfTheDayAsync"/>
    public IReadOnlyList<(long RunId, long Orders)> Changes { get; private set; } = [];

    public Chart Trend => new(
        "Trend",
        $"After each of the last {Overview.Trend.Count} runs of all pairs.",
        "Date of the run",
        $"Savings, {Overview.Currency} a year",
        [
            .. new[]
            {
                Line(Saving.VsBatching, run => run.SavingsVsBatchingVendor),
                Line(Saving.VsLotForLot, run => run.Savings),
                Line(Saving.VsToday, run => run.SavingsVsCurrent),
                Overview.Trend[^1].SavingsVsCurrent is null
                    ? Line("The buyer's own part of either", run => run.BuyerSavings)
                    : Line("The buyer's own part against today", run => run.BuyerSavingsVsCurrent),
            }.Where(series => series.Points.Count > 0),
        ],
        [.. Overview.Trend.Select(run => Figure.Time(run.FinishedAt, settings.TimeZone))]);

    public async Task OnGetAsync(string? currency, long? run, CancellationToken cancel)
    {
        // First the run: if it has ended, the figures read after it are sure to be its own or later.
        var asked = await notices.FindAsync(run, cancel);
        Overview = await Overview.ReadAsync(database, currency, Today, cancel);
        Followed = asked ?? await notices.OfAsync(
            Overview.PendingRun ?? (Overview.LastRun is { Status: "failed" } failed ? failed : null), cancel);
        FailedNight = Overview is { Night: { Status: "failed" } night, PendingRun: null }
            && night.RunId != Followed?.Run.RunId ? await notices.OfAsync(night, cancel) : null;
        Changes = await runs.ChangesOfTheDayAsync(cancel);
        Outlook = await SupplyOutlook.ReadAsync(database, cancel);
        Cash = await cash.OfAllAsync(Overview.Currencies.Sum(total => total.Pairs), cancel);
        Schedule = await watch.ReadAsync(cancel);
    }

    private Series Line(string name, Func<TrendPoint, double?> savings) => new(
        name,
        SeriesStyle.Dots,
        [
            .. from run in Overview.Trend.Index()
               where savings(run.Item) is not null
               select new Point(run.Index, savings(run.Item)!.Value),
        ]);
}
