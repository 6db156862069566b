using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>The kinds of movement in a ledger, among which a user can choose.</summary>
/// <param name="MapTitle">What a condition on rows must call their column.</param>
/// <param name="Kinds">In the order of their names, whatever the map and the conditions.</param>
public sealed record FileKinds(string MapTitle, IReadOnlyList<(string Name, long Rows)> Kinds)
{
    /// <summary>A column with more values than this holds something else.</summary>
    private const int MostKinds = 200;

    /// <summary>
    /// Reads the whole file if it is a history with such a column. Null unless that has several kinds.
    /// </summary>
    /// <inheritdoc cref="FileOutline.ReadAsync"/>
    public static async Task<FileKinds?> ReadAsync(
        Stream input, string name, Layout layout, ReadOptions options, CancellationToken cancel)
    {
        if (!layout.IsHistory)
        {
            return null;
        }

        var names = new ColumnNames(layout, options);
        await using var spool = await Spool.OfAsync(input, name, cancel);
        using var source = RowSource.Open(spool ?? input, name, names, options, new Notices());
        var header = new Header(source, names, [], new FaultList(name), new Notices());
        if (Array.Find(header.Headings, each => ErpTitles.IsKindOfMovement(each.Text)) is not { } title)
        {
            return null;
        }

        // Conditions on rows ignore letter case too.
        Dictionary<string, long> counts = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in source.Rows().SkipWhile(row => row.Line <= header.LastLine))
        {
            cancel.ThrowIfCancellationRequested();
            string kind = row[title.Index].Code ?? row[title.Index].Text;
            counts[kind] = counts.GetValueOrDefault(kind) + 1;
            if (counts.Count > MostKinds)
            {
                return null;
            }
        }

        // A report may repeat its header.
        counts.Remove(title.Text);
        var kinds = counts.Keys.Order(StringComparer.Ordinal).Select(kind => (kind, counts[kind]));
        return counts.Count < 2 ? null : new FileKinds(title.MapTitle, [.. kinds]);
    }
}
