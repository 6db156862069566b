namespace Hsu.Data.Results;

/// <summary>A way to select the rows of one view, beyond the names of a pair.</summary>
public sealed record ListFilter(string Column, FilterKind Kind)
{
    public bool TakesDate => Kind is FilterKind.Date or FilterKind.FirstDate or FilterKind.LastDate;

    internal string Parameter => $"{Column}_{Kind}";

    internal string Condition =>
        $"{Column} {Kind switch { FilterKind.FirstDate => ">=", FilterKind.LastDate => "<=", _ => "=" }} @{Parameter}";
}
