namespace Hsu.Data.Files;

/// <summary>Where in a file a fault lies.</summary>
/// <param name="Columns">Empty for a fault of the whole row.</param>
/// <param name="Title">The file's own title for the column, where the user might not recognise ours.</param>
public sealed record Place(long Line, IReadOnlyList<Column> Columns, string? Title = null);
