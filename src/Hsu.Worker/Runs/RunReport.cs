using Hsu.Data;
using Hsu.Data.Publishing;
using Hsu.Data.Results;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Runs;

/// <summary>A run's summary, in sentences for a person and as rows for a program.</summary>
internal sealed class RunReport(RunSummary summary, DateOnly today)
{
    private static readonly (string Name, Func<RunSummary, Totals?, object?> Value)[] Columns =
    [
        ("run_id", (run, _) => run.RunId),
        ("pairs_read", (run, _) => run.PairsRead),
        ("pairs_changed", (run, _) => run.PairsChanged),
        ("pairs_failed", (run, _) => run.PairsFailed),
        ("currency", (_, sums) => sums?.Currency),
        ("pairs", (_, sums) => sums?.Pairs),
        ("total_cost", (_, sums) => sums?.TotalCost),
        ("independent_cost", (_, sums) => sums?.IndependentCost),
        ("savings", (_, sums) => sums?.Savings),
        ("savings_vs_batching_vendor", (_, sums) => sums?.SavingsVsBatchingVendor),
        ("savings_vs_current", (_, sums) => sums?.PairsVsCurrent > 0 ? sums?.SavingsVsCurrent : null),
        ("quality_cost", (_, sums) => sums?.QualityCost),
        ("pairs_vs_current", (_, sums) => sums?.PairsVsCurrent),
        ("pairs_upset", (run, _) => run.Upsets.Count),
        ("pairs_recomputed", (run, _) => run.PairsRecomputed),
        ("pairs_without_demand", (run, _) => run.PairsWithoutDemand),
        ("as_of", (run, _) => run.AsOf),
        ("buyer_savings", (_, sums) => sums?.BuyerSavings),
        ("buyer_savings_vs_current", (_, sums) => sums?.PairsVsCurrent > 0 ? sums?.BuyerSavingsVsCurrent : null),
    ];

    public string Counts =>
        $"{Count(summary.PairsRead, "pair")} read, {summary.PairsChanged:N0} changed, {summary.PairsFailed:N0} failed.";

    /// <summary>Null unless triggers would miss a change. It starts in lower case, to follow a few words.</summary>
    public static string? TriggerWarning(RunSummary summary) => summary.UntrackedTables is { } tables
        ? $"the triggers on {tables} miss changes: they are disabled, or were enabled again in a way that no " +
            "subscription fires. Every run of all pairs recomputes them all until the owner of the tables repairs " +
            "that with \"select hsu_internal.repair_triggers()\"."
        : null;

    /// <summary>What the counts leave unsaid.</summary>
    public IEnumerable<string> Details()
    {
        if (summary.AsOf != today)
        {
            yield return $"It planned as of {summary.AsOf:O}, not today.";
        }

        if (summary.PairsFailed > 0)
        {
            yield return $"Of the failed: {summary.PairsWithoutDemand:N0} with no demand, " +
                $"{summary.PairsFailed - summary.PairsWithoutDemand:N0} to mend.";
        }

        yield return $"{Count(summary.PairsRecomputed, "pair")} recomputed, " +
            $"{Count(summary.OrdersChanged, "order")} changed, {Count(summary.Upsets.Count, "plan")} upset.";
        if (summary.ItemsShort > 0)
        {
            yield return $"{Count(summary.ItemsShort, "item")} will run short. \"hsu alerts\" says when.";
        }
    }

    /// <summary>The totals of each currency. The saving that is easiest to defend comes first.</summary>
    /// <param name="onDefaults">The parts of them that rest on default costs, where those were added up.</param>
    public IEnumerable<string> Totals(IReadOnlyList<Subtotal>? onDefaults = null)
    {
        foreach (var sums in summary.Totals)
        {
            (double Amount, string Against)[] savings =
            [
                (sums.SavingsVsCurrent, $"today's practice, known for {Count(sums.PairsVsCurrent, "pair")}"),
                (sums.SavingsVsBatchingVendor, "vendors who already batch"),
                (sums.Savings, "vendors who make each delivery by itself (the paper's figure)"),
            ];
            savings = savings[(sums.PairsVsCurrent > 0 ? 0 : 1)..];
            int width = savings.Max(saving => Fixed(saving.Amount).Length);
            yield return $"{Count(sums.Pairs, "plan")} in {sums.Currency}: cost {Fixed(sums.TotalCost)} a year, of " +
                $"which quality {Fixed(sums.QualityCost)}. Savings a year:";
            foreach (var (amount, against) in savings)
            {
                yield return $"  {Fixed(amount).PadLeft(width)} against {against}";
            }

            yield return "  The buyer's own part, before any payment: " + (sums.PairsVsCurrent > 0
                ? $"{Fixed(sums.BuyerSavingsVsCurrent)} of the first, and {Fixed(sums.BuyerSavings)} of the others."
                : $"{Fixed(sums.BuyerSavings)} of either.");
            if (onDefaults?.FirstOrDefault(part => part.Currency == sums.Currency) is { } assumed)
            {
                double? first = sums.PairsVsCurrent > 0 ? assumed.SavingsVsCurrent : assumed.SavingsVsBatchingVendor;
                yield return assumed.Pairs == sums.Pairs
                    ? "  All of these savings rest on default costs."
                    : $"  Default costs are behind {Count(assumed.Pairs, "plan")}, " +
                        $"and {Fixed(first ?? 0)} of the first saving.";
            }
        }
    }

    /// <summary>A row for each currency, which repeats the counts; or one row of only the counts.</summary>
    public RowSet ToRows() => new(
        Array.ConvertAll(Columns, column => column.Name),
        summary.Totals.Cast<Totals?>().DefaultIfEmpty()
            .Select(sums => Array.ConvertAll(Columns, column => column.Value(summary, sums))).ToAsyncEnumerable());
}
