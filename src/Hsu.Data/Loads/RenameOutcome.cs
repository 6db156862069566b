using Hsu.Data.Importing;

namespace Hsu.Data.Loads;

/// <summary>What a rename did, or would do.</summary>
/// <param name="Renaming">With the new name as an import would read it, such as without spaces around it.</param>
/// <param name="IsMerge">Whether rows had the new name already.</param>
/// <param name="Tables">
/// The tables that had the old name. Rows that belong to a pair follow it without a change.
/// </param>
public sealed record RenameOutcome(Renaming Renaming, bool IsMerge, IReadOnlyList<RenamedRows> Tables);

/// <summary>The rows of one table that had the old name.</summary>
/// <param name="Merged">
/// Those of them that met a row with the same key under the new name, and became one with it.
/// </param>
/// <param name="Overruled">
/// Those merged rows whose values gave way to other ones, each as its columns' values: all of them, since they are
/// lost.
/// </param>
public sealed record RenamedRows(
    InputTable Table, long Rows, long Merged, IReadOnlyList<IReadOnlyList<string?>> Overruled);
