using Hsu.Data.Loads;

namespace Hsu.Worker.Explaining;

/// <summary>What a rename does, in words for the terminal and the pages.</summary>
internal static class RenameWording
{
    public const string OverruledHeading = "Dropped, since the new name has a row of its own with other values";

    /// <summary>Such as <c>vendor "Acme" to "Acme Ltd"</c>.</summary>
    public static string Title(RenameOutcome outcome) =>
        $"{outcome.Renaming.Column} \"{outcome.Renaming.OldName}\" to \"{outcome.Renaming.NewName}\"" +
        (outcome.IsMerge ? ", which exists, so that the two are one" : "");

    /// <summary>Such as "12 rows of pairs, 3 rows of defaults (1 merged with one of the new name)".</summary>
    public static string Counts(RenameOutcome outcome) => string.Join(", ", outcome.Tables.Select(rows =>
        $"{Figure.Count(rows.Rows, "row")} of {rows.Table.Name.Replace('_', ' ')}" +
        (rows.Merged > 0 ? $" ({rows.Merged:N0} merged with one of the new name)" : "")));

    /// <summary>Each row that gave way, with all its values, so that it can be entered again.</summary>
    public static string[] Overruled(RenameOutcome outcome) =>
    [
        .. from rows in outcome.Tables
           from values in rows.Overruled
           let cells = rows.Table.Columns.Zip(values).Where(cell => cell.Second is not null)
           select $"{rows.Table}: {string.Join(", ", cells.Select(cell => $"{cell.First} {cell.Second}"))}",
    ];
}
