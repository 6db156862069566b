namespace Hsu.Data.Importing;

/// <summary>What an import did with the rows of its file, or would do.</summary>
/// <param name="Repeated">Rows that are copies of an earlier row. They count nowhere else.</param>
public sealed record ImportSummary(long Added, long Changed, long Unchanged, long Repeated);
