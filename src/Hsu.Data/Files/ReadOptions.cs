namespace Hsu.Data.Files;

/// <summary>
/// What the user knows about a file. Whatever is null is decided from the file, or the file is refused.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The name of a workbook's sheet.</summary>
    public string? Sheet { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The name of a text encoding, such as <c>windows-1250</c>. A byte-order mark overrules it.</summary>
    public string? Encoding { get; init; }

    /// <summary>Entries such as <c>Their name=our_column</c>. Nothing after the sign leaves the column out.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];
}
