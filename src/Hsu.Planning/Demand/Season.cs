namespace Hsu.Planning;

/// <summary>
/// How each month of the year stands to the average. An index is the month's use over that of the year around it, and
/// is drawn towards 1 as far as the years disagree, so that chance is not taken for a season.
/// </summary>
internal sealed class Season
{
    private const int LeastMonths = 24, LeastMonthsWithUse = 6;

    private static readonly Season None = new([.. Enumerable.Repeat(1.0, 12)], 0);

    private readonly double[] indices;

    private Season(double[] indices, double weight) => (this.indices, Weight) = (indices, weight);

    /// <summary>How much of the measured season is believed, from 0 to 1.</summary>
    public double Weight { get; }

    /// <summary>Whether a planner would call it a season. The months' lengths alone differ by a tenth.</summary>
    public bool IsMarked => Weight > 0.5 && indices.Max() - indices.Min() > 0.25;

    /// <summary>The index of a month, counted from the first of the history.</summary>
    public double this[int month] => indices[month % 12];

    public static Season Of(ReadOnlySpan<double> months)
    {
        int count = months.Length, idle = months.Count(0.0);
        if (count < LeastMonths || count - idle < LeastMonthsWithUse)
        {
            return None;
        }

        double[] around = YearAround(months), indices = new double[12];
        for (int month = 0; month < 12; month++)
        {
            double used = 0, usual = 0;
            for (int at = month; at < count; at += 12)
            {
                (used, usual) = (used + months[at], usual + around[at]);
            }

            indices[month] = usual > 0 ? used / usual : 1;
        }

        // An analysis of variance: what the indices leave unexplained, against what they explain.
        double mean = indices.Average(), noise = 0, signal = 0;
        for (int at = 0; at < count; at++)
        {
            double index = indices[at % 12], ratio = around[at] > 0 ? months[at] / around[at] : index;
            noise += around[at] * (ratio - index) * (ratio - index) / (count - 11 - (count / 12.0));
            signal += around[at] * (index - mean) * (index - mean) / 11;
        }

        // A few lumps can fall in the same months by luck, so a history with idle months needs far more proof.
        double weight = 1 - ((1.2 + (20.0 * idle / count)) * noise / signal);
        return weight > 0
            ? new Season(Array.ConvertAll(indices, index => 1 + (weight * ((index / mean) - 1))), weight)
            : None;
    }

    /// <summary>The mean of the year centred on each month. Near either end, that of the nearest year.</summary>
    private static double[] YearAround(ReadOnlySpan<double> months)
    {
        int last = months.Length - 12;
        double[] years = new double[last + 1], around = new double[months.Length];
        for (int first = 0; first <= last; first++)
        {
            foreach (double qty in months.Slice(first, 12))
            {
                years[first] += qty;
            }
        }

        for (int at = 0; at < around.Length; at++)
        {
            around[at] = (years[Math.Clamp(at - 6, 0, last)] + years[Math.Clamp(at - 5, 0, last)]) / 24;
        }

        return around;
    }
}
