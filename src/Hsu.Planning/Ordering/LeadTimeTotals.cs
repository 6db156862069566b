namespace Hsu.Planning;

/// <summary>
/// The days from order to inspection of a pair's lots, as plain sums that a database can produce. Without one, start
/// from <c>default</c> and <see cref="Add"/> each lot.
/// </summary>
/// <param name="Lots">The lots whose day of order is known.</param>
/// <param name="Days">The sum of their lead times.</param>
/// <param name="SquaredDays">The sum of the squares.</param>
public readonly record struct LeadTimeTotals(long Lots, double Days, double SquaredDays)
{
    /// <summary>These totals with one more lot.</summary>
    public LeadTimeTotals Add(double days) => new(Lots + 1, Days + days, SquaredDays + (days * days));

    /// <summary>The mean and the sample deviation, or null with fewer lots than this.</summary>
    internal LeadTime? Estimate(int minLots) => Lots < Math.Max(1, minLots) ? null : new LeadTime(
        Days / Lots,
        Lots > 1 ? Math.Sqrt(Math.Max(0, (Lots * SquaredDays) - (Days * Days)) / Lots / (Lots - 1)) : null,
        Lots);
}
