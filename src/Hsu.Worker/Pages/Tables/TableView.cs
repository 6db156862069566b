using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Pages.Tables;

/// <summary>What the search form, the table and the pager show.</summary>
/// <param name="Path">The address of the page, to which each link adds its query.</param>
internal sealed record TableView(string Path, TableQuery Query, TablePage Page)
{
    public ResultList List => Query.List;

    /// <summary>A field that the page shows elsewhere, once for all rows.</summary>
    public string? Without { get; init; }

    /// <summary>Whether a vendor's name leads to its rows under the same filters, and not to its own page.</summary>
    public bool NarrowsByVendor { get; init; }

    public IEnumerable<ListField> Fields => List.Fields.Where(column => column.Name != Without
        && (!column.IsOptional || Page.Lines.Any(line => line[column.Name] is not null)));

    /// <summary>A pair's vendor and buyer share the cell of its product, which leaves room for the figures.</summary>
    public IEnumerable<ListField> BeneathProduct =>
        List.View.IsOfPairs ? Fields.Intersect([ListField.Vendor, ListField.Buyer]) : [];

    public string Count => Page.Matches is { } count
        ? Figure.Count(count, List.Noun, List.Nouns)
        : $"More than {Figure.Count(ViewTable.MostCounted, List.Noun, List.Nouns)}";

    /// <summary>The group that the reader has chosen.</summary>
    public string? Chosen => List.Group is { } group ? Query.Filters.GetValueOrDefault(group) : null;

    /// <summary>The rows that are left out until they are asked for.</summary>
    public long Folded => Chosen is null && List.View.Folded is { } code ? Page.Groups.GetValueOrDefault(code) : 0;

    /// <summary>Whether the reader has asked for only some of the rows.</summary>
    public bool IsNarrowed =>
        Query.Search().PicksPairs || Query.Filters.Keys.Any(filter => filter.Kind != FilterKind.Run);

    /// <summary>All rows again, of the same run.</summary>
    public string UnnarrowedLink => List.ByRun is { } run ? $"{Path}?{run.Name}={Query.Filters[run]}" : Path;

    /// <summary>The same search with no page and no order, as a download takes it.</summary>
    public string AllRowsLink => (Query.At(null) with { Sort = null }).Link(Path);

    public bool SortsBy(ListField field) => List.View.Sorts.Any(sort => sort.Name == field.Name);

    /// <summary>The value of <c>aria-sort</c>, where the table is sorted by this field.</summary>
    public string? OrderOf(ListField field) =>
        Query.Sort == field.Name ? "ascending" : Query.Sort == $"-{field.Name}" ? "descending" : null;

    /// <summary>Sorts by the field, or turns the order round. Figures start with the largest.</summary>
    public string SortLink(ListField field)
    {
        bool falling = OrderOf(field) is { } order ? order == "ascending" : field.IsFigure;
        return (Query.At(null) with { Sort = falling ? $"-{field.Name}" : field.Name }).Link(Path);
    }

    public string VendorLink(string vendor) =>
        NarrowsByVendor ? (Query.At(null) with { Vendor = vendor }).Link(Path) : VendorModel.Link(vendor);

    /// <param name="code">Null for all groups.</param>
    public string GroupLink(string? code) => Query.With(List.Group!, code).Link(Path);
}
