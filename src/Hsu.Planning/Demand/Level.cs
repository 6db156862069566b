namespace Hsu.Planning;

/// <summary>
/// The use of an average month, as it is learnt month by month. Four exponential smoothings, from slow to quick, are
/// averaged. One counts for more the smaller its errors have been, and the quick ones count for less the more months
/// had no use, since one lump says little about the next month.
/// </summary>
internal sealed class Level
{
    // What remains, a month later, of an error's weight, and of the gap between the level and the slowest smoothing.
    private const double Fading = 0.95;

    private readonly Smoothing[] smoothings = [new(0.08), new(0.16), new(0.32), new(0.64)];
    private int months;
    private int idleMonths;

    /// <summary>The level after the months so far.</summary>
    public double Now { get; private set; }

    /// <summary>Learns from the next month, which has this seasonal index.</summary>
    public void Add(double used, double index)
    {
        (months, idleMonths) = (months + 1, idleMonths + (used > 0 ? 0 : 1));
        foreach (ref var smoothing in smoothings.AsSpan())
        {
            smoothing.Add(used, index);
        }

        var slowest = smoothings[0];
        double trust = 1, weights = 0, above = 0;
        foreach (var smoothing in smoothings)
        {
            double merit = smoothing.Squares > 0 ? Math.Clamp(slowest.Squares / smoothing.Squares, 1e-6, 1e6) : 1;
            weights += trust * merit * merit;
            above += trust * merit * merit * (smoothing.Level - slowest.Level);
            trust *= 1 - (0.8 * idleMonths / months);
        }

        Now = Math.Max(0, slowest.Level + (above / weights));
    }

    /// <summary>
    /// The level to expect after this many further months. It drifts back towards the slowest smoothing. Where it is
    /// below that, the item is in decline, and loses the same ratio again within a year.
    /// </summary>
    public double After(int further)
    {
        double slow = smoothings[0].Level, level = slow + (Math.Pow(Fading, further) * (Now - slow));
        return Now < slow ? level * Math.Pow(Now / slow, (further + 1) / 12.0) : level;
    }

    /// <summary>
    /// Past use over past indices, both discounted at this rate. That needs no starting value, and a month with an
    /// index near 0 cannot throw it.
    /// </summary>
    private struct Smoothing(double rate)
    {
        private double indices;

        public double Level { get; private set; }

        /// <summary>The squared errors so far, the older ones faded.</summary>
        public double Squares { get; private set; }

        public void Add(double used, double index)
        {
            double error = used - (Level * index);
            Squares = indices > 0 ? (Fading * Squares) + (error * error) : 0;
            indices = ((1 - rate) * indices) + index;
            Level = indices > 0 ? Math.Max(0, Level + (error / indices)) : 0;
        }
    }
}
