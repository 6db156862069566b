using MathNet.Numerics.Distributions;
using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Notices that the share of rejects has changed within the window, from sums alone.</summary>
public static class QualityDrift
{
    /// <summary>The lots that it takes, both among the latest and among the earlier ones.</summary>
    public const int MinLots = 3;

    // The chance, in each direction, that a steady process is taken for one that changed.
    private const double FalseAlarms = 0.0025;

    /// <summary>
    /// A two-sample t test of the latest lots against the rest, on the spread from lot to lot. It allocates nothing.
    /// </summary>
    /// <param name="window">The rejects of every lot in the window.</param>
    /// <param name="latest">The rejects of those in its last quarter.</param>
    public static DriftDirection Detect(in ShareTotals window, in ShareTotals latest)
    {
        var earlier = window.Minus(latest);
        if (latest.Lots < MinLots || earlier.Lots < MinLots)
        {
            return DriftDirection.None;
        }

        // Less half a unit on each side, or the first reject of a clean vendor would raise the alarm.
        double perUnit = (1 / earlier.Received) + (1 / latest.Received);
        double gap = Math.Abs(latest.Share - earlier.Share) - (perUnit / 2);
        double sampling = window.Share * (1 - window.Share) * perUnit;

        var (before, after) = (new Spread(earlier), new Spread(latest));
        double common = Math.Max(0, (before.Excess + after.Excess) / (before.Size + after.Size));
        double pooled = gap / Math.Sqrt(sampling + (common * (before.Weight + after.Weight)));

        // One or two wild lots among a few can pass the first test. Against their own side's spread they fail.
        double separate = gap / Math.Sqrt(sampling + before.OfMean + after.OfMean);

        return !(pooled > 2 && separate > 2) || StudentT.CDF(0, 1, window.Lots - 2, -pooled) >= FalseAlarms
            ? DriftDirection.None
            : latest.Share > earlier.Share ? DriftDirection.Worse : DriftDirection.Better;
    }

    /// <summary>Words a drift, at the date that best parts the window into a before and an after.</summary>
    /// <param name="direction">What <see cref="Detect"/> found.</param>
    /// <param name="days">The rejects of the window's lots, summed by day, in any order.</param>
    /// <exception cref="ArgumentException">There is no drift, or there are fewer than two days.</exception>
    public static PlanWarning Describe(DriftDirection direction, IReadOnlyList<(DateOnly Day, ShareTotals Lots)> days)
    {
        if (direction == DriftDirection.None || days.Count < 2)
        {
            throw new ArgumentException("A drift needs a direction, and lots on at least two days.", nameof(days));
        }

        bool isWorse = direction == DriftDirection.Worse;
        var (since, before, after) = Splits([.. days.OrderBy(day => day.Day)]).MaxBy(split => (
            Math.Min(split.Before.Lots, split.After.Lots) >= MinLots,
            (isWorse ? 1 : -1) * (split.After.Share - split.Before.Share)
                / Math.Sqrt((1 / split.Before.Received) + (1 / split.After.Received))));

        return new PlanWarning(
            isWorse ? WarningCode.QualityWorse : WarningCode.QualityBetter,
            $"Rejects {(isWorse ? "rose" : "fell")} from {Percent(before.Share)} to {Percent(after.Share)} around " +
            $"{Date(since)} ({Exact(before.Lots)} lots before, {Exact(after.Lots)} since), and the plan rests on " +
            $"both. If the process changed, set quality_since to {Date(since)}, so that earlier lots do not count.");
    }

    private static IEnumerable<(DateOnly Since, ShareTotals Before, ShareTotals After)> Splits(
        (DateOnly Day, ShareTotals Lots)[] days)
    {
        var all = days.Aggregate(default(ShareTotals), (sum, day) => sum.Plus(day.Lots));
        var before = days[0].Lots;
        foreach (var (day, lots) in days.Skip(1))
        {
            yield return (day, before, all.Minus(before));
            before = before.Plus(lots);
        }
    }

    /// <summary>How the true shares of one side's lots vary.</summary>
    private readonly struct Spread(in ShareTotals lots)
    {
        /// <summary>The scatter that sampling does not explain: about <see cref="Size"/> times the variance.</summary>
        public double Excess { get; } = lots.Scatter - ((lots.Lots - 1) * lots.Share * (1 - lots.Share));

        public double Size { get; } = lots.Received - (lots.ReceivedSquared / lots.Received);

        /// <summary>The part of a lot's variance that is left in the pooled share: 1/lots, for equal lots.</summary>
        public double Weight { get; } = lots.ReceivedSquared / (lots.Received * lots.Received);

        public double OfMean => Math.Max(0, Excess / Size) * Weight;
    }
}
