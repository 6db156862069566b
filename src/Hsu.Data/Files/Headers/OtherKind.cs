namespace Hsu.Data.Files.Headers;

/// <summary>Knows a file that would load, but whose titles fit another kind of file far better.</summary>
internal static class OtherKind
{
    /// <summary>The warning, or null.</summary>
    public static Finding? Doubt(Heading[] headings, ColumnNames names)
    {
        // A title that the map leaves out is no evidence, and neither are the names that every kind of file has.
        List<(Heading Heading, Column? Column)> titles =
        [
            .. from heading in headings
               let column = names.Find(heading.Key).FirstOrDefault() ?? names.Guess(heading.Key)
               where heading.Text != "" && !IsShared(column) && !IsLeftOut(heading)
               select (heading, column),
        ];
        bool hasProduct = headings.Any(each =>
            names.Find(each.Key).Contains(Known.Product) || names.Guess(each.Key) == Known.Product);
        return names.Layout.Others
            .Where(other => !hasProduct || other.Keys.Contains(Known.Product))
            .Select(other => (Layout: other, Titles: EvidenceFor(other, titles)))
            .Where(kind => kind.Titles.Count > 0)
            .OrderByDescending(kind => kind.Titles.Count)
            .ThenByDescending(kind => kind.Titles.Any(title => IsNamedIn(title, kind.Layout)))
            .Select(kind => HeaderFindings.LooksLikeOtherKind(names.Layout, kind.Layout, kind.Titles))
            .FirstOrDefault();

        bool IsLeftOut(Heading heading) => names.Map.Has(heading.Key) && !names.Find(heading.Key).Any();
    }

    /// <summary>Usage and forecasts have the same shapes, so only a title such as "Forecast" tells which.</summary>
    private static bool IsNamedIn(Heading title, Layout kind) =>
        Title.Words(title.Text).Any(word => word.Length > 4 && kind.Name.Contains(word, StringComparison.Ordinal));

    private static bool IsShared(Column? column) => column?.Name is "product" or "vendor" or "buyer" or "currency";

    /// <summary>
    /// The titles that only the other kind has a use for. There are none unless the file has all that this kind needs,
    /// and they are over twice as many as those that only its own kind has a use for.
    /// </summary>
    private static List<Heading> EvidenceFor(Layout other, List<(Heading Heading, Column? Column)> titles)
    {
        var names = new ColumnNames(other, new ReadOptions());
        var readings = titles.ConvertAll(title => (
            title.Heading,
            Own: title.Column,
            Other: names.Find(title.Heading.Text).FirstOrDefault() ?? names.Guess(title.Heading.Text)));
        List<Column> found = [.. readings.Select(each => each.Other?.StandsFor ?? each.Other).OfType<Column>()];
        if (other.History is { } history && found.Exists(history.DatesRows))
        {
            found.Add(history.When);
        }

        bool isComplete = other.Columns.All(column => !column.IsRequired || IsShared(column) || found.Contains(column))
            && (other.OneOf.Count == 0 || other.OneOf.Any(found.Contains));
        var foreign = readings.FindAll(each => each.Own is null && each.Other is not null && !IsShared(each.Other));
        int own = readings.Count(each => each is { Own: not null, Other: null });
        return isComplete && foreign.Count > 2 * own ? foreign.ConvertAll(each => each.Heading) : [];
    }
}
