using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Portfolio;

/// <summary>The savings of one currency, and the part of them that rests on default costs, if any does.</summary>
internal sealed record CurrencyTotals(Subtotal All, Subtotal? OnDefaults);
