using Hsu.Data.Importing;
using Hsu.Data.Loads;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.Upload;

/// <summary>One list of a preview, in words.</summary>
/// <param name="Total">How many there are, listed or not.</param>
internal sealed record RowList(string Heading, IReadOnlyList<RowList.Row> Rows, long Total)
{
    /// <summary>How many show before the user asks for the others.</summary>
    public const int Unfolded = 10;

    /// <summary>What a file would change, add and take away. Values that someone set lately come first.</summary>
    public static RowList[] Of(ImportPreview preview, InputTable table, TimeZoneInfo zone)
    {
        var summary = preview.Summary;
        var changes = preview.Changes.OrderBy(change => change.Edit is null).Select(change => new Row(
            table.Words(change),
            $"{Line(change.Line)}, {table.Names(change.Names)}",
            change.Edit is { } edit ? $"Set by {edit.By}, {Figure.Time(edit.At, zone)}" : null));
        var added = preview.NewRows
            .Select(row => new Row(table.Names(row.Names), string.Join(" · ", table.Words(row))));
        var leftOut = preview.LeftOut.Select(keys => new Row(table.Names(keys)));
        return
        [
            new("The largest changes", [.. changes], preview.ChangedCells),
            new(table.IsListOfPairs ? "New pairs" : "New rows", [.. added], summary.Added),
            new("New pairs", table.IsListOfPairs ? [] : [.. preview.NewPairs.Select(Pair)], summary.PairsAdded),
            new(summary.Retired > 0 ? "Retired" : "Removed", [.. leftOut], summary.Retired + summary.Removed),
        ];

        static string Line(long line) => line > 0 ? $"Line {line}" : "Not in the file";

        static Row Pair(string names) => new(names);
    }

    /// <summary>What taking a load back leaves otherwise than it was before.</summary>
    public static RowList[] Of(UndoOutcome outcome)
    {
        var table = TableWords.Named(outcome.Load.TableName);
        var retired = outcome.Retired.Select(names => new Row(string.Join(" · ", names)));
        var kept = outcome.Kept.Select(value => new Row(table.Words(value), table.Names(value.Names)));
        return
        [
            new(UndoWording.RetiredHeading, [.. retired], outcome.RetiredCount),
            new(UndoWording.KeptHeading, [.. kept], outcome.KeptCount),
        ];
    }

    /// <param name="Mark">Why it deserves a second look.</param>
    internal sealed record Row(string Text, string? Detail = null, string? Mark = null);
}
