using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Portfolio;

/// <summary>A total of savings, named for what it compares, and the count of plans that it covers.</summary>
/// <param name="Amount">What buyer and vendor save together.</param>
/// <param name="Own">The buyer's part of that. Null from an upgrade until the next run.</param>
internal sealed record Saving(string Against, double Amount, double? Own, long Plans)
{
    public const string VsToday = "Against today's practice";
    public const string VsBatching = "Against vendors who already batch";
    public const string VsLotForLot = "Against vendors who make lot for lot";

    /// <summary>Those that are known. The first leads: today's practice, else the cautious one.</summary>
    public static IEnumerable<Saving> In(Subtotal total)
    {
        if (total.SavingsVsCurrent is { } today)
        {
            yield return new(VsToday, today, total.BuyerSavingsVsCurrent, total.PairsVsCurrent);
        }

        // The buyer chooses alone in both of these baselines, so its part is the same.
        if (total.SavingsVsBatchingVendor is { } cautious)
        {
            yield return new(VsBatching, cautious, total.BuyerSavings, total.Pairs);
        }

        yield return new(VsLotForLot, total.Savings, total.BuyerSavings, total.Pairs);
    }

    /// <summary>The same saving within a part of the plans. Null where that part has none of its plans.</summary>
    public Saving? Within(Subtotal? part) =>
        part is null ? null : In(part).FirstOrDefault(saving => saving.Against == Against);
}
