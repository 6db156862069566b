namespace Hsu.Data.Loads;

/// <summary>An import that stored something: a row of <c>hsu.loads</c>. Times are in UTC.</summary>
/// <param name="CanBeUndone">Whether it stands, and what undo needs is still kept.</param>
public sealed record Load(
    long LoadId, DateTime LoadedAt, string LoadedBy, string TableName, string FileName, long RowsAdded,
    long RowsChanged, long RowsRemoved, DateTime? UndoneAt, bool CanBeUndone);
