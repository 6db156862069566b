namespace Hsu.Data.Files;

/// <summary>A column that a file may have, under its name in the database.</summary>
/// <param name="Default">What a new row gets for an empty cell. A stored row then keeps its value.</param>
internal sealed record Column(string Name, ColumnKind Kind, string Unit = "", string? Default = null)
{
    public bool IsKey => Kind == ColumnKind.Key;

    public bool IsNumber => Kind is ColumnKind.Quantity or ColumnKind.Money or ColumnKind.Fraction or ColumnKind.Count;
}
