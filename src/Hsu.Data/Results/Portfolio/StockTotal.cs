namespace Hsu.Data.Results;

/// <summary>The rows of <c>hsu.stock_values</c> in one currency, added up.</summary>
/// <param name="Plans">The plans that have a unit cost.</param>
/// <param name="PlannedStockValue">The stock under all of those plans, counted or not.</param>
/// <param name="Counted">
/// The plans that have a count too. The last two sums cover these, and are null if none has.
/// </param>
public sealed record StockTotal(
    string Currency,
    long Plans,
    double AnnualSpend,
    double PlannedStockValue,
    long Counted,
    double? OnHandValue,
    double? CashChange)
{
    /// <summary>The stock under the plans that have a count, which is the one to set beside today's.</summary>
    public double? PlannedWhereCounted => OnHandValue + CashChange;
}
