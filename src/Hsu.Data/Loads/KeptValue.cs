namespace Hsu.Data.Loads;

/// <summary>Something that undo leaves as it is, because it was written after the load.</summary>
/// <param name="Names">The values of the table's keys, in their order.</param>
/// <param name="Column">Null where the row is gone: it was removed since, or a later row is in its place.</param>
/// <param name="Value">What the column holds, and keeps. Null is an empty value.</param>
public sealed record KeptValue(IReadOnlyList<string?> Names, string? Column, string? Value);
