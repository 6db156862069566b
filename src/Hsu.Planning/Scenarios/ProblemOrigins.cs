using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>A value that the pair does not hold cannot be corrected there, so a problem names its source.</summary>
internal static class ProblemOrigins
{
    public static Problem Add(Problem problem, Scenario scenario) => problem.Code switch
    {
        ProblemCode.MissingValue => problem,
        ProblemCode.NoDemand when scenario[InputColumn.AnnualDemand] != 0 && scenario.Share == 0 => NoShare(scenario),
        ProblemCode.NoDemand when scenario.Months is { } months => NoForecastUse(months),
        _ => problem with
        {
            Message = problem.Message + string.Concat(
                problem.Columns.Distinct().OrderBy(column => column.Index).Select(column => Origin(column, scenario))),
        },
    };

    private static string Origin(InputColumn column, in Scenario scenario) =>
        (scenario.DefaultFor(column) is { } rule
            ? $" {column} comes from the default for {rule.Scope}" +
                (rule.Times is { } times ? $": {Exact(rule.Value)} × {times} {Exact(scenario[times]!.Value)}." : ".")
            : "")
        + (column == InputColumn.AnnualDemand ? OriginOfDemand(scenario) : "");

    private static string OriginOfDemand(in Scenario scenario) =>
        (scenario.Months is null ? "" : " annual_demand is the sum of the next twelve months in hsu.forecasts.")
        + (scenario.Share is > 0 and < 1 and var share
            ? $" This pair supplies {Percent(share)} of the item's " +
                $"{Rounded(scenario[InputColumn.AnnualDemand]!.Value)}."
            : "");

    private static Problem NoShare(in Scenario scenario) => Problem.Of(
        ProblemCode.NoDemand,
        (scenario[InputColumn.DemandShare] is { } weight
            ? $"demand_share is {Exact(weight)}"
            : "demand_share is null while another vendor of the item has one") +
        ", so none of the item's demand goes to this pair. Give it a share, or retire it with active = false.",
        InputColumn.DemandShare);

    private static Problem NoForecastUse(MonthlyDemand months) => Problem.Of(
        ProblemCode.NoDemand,
        $"The forecast from {(months.Source == DemandSource.Usage ? "usage" : "hsu.own_forecasts")} is 0 for the " +
        "next twelve months, and a plan needs demand above 0. Enter an own forecast, or retire the pair with " +
        "active = false.",
        InputColumn.AnnualDemand);
}
