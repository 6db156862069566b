namespace Hsu.Planning;

/// <summary>A history as a level times a season, with the errors that this would have made month by month.</summary>
internal sealed class HistoryFit
{
    private readonly Level level = new();

    public HistoryFit(ReadOnlySpan<double> months)
    {
        Season = Season.Of(months);
        var errors = new ForecastErrors();
        for (int month = 0; month < months.Length; month++)
        {
            errors.Add(months[month], level.Now * Season[month]);
            level.Add(months[month], Season[month]);
        }

        VariancePerUnit = errors.VariancePerUnit(level.Now, Season);
    }

    public Season Season { get; }

    public double VariancePerUnit { get; }

    /// <summary>
    /// Twelve months from this one, counted from the first of the history. Months that lie between the history and
    /// it were not seen, so they move only the season on.
    /// </summary>
    public double[] Ahead(int first)
    {
        double[] ahead = new double[DemandForecast.Length];
        for (int month = 0; month < ahead.Length; month++)
        {
            ahead[month] = UsageHistory.Usable(level.After(month) * Season[first + month]);
        }

        return ahead;
    }
}
