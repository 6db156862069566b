namespace Hsu.Data.Results;

/// <summary>How to select, sort and page the rows of a public view. It holds no words for a reader.</summary>
public sealed record ListView
{
    /// <summary>The columns with which every view about pairs begins.</summary>
    internal static readonly string[] PairColumns = ["pair_id", "product", "vendor", "buyer", "currency"];

    /// <summary>The view's name in the <c>hsu</c> schema.</summary>
    public required string Relation { get; init; }

    /// <summary>All of its columns, in order.</summary>
    public required IReadOnlyList<string> Columns { get; init; }

    /// <summary>The columns that can be null. PostgreSQL does not record that for a view.</summary>
    public IReadOnlyList<string> Nullable { get; init; } = [];

    /// <summary>
    /// The columns that identify a row, led by <c>pair_id</c> where there is one. The API pages by them.
    /// </summary>
    public IReadOnlyList<KeyColumn> Key { get; init; } = [KeyColumn.PairId];

    /// <summary>The first of them serves where a page asks for none, or for an unknown one.</summary>
    public required IReadOnlyList<ListSort> Sorts { get; init; }

    public IReadOnlyList<ListFilter> Filters { get; init; } = [];

    /// <summary>The code of <see cref="Group"/> whose rows a page shows only when they are asked for.</summary>
    public string? Folded { get; init; }

    /// <summary>Those of product, vendor and buyer that the view has.</summary>
    public IEnumerable<string> NameColumns => Columns.Intersect(["product", "vendor", "buyer"]);

    /// <summary>The filter by whose codes a page counts the rows.</summary>
    public ListFilter? Group => Filters.FirstOrDefault(filter => filter.Kind == FilterKind.Choice);

    public ListFilter? ByRun => Filters.FirstOrDefault(filter => filter.Kind == FilterKind.Run);

    public bool IsOfPairs => Key[0] == KeyColumn.PairId;

    /// <summary>
    /// Where a page is sought: a table or a subquery with the columns of the key, the filters and the sorts. For a view
    /// of pairs it leaves out their names, which are joined only when needed. By default it is taken from the view.
    /// </summary>
    internal string Table
    {
        get => field ?? (IsOfPairs
            ? $"(select pair_id, {string.Join(", ", Columns.Except(PairColumns))} from hsu.{Relation})"
            : $"hsu.{Relation}");
        init;
    }

    /// <summary>What follows <see cref="Table"/> in a query that needs the names too.</summary>
    internal string JoinNames => IsOfPairs ? "join hsu_internal.pair_names using (pair_id)" : "";

    /// <summary>The key as a list of SQL expressions.</summary>
    internal string KeySql => string.Join(", ", Key.Select(column => column.Name));

    /// <summary>The order of a whole listing, where it is not that of the key.</summary>
    internal string? Order { get; init; }

    /// <summary>What a page selects beyond the view's columns. The view is called <c>line</c>.</summary>
    internal IReadOnlyList<string> Extras { get; init; } = [];

    /// <summary>
    /// Where <see cref="Table"/> is computed, a SQL condition for when a page has time for only one pass over it. The
    /// page then stops counting, as for a search, and sorts by no name after a figure.
    /// </summary>
    internal string? IsVast { get; init; }
}
