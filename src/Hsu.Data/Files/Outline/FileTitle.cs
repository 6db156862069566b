namespace Hsu.Data.Files;

/// <summary>One title of a file's header.</summary>
/// <param name="Text">Empty for a column that has values but no title.</param>
/// <param name="MapTitle">What a map must call it: its text, or its position.</param>
/// <param name="Examples">Its cells in the first rows, shortened.</param>
/// <param name="ReadAs">The columns that it feeds under the present options: usually one or none.</param>
/// <param name="Proposal">The column that it looks like, where it feeds none.</param>
public sealed record FileTitle(
    int Index, string Text, string MapTitle, IReadOnlyList<string> Examples, IReadOnlyList<TitleReading> ReadAs,
    TitleReading? Proposal)
{
    /// <summary>Whether it is one of the periods of a history that has a column for each.</summary>
    public bool IsPeriod { get; init; }
}
