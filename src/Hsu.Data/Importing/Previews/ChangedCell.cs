namespace Hsu.Data.Importing;

/// <summary>A stored value that a file changes. Null stands for an empty value.</summary>
/// <param name="Line">0 where the value changes because a complete file lacks the row.</param>
/// <param name="Key">The names of its row, as "product" / "vendor" / "buyer".</param>
public sealed record ChangedCell(long Line, string Key, string Column, string? OldValue, string? NewValue)
{
    /// <summary>The values of the table's keys, in their order.</summary>
    public IReadOnlyList<string?> Names { get; init; } = [];

    /// <summary>Who set the stored value lately. A file that is older than that edit would undo it.</summary>
    public RecentEdit? Edit { get; init; }
}
