namespace Hsu.Planning;

/// <summary>One vendor of a replayed item.</summary>
/// <param name="PairId">Names the pair in the results.</param>
/// <param name="Vendor">The vendor's name.</param>
/// <param name="Currency">The currency of its costs.</param>
/// <param name="Facts">Today's inputs, defaults and pin. The replay adds what was known in each month.</param>
public sealed record ReplayPair(long PairId, string Vendor, string Currency, PairFacts Facts)
{
    /// <summary>The pair's lots, without those before its <c>quality_since</c>.</summary>
    public IReadOnlyList<ReplayLot> Lots { get; init; } = [];

    /// <summary>The facts with the lots that had been inspected, and were in the window, as a day began.</summary>
    internal PairFacts FactsOn(DateOnly day, ReplayRules rules)
    {
        var (quality, leadTimes) = (default(InspectionTotals), default(LeadTimeTotals));
        foreach (var lot in LotsKnownOn(day, rules))
        {
            quality = quality.Add(lot.ReceivedQty, lot.RejectedQty, lot.FalseRejectQty, lot.ReturnedQty);
            if (lot.OrderedOn is { } ordered)
            {
                leadTimes = leadTimes.Add(Days.Between(ordered, lot.InspectedOn));
            }
        }

        // What is published today came from later lots and months.
        return Facts with
        {
            Lots = quality,
            LeadTimes = leadTimes,
            MinLots = rules.MinLots,
            Published = null,
            PublishedEstimate = null,
        };
    }

    internal IEnumerable<ReplayLot> LotsKnownOn(DateOnly day, ReplayRules rules) =>
        Lots.Where(lot => lot.InspectedOn < day && Days.Between(lot.InspectedOn, day) < rules.WindowDays);
}
