namespace Hsu.Data.Snapshots;

/// <summary>A session that keeps a snapshot from an input table.</summary>
/// <param name="Application">Its <c>application_name</c>. Empty where it has none.</param>
/// <param name="Seconds">The age of its transaction. Null where this role may not see it.</param>
public sealed record LockWait(string Table, int ProcessId, string Application, double? Seconds);
