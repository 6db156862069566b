namespace Hsu.Data.Importing;

/// <summary>A row that a file adds, as it was read: after units were converted.</summary>
/// <param name="Line">0 where the row is added because a complete file lacks it.</param>
/// <param name="Names">The values of the table's keys, in their order.</param>
/// <param name="Values">By the name of each column that the file fills.</param>
public sealed record NewRow(long Line, IReadOnlyList<string?> Names, IReadOnlyDictionary<string, string> Values);
