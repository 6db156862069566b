using Hsu.Data.Changes;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

// The causes that lie outside the pair's own row: its lots, its item's usage and other vendors, and its lane.
internal sealed partial class CauseFinder
{
    private static readonly InputColumn[] Rates =
    [
        InputColumn.DefectRate, InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate, InputColumn.DefectRateSd,
        InputColumn.FalseRejectRateSd,
    ];

    /// <summary>A computed figure, to two decimals. Nothing where old and new then read alike.</summary>
    private static ValueChange[] Rounded(string name, double? before, double? now) =>
        new ValueChange(name, Round(before), Round(now)) is var moved && moved.Old != moved.New ? [moved] : [];

    private static string? Round(double? value) => Text(value is { } number ? Math.Round(number, 2) : null);

    private void AddQuality()
    {
        var quality = revision.Scenario.Quality;
        if (old is null || old.Quality == quality
            || (old.Quality.Source != QualitySource.Inspections && quality.Source != QualitySource.Inspections))
        {
            return;
        }

        // The first two rates that have visibly moved say enough.
        Scenario before = new(default, old.Quality), after = new(default, quality);
        var moved = Rates.Where(rate => Percentage.Of(before[rate] ?? 0) != Percentage.Of(after[rate] ?? 0)).Take(2)
            .Select(rate => new ValueChange(rate.Name, Text(before[rate]), Text(after[rate])));
        var kind = revision.Pair.Lots > 0 && quality.Source != QualitySource.Inspections ? CauseKind.TooFewLots
            : old.Quality.Source == quality.Source && Rates.Any(Names) ? CauseKind.LotsReweighed
            : CauseKind.Lots;
        parts.Add(new(kind, [.. moved], revision.Pair.Lots));
        AddLotSettings();
    }

    private void AddLotSettings()
    {
        AddSetting("Hsu:Quality:WindowDays", workload.Previous?.WindowDays, workload.Present.WindowDays);
        AddSetting("Hsu:Quality:MinLots", workload.Previous?.MinLots, workload.Present.MinLots);
    }

    private void AddForecast()
    {
        var (months, forecast) = (revision.Scenario.Months, revision.Scenario.ItemFacts.Forecast);
        if (months is null && old?.FirstMonth is null)
        {
            return;
        }

        // A plan that had no forecast was still right at the last run of all pairs.
        var month = workload.Loader.Items.Month;
        bool isNewMonth =
            (old?.FirstMonth ?? workload.Previous?.AsOf) is { } then && then.FirstOfMonth() != month;
        CauseKind? ofUsage = isNewMonth && forecast?.MonthsOfHistory > 0 ? CauseKind.NewMonthOfUsage
            : WasWritten(ChangeLog.Usage) ? CauseKind.UsageWritten
            : isNewMonth ? CauseKind.NewMonth
            : null;
        CauseKind?[] kinds = [WasWritten(ChangeLog.OwnForecasts) ? CauseKind.OwnForecastWritten : null, ofUsage];
        var moved = revision.Plan is { } plan ? Rounded("planned_demand", old?.Demand, plan.PlannedDemand) : [];
        foreach (var kind in kinds.OfType<CauseKind>())
        {
            parts.Add(new(kind, moved));
            moved = [];
        }

        AddSetting("Hsu:Usage:MinMonths", workload.Previous?.MinMonths, workload.Present.MinMonths);
    }

    /// <summary>Compares the share, the lead time and the trucks of the old plan with those of now.</summary>
    private void AddPlanned()
    {
        var scenario = revision.Scenario;

        // A pooled pair that had no plan, and no reason of its own to get one, had no share.
        double before = old is not null ? old.ItemShare ?? 1
            : scenario.IsPooled && parts.Count == 0 ? 0
            : scenario.Share;
        if (before != scenario.Share && (old is not null || scenario.ItemFacts.OtherPairs > 0))
        {
            parts.Add(new(CauseKind.Share, [new(CausePart.ItemShare, Text(before), Text(scenario.Share))]));
        }

        if (old is null || revision.Plan is not { } plan)
        {
            return;
        }

        if (old.TruckEveryDays != plan.TruckEveryDays)
        {
            parts.Add(new(CauseKind.Truck, Rounded("truck_every_days", old.TruckEveryDays, plan.TruckEveryDays)));
        }

        // The spread of the lead times is not stored, so it is named only where nothing else has moved.
        bool hasMoved = old.Demand is not null && old.LeadTimeDays != plan.LeadTimeDays;
        if (scenario.LotsLeadTime is not null
            ? hasMoved || (parts.Count == 0 && !revision.IsUnexpected)
            : hasMoved && !Names(InputColumn.LeadTimeDays) && HadLeadTimeOfLots)
        {
            var moved = Rounded("planned_lead_time_days", old.LeadTimeDays, plan.LeadTimeDays);
            parts.Add(new(CauseKind.LeadTimeOfLots, moved, scenario.LotsLeadTime?.Lots ?? 0));
            AddLotSettings();
        }
    }

    /// <summary>Enough lots for a lead time are enough for an estimate of quality too.</summary>
    private bool HadLeadTimeOfLots => old?.Quality.Source == QualitySource.Inspections;
}
