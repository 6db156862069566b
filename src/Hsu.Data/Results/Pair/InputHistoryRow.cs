namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.input_history</c>. The time is in UTC.</summary>
public sealed record InputHistoryRow(
    DateTime ChangedAt, string ChangedBy, string Input, string? OldValue, string? NewValue);
