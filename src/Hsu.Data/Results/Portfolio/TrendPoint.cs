namespace Hsu.Data.Results;

/// <summary>One currency's yearly savings after one run of all pairs, as in <c>hsu.savings_trend</c>.</summary>
/// <param name="FinishedAt">In UTC.</param>
public sealed record TrendPoint(
    DateTime FinishedAt,
    double Savings,
    double? SavingsVsBatchingVendor,
    double? SavingsVsCurrent,
    double? BuyerSavings,
    double? BuyerSavingsVsCurrent);
