namespace Hsu.Planning;

/// <summary>
/// Tells the vendor which batch each proposed delivery comes from. What is left of a begun batch goes first, as
/// batch 0. Then every n deliveries are one batch, which starts in time for its first delivery to be made.
/// </summary>
internal static class Batches
{
    // Orders are placed in whole units, so what is left for the last delivery may be a little less than its size.
    private const double NearlyAll = 0.99;

    /// <summary>Numbers one pair's deliveries among those of its item.</summary>
    public static void Number(Span<ProposedDelivery> proposed, int pair, SupplyTerms terms, double uncalled)
    {
        long numbered = 0;
        DateOnly? start = null;
        foreach (ref var delivery in proposed)
        {
            if (delivery.Pair != pair)
            {
                continue;
            }

            if (numbered == 0 && uncalled >= NearlyAll * delivery.Qty)
            {
                uncalled -= delivery.Qty;
                continue;
            }

            double makingDays = 365 * (delivery.Qty / delivery.Deliveries) / terms.ProductionRate ?? double.NaN;
            DateOnly? own = makingDays is >= 0 and <= Days.InSight
                ? Days.After(delivery.OrderOn, -Math.Ceiling(makingDays))
                : null;
            long batch = numbered / terms.Deliveries;
            start = numbered % terms.Deliveries == 0 ? own : start;
            delivery = delivery with { BatchNo = (int)Math.Min(batch + 1, int.MaxValue), StartBatchOn = start };

            // A row of many deliveries may end within a later batch, which then starts with that row.
            numbered += delivery.Deliveries;
            start = numbered / terms.Deliveries > batch ? own : start;
        }
    }
}
