using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Knows by its header a file that is not of the kind that it was given as.</summary>
internal static class WrongFile
{
    /// <summary>What is wrong with the header, or null.</summary>
    public static Finding? Check(SourceRow header, ColumnNames names)
    {
        if (header[0].Text is ['<', ..] && !names.Likeness(header).HasKeys)
        {
            return HeaderFindings.WebPage();
        }

        // In a row of data, a word such as Delivered may pass for an ERP's title.
        var (_, known, words) = names.Likeness(header);
        bool isData = words * 2 < header.Cells.Count(cell => !cell.IsEmpty)
            && !header.Cells.Any(cell => names.Find(cell.Text).Any());
        if (known == 0 || (known == 1 && isData))
        {
            var cells = header.Cells.Where(cell => !cell.IsEmpty);
            return HeaderFindings.NoHeader(names.Layout, cells.Select(cell => cell.Text));
        }

        // Under a map by position, any row passes for a header.
        var numbers = Heading.Of(header, names.Map)
            .Where(each => each.Key != each.Text && names.Find(each.Key).Any(c => c.IsNumber));
        if (numbers.Any() && numbers.All(each => NumberText.Parse(each.Text) is not null) && !HasKnownTitle())
        {
            return HeaderFindings.HeaderIsData();
        }

        bool HasKnownTitle() => header.Cells.Any(cell => names.Find(cell.Text).Any() || names.Guess(cell.Text) != null);

        bool Has(string name) =>
            header.Cells.Any(cell => Title.Folded(cell.Text) == Title.Folded(name) && !names.Map.Has(cell.Text));

        return names.Layout.RefuseTitles(Has);
    }

    /// <summary>
    /// Whether a file of which only the keys are known is likely a mistake. Pairs may come as names alone, unless the
    /// other titles are those of another kind of file.
    /// </summary>
    public static bool IsLikely(Layout layout, SpareTitles spare) => layout.MayBeKeysAlone
        ? layout.Others.SelectMany(other => other.Readable)
            .Where(column => column is { IsStored: true, Kind: not ColumnKind.Text })
            .Any(column => spare.Titles.Any(title => Title.Folded(title) == Title.Folded(column.Name)))
        : spare.Titles.Any();
}
