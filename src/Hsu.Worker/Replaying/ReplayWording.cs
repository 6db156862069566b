using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Replaying;

/// <summary>What a replay shows and what it leaves out, in sentences.</summary>
/// <param name="useLabels">Names inputs as the pages do, and not by their columns.</param>
internal sealed class ReplayWording(ReplayReport report, bool useLabels)
{
    public const string Limits =
        "A replay cannot know the demand that was lost and never recorded, vendors who deliver late, lots that are " +
        "worse than the mean, or what a planner would have done by hand. It uses today's costs, limits and own " +
        "forecasts for every month, and starts from the stock that each policy aims at, not from yours.";

    /// <summary>A difference below this share, or below a tenth of a point of fill rate, counts as none.</summary>
    private const double Tie = 0.001;

    /// <summary>The days and the items, or why there are none.</summary>
    public string Scope()
    {
        var (rules, asked) = (report.History.Rules, report.Request.Days);
        int items = report.Result.Outcomes.DistinctBy(outcome => outcome.Currency).Sum(outcome => outcome.Items.Count);
        return items > 0 ? $"Replayed {Count(items, "item")} {Span(rules)}."
            : report.History.LastUse.Count == 0
                ? $"There is nothing to replay {Span(asked)}, since no item has usage by then. Load a history of use."
            : rules.Length <= 0
                ? $"There is nothing to replay {Span(asked)}, since the usage ends on " +
                    $"{report.History.LastUse.Values.Max():O}. Load newer usage, or replay as of an earlier day."
            : $"No item could be replayed {Span(rules)}.";
    }

    /// <summary>Where a policy does worse and where better than today's practice. Null without that.</summary>
    public (string Text, bool IsWorse)? Verdict(PolicyOutcome outcome) =>
        !outcome.Policy.IsCurrent && report.CurrentIn(outcome.Currency) is { } current
            ? Verdict(outcome, current)
            : null;

    /// <summary>What was left out and why, and what else a reader must know to judge the figures.</summary>
    public IEnumerable<string> Caveats()
    {
        if (report.History.ItemsWithoutUsage > 0 && report.History.LastUse.Count > 0)
        {
            yield return $"Left out {Count(report.History.ItemsWithoutUsage, "item")} with {Lack(ReplayGap.NoUsage)}.";
        }

        foreach (var gap in report.Result.LeftOut.GroupBy(item => item.Gap).OrderBy(gap => gap.Key))
        {
            var (item, _, problem) = gap.First();
            yield return $"Left out {Count(gap.Count(), "item")} with {Lack(gap.Key)}, such as \"{item.Product}\" " +
                $"at \"{item.Buyer}\"{(problem is null ? "." : $": {problem.Message}")}";
        }

        foreach (var outcome in report.Result.Outcomes.DistinctBy(outcome => outcome.Currency))
        {
            if (!outcome.Policy.IsCurrent)
            {
                yield return $"Today's practice is not shown for {outcome.Currency}, since no item has both " +
                    $"{Name(InputColumn.CurrentDeliveryQty)} and {Name(InputColumn.CurrentReorderPoint)}.";
            }

            if (outcome.MeanStockValue is null)
            {
                yield return $"No item in {outcome.Currency} has a {Name(InputColumn.UnitCost)}, so the fill rate " +
                    "counts units, and the stock has no value.";
            }
        }

        var rules = report.History.Rules;
        foreach (var (buyer, last) in report.History.LastUse.OrderBy(buyer => buyer.Key, StringComparer.Ordinal))
        {
            if (rules.Length > 0 && rules.Until.DayNumber - last.DayNumber > 7)
            {
                yield return $"The usage of \"{buyer}\" ends on {last:O}, so the days after it have no use.";
            }
        }
    }

    /// <summary>Such as "Hsu's plans", or "Hsu at fill_rate 0.98".</summary>
    public string NameOf(ReplayPolicy policy) => policy switch
    {
        { IsCurrent: true } => "Today's practice",
        { Column: { } column, Value: { } value } => $"Hsu at {Name(column)} " +
            (useLabels && column == InputColumn.FillRate ? Percent(value) : Input(value)),
        _ => "Hsu",
    };

    private static string Span(ReplayRules rules) => $"from {rules.From:O} to {rules.Until.AddDays(-1):O}";

    private (string, bool) Verdict(PolicyOutcome planned, PolicyOutcome current)
    {
        (double? Gain, string Words)[] measures =
        [
            (planned.FillRate - current.FillRate,
                $"service (a fill rate of {planned.FillRate:0.0%} against {current.FillRate:0.0%})"),
            (1 - (planned.MeanStockValue / current.MeanStockValue),
                $"stock ({planned.MeanStockValue:N0} against {current.MeanStockValue:N0} {planned.Currency})"),
            (1 - (planned.BuyerCost / current.BuyerCost),
                $"cost ({planned.BuyerCost:N0} against {current.BuyerCost:N0} {planned.Currency} a year)"),
        ];
        string[] worse = [.. measures.Where(measure => measure.Gain < -Tie).Select(measure => measure.Words)];
        string[] better = [.. measures.Where(measure => measure.Gain > Tie).Select(measure => measure.Words)];
        string judgement = (worse, better) switch
        {
            ([], []) => $"about as well as today's practice in {planned.Currency}",
            ([], _) => $"better than today's practice on {WordList.And(better)}",
            (_, []) => $"worse than today's practice on {WordList.And(worse)}",
            _ => $"worse than today's practice on {WordList.And(worse)}, and better on {WordList.And(better)}",
        };
        return ($"{NameOf(planned.Policy)} does {judgement}.", worse.Length > 0);
    }

    private string Lack(ReplayGap gap) => gap switch
    {
        ReplayGap.NoUsage => "no usage",
        ReplayGap.NoPlan => "an exception in place of a plan",
        ReplayGap.NoLeadTime => "no lead time",
        ReplayGap.MixedCurrencies => "vendors in different currencies",
        ReplayGap.NoUnitCost => $"no {Name(InputColumn.UnitCost)}",
        _ => $"no {Name(InputColumn.CurrentDeliveryQty)} or {Name(InputColumn.CurrentReorderPoint)} to compare with",
    };

    private string Name(InputColumn column) => Explaining.Figure.NameOf(column, useLabels);
}
