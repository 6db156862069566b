using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Histories;

/// <summary>One quantity of a history, whatever the shape of its file.</summary>
/// <param name="Qty">Null where the cell under a period's title is empty.</param>
/// <param name="Field">The column in which the quantity stands.</param>
internal readonly record struct PeriodQuantity(
    string Product, string Buyer, DateSpan Period, double? Qty, SourceRow Row, Field Field);
