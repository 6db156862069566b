namespace Hsu.Data.Loads;

/// <summary>The names that rows are stored under.</summary>
public enum NameKind
{
    Product,
    Vendor,
    Buyer,
}

/// <summary>A product, a vendor or a buyer, and the name that it is to have.</summary>
public sealed record Renaming(NameKind Kind, string OldName, string NewName)
{
    /// <summary>The column that holds such names.</summary>
    public string Column => $"{Kind}".ToLowerInvariant();
}
