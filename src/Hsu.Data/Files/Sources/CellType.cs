namespace Hsu.Data.Files.Sources;

internal enum CellType
{
    Text,
    Number,

    /// <summary>A number that the workbook holds as 0.02 and shows as 2%.</summary>
    Percentage,
    Date,

    /// <summary>A formula that failed, or that was saved without its result.</summary>
    Error,
}
