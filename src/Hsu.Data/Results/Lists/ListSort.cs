namespace Hsu.Data.Results;

/// <summary>An order in which a page can show the rows of a view. The view's key breaks the ties that remain.</summary>
/// <param name="Name">The column, of the view or of its extras, that the reader sorts by.</param>
/// <param name="By">
/// An expression over <see cref="ListView.Table"/> that is never null. Null sorts by names alone.
/// </param>
public sealed record ListSort(string Name, string? By)
{
    /// <summary>By product, by vendor and by buyer, for a view that has all three.</summary>
    internal static readonly ListSort[] Names =
    [
        new("product", null) { ThenBy = ["product", "vendor", "buyer"] },
        new("vendor", null) { ThenBy = ["vendor", "product", "buyer"] },
        new("buyer", null) { ThenBy = ["buyer", "product", "vendor"] },
    ];

    /// <summary>By a column that is never null.</summary>
    internal ListSort(string column)
        : this(column, column)
    {
    }

    /// <summary>The names that sort the rows after <see cref="By"/>.</summary>
    internal string[] ThenBy { get; init; } = [];

    /// <summary>A stored date that <see cref="By"/> is never before, and that is far cheaper to read.</summary>
    internal string? NotBefore { get; init; }
}
