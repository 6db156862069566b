using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Files;

/// <summary>The key columns that several kinds of file share. Each kind declares its other columns itself.</summary>
internal static class Known
{
    public static readonly Column Product = Key("product", "Product", required: true);
    public static readonly Column Vendor = Key("vendor", "Vendor", required: true);
    public static readonly Column Buyer = Key("buyer", "Buyer", required: true);

    /// <summary>A vendor that a file may leave out where its item has only one, but that no row leaves empty.</summary>
    public static readonly Column ItemsVendor =
        new("vendor", "Vendor", Name) { IsKey = true, IsNeededIfGiven = true, RefusesSlips = true };

    // These may be empty. In a rule, such as a default, an empty name matches every name.
    public static readonly Column AnyVendor = Key("vendor", "Vendor", required: false);
    public static readonly Column AnyBuyer = Key("buyer", "Buyer", required: false);
    public static readonly Column AnyCurrency =
        new("currency", "Currency", Currency) { IsKey = true, RefusesSlips = true };

    private static Column Key(string name, string label, bool required) =>
        new(name, label, Name) { IsKey = true, IsRequired = required, RefusesSlips = true };
}
