namespace Hsu.Data.Publishing;

/// <summary>Sums over plans in one currency, per year. Stale plans are left out.</summary>
public readonly record struct Totals(
    string Currency, long Pairs, double TotalCost, double IndependentCost, double Savings)
{
    internal Totals Plus(long pairs, double totalCost, double independentCost, double savings) =>
        new(Currency, Pairs + pairs, TotalCost + totalCost, IndependentCost + independentCost, Savings + savings);
}
