using Hsu.Data.Results;
using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

/// <summary>Where a pair's demand and lead time came from, in words. It also serves a pair without a plan.</summary>
/// <param name="useLabels">Names an input by its label, as the pages do, and not by its column.</param>
internal sealed class DemandWording(PairState pair, bool useLabels = false)
{
    private const int MonthsJudged = 12;

    private readonly Scenario scenario = pair.Scenario;

    /// <summary>Empty for a pair that is planned by its own stated figures alone.</summary>
    public string[] Sentences => [.. new[] { Origin, Errors, Share, LeadTime }.OfType<string>()];

    /// <summary>The pair's own figures and defaults, whatever overrules them.</summary>
    private PairInputs Stated => scenario.Defaults.Fill(scenario.Inputs);

    private string? Origin => (scenario.ItemFacts.Forecast, scenario.Months) switch
    {
        (null, _) => null,
        (var forecast, null) => $"Demand is as stated: the item has {Count(forecast.MonthsOfHistory, "month")} of " +
            $"usage, and it takes {forecast.MonthsNeeded:N0} to overrule that.",
        (var forecast, var months) =>
            $"Demand is {Units(Whole(months.Annual))} in the twelve months from {Month(months.FirstMonth)}. " +
            Source(forecast, restsOnUsage: months.VariancePerUnit is not null),
    };

    private string? Errors
    {
        get
        {
            var past = scenario.Months?.VariancePerUnit is null
                ? []
                : PastForecast.Of(pair.Usage, pair.Window.AsOf, MonthsJudged);
            if (PastForecast.MeanError(past) is not var (off, tooHigh, months) || past.All(month => month.Used == 0))
            {
                return null;
            }

            double usual = past.TakeLast(months).Average(month => month.Used);
            return $"Over the last {Count(months, "month")}, the forecast for the month ahead was " +
                (off <= 1e-9 * usual
                    ? "exact."
                    : $"off by {Units(Whole(off))} on average, where a month's use was {Short(Whole(usual))}. On " +
                        $"balance it was {Short(Whole(Math.Abs(tooHigh)))} too {(tooHigh > 0 ? "high" : "low")}. " +
                        "Any safety stock allows for such errors.");
        }
    }

    private string? Share => scenario is { IsPooled: true, ItemFacts.OtherPairs: > 0 and var others }
        ? $"The item has {Count(others, "other vendor")}, and this pair supplies {Percent(scenario.Share)} of its " +
            (scenario.Resolved.AnnualDemand is { } part ? $"demand, or {Units(Whole(part))} a year" : "demand") +
            ". The reorder point and the safety stock are the whole item's."
        : null;

    private string? LeadTime => scenario.LotsLeadTime is { Days: { } days } lots
        ? $"The lead time comes from {Count(lots.Lots, "lot")}, which took {Short(days)} days from order to " +
            "inspection" + (lots.SdDays is { } spread ? $", with a deviation of {Short(spread)}." : ".") +
            (Stated.LeadTimeDays is { } stated ? $" That replaces the stated {Input(stated)}." : "")
        : null;

    /// <summary>Such as "March 2026".</summary>
    public static string Month(DateOnly month) => $"{month:MMMM yyyy}";

    /// <summary>From ten units up, the decimals of a forecast say nothing.</summary>
    public static double Whole(double units) => units < 10 ? units : Math.Round(units);

    private static string Meaning(string pattern) => pattern switch
    {
        DemandPattern.Young => "young: its use began less than six months ago",
        DemandPattern.Dying => "dying: its use has stopped, or fallen to under a third of what it was",
        DemandPattern.Seasonal => "seasonal: the same months are high or low each year",
        DemandPattern.Sporadic => "sporadic: many months have no use",
        DemandPattern.Erratic => "erratic: its use swings widely from month to month",
        _ => pattern,
    };

    private string Source(DemandForecast forecast, bool restsOnUsage)
    {
        string rest = restsOnUsage
            ? $"Hsu's forecast from {Count(forecast.MonthsOfHistory, "month")} of usage. The item is " +
                $"{Meaning(forecast.Pattern)}."
            : Stated.AnnualDemand is null ? "0 for the others, since there is no usage."
            : $"a twelfth of the stated {Name(InputColumn.AnnualDemand)} for each other.";
        return forecast.OwnMonths switch
        {
            0 => $"That is {rest}" + (Stated.AnnualDemand is { } stated
                ? $" The stated {Name(InputColumn.AnnualDemand)} of {Input(stated)} is not used."
                : ""),
            DemandForecast.Length => "All twelve are the company's own forecast.",
            var own => $"That is the company's own forecast for {Count(own, "month")}, and " +
                (restsOnUsage ? $"otherwise {rest}" : rest),
        };
    }

    private string Name(InputColumn column) => NameOf(column, useLabels);
}
