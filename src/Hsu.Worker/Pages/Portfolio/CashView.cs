using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Portfolio;

/// <summary>The totals of stock that a page shows.</summary>
/// <param name="Totals">Null while they are being added up for the first time.</param>
/// <param name="Link">The address of the list whose rows they add up.</param>
/// <param name="AddedUpAt">In UTC, where they were not added up for this very page.</param>
internal sealed record CashView(CashTotals? Totals, string Link, DateTime? AddedUpAt = null)
{
    public CurrencyTotals Beside(Subtotal savings) => new(savings, Totals?.OnDefaultsIn(savings.Currency));
}
