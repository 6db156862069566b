namespace Hsu.Planning;

/// <summary>The lead time that a pair's lots show. Each figure that is not null replaces the stated one.</summary>
/// <param name="Days">The mean.</param>
/// <param name="SdDays">The standard deviation. Null with only one lot.</param>
/// <param name="Lots">The lots behind them.</param>
public readonly record struct LeadTime(double? Days, double? SdDays, long Lots);
