namespace Hsu.Planning;

/// <summary>How far an item's use has been from the forecast of a month before, and the spread that follows.</summary>
internal sealed class ForecastErrors
{
    // What remains of a month's weight a month later.
    private const double Fading = 0.98;

    // Real use strays further than past errors suggest. This margin was set on public histories: see docs/demand.md.
    private const double Margin = 4.0 / 3;

    // The part of one month's error that the next month repeats, as when the level has moved.
    private const double Persistence = 0.3;

    private double squares;
    private double errorWeights;
    private double use;
    private int months;
    private int monthsWithUse;

    /// <summary>The factor on θ for this many days. Over several months, errors of one sign add up.</summary>
    public static double Growth(double days) => 1 + (Persistence * Math.Max(0, (days * 12 / 365) - 1));

    /// <summary>Notes the next month. The first of a history had no forecast, and so has no error.</summary>
    public void Add(double used, double forecast)
    {
        if (months > 0)
        {
            squares = (Fading * squares) + ((used - forecast) * (used - forecast));
            errorWeights = (Fading * errorWeights) + 1;
        }

        (use, months, monthsWithUse) = ((Fading * use) + used, months + 1, monthsWithUse + (used > 0 ? 1 : 0));
    }

    /// <summary>θ: the variance of a month's use, over its mean. For sporadic use it is about one lump.</summary>
    public double VariancePerUnit(double level, Season season)
    {
        double mean = use / ((Fading * errorWeights) + 1);
        if (!(mean > 0))
        {
            return 0;
        }

        // Until a whole year has been seen, the months to come may hold a season.
        double unseen = mean * Math.Max(0, 12 - months) / (24.0 * months);
        double measured = months > 1 ? squares / errorWeights / mean : 0;
        measured *= ForPeaks(measured / mean);

        // Few lumps show little of how large one can be, and indices fit the past better than they will the future.
        double fitted = season.Weight * 12 / months;
        double doubt = Margin * (1 + (1.0 / monthsWithUse)) * (1 + fitted) / (1 - fitted);

        // Once use is below a quarter of what it was, the old lumps count for less and less.
        return (measured + unseen) * doubt * Math.Min(1, 4 * level / mean);
    }

    /// <summary>
    /// The factor for an item whose errors have this variance, in squared months of use. Where use is regular but
    /// uneven, higher peaks tend to come than have been seen. Where it looks wilder still, one or two peaks make it
    /// so, and those seldom come again. A sporadic item's lumps do, so the factor fades with the months that had none.
    /// </summary>
    private double ForPeaks(double relativeVariance)
    {
        double busy = (double)monthsWithUse / months, unevenness = busy * relativeVariance;
        return Math.Pow(Math.Min(1 + (2 * unevenness), 1 / Math.Sqrt(unevenness)), busy);
    }
}
