namespace Hsu.Data.Results;

/// <summary>Which page of a table to show. It starts from a row, so that every page costs the same.</summary>
/// <param name="Sort">The name of one of the view's sorts. Any other text gives the first of them.</param>
/// <param name="From">The row next to the page. Null is the table's own end.</param>
/// <param name="Backwards">The page comes before that row, or is the last; otherwise after it, or is the first.</param>
public sealed record PageRequest(
    string? Sort = null, bool Descending = false, RowKey? From = null, bool Backwards = false, int Size = 50);
