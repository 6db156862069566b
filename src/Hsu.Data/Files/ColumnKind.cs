namespace Hsu.Data.Files;

internal enum ColumnKind
{
    /// <summary>Text that is part of the row's key.</summary>
    Key,
    Currency,
    Flag,
    Date,
    Quantity,
    Money,
    Fraction,
    Count,
}
