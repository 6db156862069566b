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

    /// <summary>
    /// Entries such as <c>Title=column</c> or <c>Title=column (per month)</c>. A title may have several. Nothing after
    /// the sign leaves it out. <c>#3</c> stands for the third title.
    /// </summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>Entries such as <c>buyer=Main plant</c>, for columns that the file lacks.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>
    /// Entries such as <c>Title=Value</c> or <c>Title!=Value</c>. A row must match all, except that one of several
    /// <c>=</c> for the same title is enough.
    /// </summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Leaves out the rows with an empty required cell, which would refuse the file.</summary>
    public bool SkipIncomplete { get; init; }

    /// <summary>The names of the columns in which an empty cell means 0.</summary>
    public IReadOnlyList<string> EmptyAsZero { get; init; } = [];

    /// <summary>Refuses a file that has any warning.</summary>
    public bool Strict { get; init; }

    /// <summary>The date of a count that gives none, and the last on which a lot is beyond doubt.</summary>
    public DateOnly Today { get; init; } = DateOnly.FromDateTime(DateTime.UtcNow);
}
