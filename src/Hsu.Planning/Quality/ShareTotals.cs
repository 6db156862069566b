namespace Hsu.Planning;

/// <summary>
/// Sums over lots that give the pooled share of units with some mark, and its spread from lot to lot.
/// </summary>
/// <param name="Lots">The number of lots.</param>
/// <param name="Received">Σ received.</param>
/// <param name="Marked">Σ marked.</param>
/// <param name="ReceivedSquared">Σ received².</param>
/// <param name="MarkedSquaredPerReceived">Σ marked² / received.</param>
public readonly record struct ShareTotals(
    long Lots, double Received, double Marked, double ReceivedSquared, double MarkedSquaredPerReceived)
{
    internal ShareTotals Add(double received, double marked) => new(
        Lots + 1,
        Received + received,
        Marked + marked,
        ReceivedSquared + (received * received),
        MarkedSquaredPerReceived + (marked * marked / received));

    /// <summary>
    /// The variance of the lots' true shares, by one-way analysis of variance: the scatter between lots, less the
    /// scatter that sampling within them explains. Noise can make it negative. Null where the two cannot be told
    /// apart: one lot, or lots that average one unit or less.
    /// </summary>
    internal double? Variance()
    {
        double typicalLot = (Received - (ReceivedSquared / Received)) / (Lots - 1);
        if (Lots < 2 || Received <= Lots * (1 + 1e-9) || !(typicalLot > 0))
        {
            return null;
        }

        double between = (MarkedSquaredPerReceived - (Marked * Marked / Received)) / (Lots - 1);
        double within = (Marked - MarkedSquaredPerReceived) / (Received - Lots);
        return (between - within) / typicalLot;
    }
}
