namespace Hsu.Planning;

/// <summary>The level of a history by exponential smoothing, and the errors that it made on the way.</summary>
internal sealed class HistoryFit
{
    private readonly double level;

    public HistoryFit(double[] months)
    {
        double slow = months[0], fast = months[0], squares = 0, errors = 0;
        for (int month = 1; month < months.Length; month++)
        {
            double error = months[month] - ((slow + fast) / 2);
            squares += error * error;
            errors += month >= months.Length - 12 ? Math.Abs(error) : 0;
            slow += Math.Max(0.1, 1.0 / (month + 1)) * (months[month] - slow);
            fast += Math.Max(0.3, 1.0 / (month + 1)) * (months[month] - fast);
        }

        double mean = months.Average();
        int used = months.Count(qty => qty > 0);
        level = (slow + fast) / 2;
        VariancePerUnit = used == 0 ? 0
            : months.Length == 1 ? mean
            : squares / (months.Length - 1) / mean * (1 + (2.0 / used));
        MeanError = months.Length > 1 ? errors / Math.Min(12, months.Length - 1) : null;
        Pattern = months.Length < 6 ? DemandPattern.Young
            : 4 * used <= 3 * months.Length ? DemandPattern.Sporadic
            : DemandPattern.Steady;
    }

    public double VariancePerUnit { get; }

    public double? MeanError { get; }

    public string Pattern { get; }

    /// <summary>Twelve months from this one, counted from the first of the history.</summary>
    public double[] Ahead(int month) => [.. Enumerable.Range(month, DemandForecast.Length).Select(_ => level)];
}
