using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>The doubts about the demand, the lead time and the safety stock of a plan.</summary>
internal static class DemandWarnings
{
    /// <summary>A quick test, so that a plain pair pays for nothing more.</summary>
    public static bool MayApply(in Scenario scenario, in Plan plan) =>
        scenario.ItemFacts.Forecast is not null || scenario.ItemFacts.OthersStateSameDemand
        || scenario.ItemFacts.StatedDemandsDiffer || scenario.LotsLeadTime is not null
        || plan.SafetyStockForTargets > plan.SafetyStock || plan.SafetyStock > plan.PlannedDemand;

    public static IEnumerable<PlanWarning> Of(in Scenario scenario, in Plan plan)
    {
        // A history that the plan does not rest on gives no reason for doubt.
        var used = scenario.Months?.VariancePerUnit is null ? null : scenario.ItemFacts.Forecast;
        PlanWarning?[] found =
        [
            used is { HasEnoughHistory: false } ? ShortHistory(used) : MissingMonths(scenario),
            used?.UsageEndedOn is { } end ? OldUsage(end) : null,
            used?.OddMonth is { } odd ? OddMonth(odd.Month, odd.Qty) : null,
            CostlySafetyStock(scenario, plan),
            SharedItem(scenario),
            used is null ? DemandDiffers(scenario, plan) : null,
            LeadTimeDiffers(scenario),
        ];
        return found.OfType<PlanWarning>();
    }

    private static PlanWarning ShortHistory(DemandForecast forecast) => new(
        WarningCode.ShortHistory,
        $"The demand rests on {Months(forecast.MonthsOfHistory)} of usage, and a forecast should have " +
        $"{forecast.MonthsNeeded}. Load a longer history, or state annual_demand until there is one.");

    private static PlanWarning? MissingMonths(in Scenario scenario) =>
        scenario.ItemFacts.Forecast is { MonthsOfHistory: 0, OwnMonths: < DemandForecast.Length and var own }
        && scenario.Defaults.Fill(scenario.Inputs).AnnualDemand is null
            ? new PlanWarning(
                WarningCode.ShortHistory,
                $"The demand rests on an own forecast for {Months(own)}. The rest of the twelve count as 0, since " +
                "there is no usage. Enter those months too, or state annual_demand.")
            : null;

    private static PlanWarning OldUsage(DateOnly end) => new(
        WarningCode.OldUsage,
        $"The buyer's usage ends on {Date(end)}, over {UsageFeed.OldAfterDays} days ago, so the forecast knows " +
        "nothing of the time since. Load newer usage.");

    private static PlanWarning OddMonth(DateOnly month, double qty) => new(
        WarningCode.OddMonth,
        $"The use of {Rounded(qty)} in {Date(month)[..7]} is so far above every other month that it drives the plan. " +
        "If it was a mistake or will not come again, correct that month's usage.");

    private static PlanWarning? CostlySafetyStock(in Scenario scenario, in Plan plan)
    {
        double annualUse = plan.Quality.AcceptRate * plan.DeliveryQty * 365 / plan.DeliveryIntervalDays / plan.Share;
        string? message = scenario[InputColumn.MaxSafetyDays] is > 0 and var cap
            ? !DecimalMath.Exceeds(plan.SafetyStockForTargets, plan.SafetyStock) ? null
                : $"max_safety_days {Exact(cap)} holds the safety stock at {Rounded(plan.SafetyStock)} units, and " +
                    $"the target needs {Rounded(plan.SafetyStockForTargets)}. Expect more shortages than it allows, " +
                    "or raise the cap."
            : !DecimalMath.Exceeds(plan.SafetyStock, annualUse) ? null
                : $"The safety stock of {Rounded(plan.SafetyStock)} units is above a year's use of " +
                    $"{Rounded(annualUse)}. If that is too much to hold, " +
                    (plan.SafetyStock > plan.SafetyStockForTargets
                        ? "lower min_safety_stock."
                        : "lower the target or set max_safety_days.");
        return message is null ? null : new PlanWarning(WarningCode.CostlySafetyStock, message);
    }

    private static PlanWarning? SharedItem(in Scenario scenario) =>
        scenario.ItemFacts is { OtherPairs: > 0, OtherShares: null } item && scenario[InputColumn.DemandShare] is null
        && (item.Forecast is not null || item.OthersStateSameDemand)
            ? new PlanWarning(
                WarningCode.SharedItem,
                $"The item has {Exact(item.OtherPairs + 1)} active pairs and no demand_share, so " +
                (item.Forecast is null ? "each plans the whole of the same annual_demand" : "each gets an equal part") +
                ". Give each its demand_share, or retire those that are not in use.")
            : null;

    private static PlanWarning? DemandDiffers(in Scenario scenario, in Plan plan) =>
        scenario.ItemFacts is { StatedDemandsDiffer: true, Forecast: not { OwnMonths: DemandForecast.Length } }
        && plan.Share < 1 && scenario.Inputs.AnnualDemand is { } stated
            ? new PlanWarning(
                WarningCode.DemandDiffers,
                $"annual_demand {Exact(stated)} counts as the whole item's, so this pair plans for only " +
                $"{Rounded(plan.PlannedDemand)}. Another vendor of the item states a different one. State the " +
                "whole item's demand on each.")
            : null;

    private static PlanWarning? LeadTimeDiffers(in Scenario scenario) =>
        scenario.LotsLeadTime is { Days: { } days } lots
        && scenario.Defaults.Fill(scenario.Inputs).LeadTimeDays is { } stated
        && DecimalMath.Exceeds(Math.Abs(days - stated), stated / 4)
            ? new PlanWarning(
                WarningCode.LeadTimeDiffers,
                $"The lots took {Rounded(days)} days on average from order to inspection, and lead_time_days is " +
                $"{Exact(stated)}. The plan follows the {Exact(lots.Lots)} lots. Correct lead_time_days, or their " +
                "ordered_on.")
            : null;

    private static string Months(int count) => count == 1 ? "1 month" : $"{count} months";
}
