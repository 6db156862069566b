using Hsu.Planning;

namespace Hsu.Data.Files;

/// <summary>A kind of file: the table that it feeds, and the columns that it may have.</summary>
public sealed class Layout
{
    internal static readonly Column Product = new("product", ColumnKind.Key);
    internal static readonly Column Vendor = new("vendor", ColumnKind.Key);
    internal static readonly Column Buyer = new("buyer", ColumnKind.Key);
    internal static readonly Column Active = new("active", ColumnKind.Flag, Default: "true");
    internal static readonly Column Currency = new("currency", ColumnKind.Currency, Default: "USD");

    private Layout(string name, Column[] columns) => (Name, Columns) = (name, columns);

    public static Layout Pairs { get; } = new(
        "pairs", [Product, Vendor, Buyer, Active, Currency, .. InputColumn.All.Select(Of)]);

    public static Layout Inspections { get; } = new(
        "inspections",
        [
            Product, Vendor, Buyer,
            new("lot_ref", ColumnKind.Key),
            new("inspected_on", ColumnKind.Date),
            new("received_qty", ColumnKind.Quantity, "units"),
            new("rejected_qty", ColumnKind.Quantity, "units"),
            new("false_reject_qty", ColumnKind.Quantity, "units"),
            new("returned_qty", ColumnKind.Quantity, "units"),
        ]);

    /// <summary>The name of the table in the schema <c>hsu</c>.</summary>
    public string Name { get; }

    /// <summary>The keys come first.</summary>
    internal IReadOnlyList<Column> Columns { get; }

    internal IEnumerable<Column> Keys => Columns.Where(column => column.IsKey);

    private static Column Of(InputColumn input) => new(
        input.Name,
        input.Kind switch
        {
            InputKind.Money => ColumnKind.Money,
            InputKind.Fraction => ColumnKind.Fraction,
            InputKind.Count => ColumnKind.Count,
            _ => ColumnKind.Quantity,
        },
        input.Unit);
}
