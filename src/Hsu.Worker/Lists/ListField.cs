namespace Hsu.Worker.Lists;

/// <summary>A column of a page's table. It can be sorted by where the view has a sort of its name.</summary>
/// <param name="Name">The column that it shows.</param>
/// <param name="Label">Its heading, in a planner's words.</param>
internal sealed record ListField(string Name, string Label, FieldKind Kind, string? Unit = null)
{
    public static ListField Product { get; } = new("product", "Product", FieldKind.Product);

    public static ListField Vendor { get; } = new("vendor", "Vendor", FieldKind.Vendor);

    public static ListField Buyer { get; } = new("buyer", "Buyer", FieldKind.Name);

    public static ListField[] Names => [Product, Vendor, Buyer];

    /// <summary>Left out where no row has a value for it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The column with the text of a <see cref="FieldKind.Group"/>, if it has any.</summary>
    public string? Sentence { get; init; }

    /// <summary>For a joint saving, the column with the buyer's own part, which stands beneath it.</summary>
    public string? BuyersPart { get; init; }

    /// <summary>For a date or a name, the address that a row's cell links to, if any.</summary>
    public Func<IReadOnlyDictionary<string, object?>, string?>? Link { get; init; }

    public bool IsFigure => Kind is FieldKind.Number or FieldKind.Money or FieldKind.MoneyChange or FieldKind.OldAndNew;
}
