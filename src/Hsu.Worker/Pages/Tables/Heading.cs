namespace Hsu.Worker.Pages.Tables;

/// <summary>The heading of a column that can be sorted by.</summary>
/// <param name="Unit">Null for a column of text.</param>
/// <param name="Order">The value of <c>aria-sort</c>, where the table is sorted by this column.</param>
internal sealed record Heading(string Title, string? Unit, string Link, string? Order);
