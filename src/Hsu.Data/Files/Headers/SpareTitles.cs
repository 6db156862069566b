namespace Hsu.Data.Files.Headers;

/// <summary>The titles that are read as no column, and that no option names.</summary>
/// <param name="filtered">The positions of the titles that conditions on rows read.</param>
internal sealed class SpareTitles(Heading[] headings, ColumnNames names, IEnumerable<int> filtered)
{
    private readonly List<Heading> spare =
        [.. headings.ExceptBy(filtered, each => each.Index).Where(each => each.Key != "" && IsUnread(each, names))];

    public IEnumerable<string> Titles => spare.Select(heading => heading.Text);

    /// <summary>The columns with no title that come before one with a title.</summary>
    public IEnumerable<Heading> Untitled =>
        headings.Reverse().SkipWhile(each => each.Key == "").Where(each => each.Key == "").Reverse();

    /// <summary>The titles that look like a column which the file lacks. They are not read.</summary>
    public List<Field> Proposals { get; } = [];

    /// <summary>The titles that are other systems' words for the column. A filter's title may be one.</summary>
    public List<Field> Fitting(Column column) =>
    [
        .. headings.Where(each => IsUnread(each, names) && names.Guess(each.Key) == column)
            .Select(each => each.As(column) with { IsGuess = true }),
    ];

    /// <summary>The titles that look like the column's name, mistyped.</summary>
    public List<Field> Mistyped(Column column) =>
        [.. spare.Where(each => names.Slip(each.Key) == column).Select(each => each.As(column))];

    public void Take(Field field) => spare.RemoveAll(heading => heading.Index == field.Index);

    /// <summary>Exports have columns to spare, so one is a fault only where it looks mistyped.</summary>
    public void Report(List<Field> fields, Notices notices, Action<Column?, Finding> refuse)
    {
        List<string> foreign = [];
        List<Field> alike = [], rivals = [];
        foreach (var heading in spare)
        {
            var slip = names.Slip(heading.Key);
            var column = slip ?? names.Guess(heading.Key);
            if (column is not null && alike.Exists(field => field.Column == column))
            {
                rivals.Add(heading.As(column));
            }
            else if (column is null && Missed(heading, fields) is { } missed)
            {
                Proposals.Add(heading.As(missed));
                alike.Add(Proposals[^1]);
            }
            else if (column is not { IsStored: true } || fields.Concat(Proposals).Any(field => Serves(field, column)))
            {
                foreign.Add(heading.Text);
            }
            else if (slip is { RefusesSlips: true })
            {
                Proposals.Add(heading.As(column));
                refuse(null, HeaderFindings.Mistyped(Proposals[^1]));
            }
            else
            {
                Proposals.Add(heading.As(column));
                alike.Add(Proposals[^1]);
            }
        }

        if (alike.Count > 0)
        {
            notices.Warn(HeaderFindings.LikelyTitlesLeftOut(alike, rivals));
        }

        if (foreign.Count > 0)
        {
            notices.Add(HeaderFindings.TitlesLeftOut(foreign));
        }

        DoubtBuyer(fields, notices);
    }

    private static bool IsUnread(Heading heading, ColumnNames names) =>
        !names.Map.Has(heading.Key) && !names.Find(heading.Key).Any();

    /// <summary>Whether the field leaves no use for another title of this column.</summary>
    private static bool Serves(Field field, Column column) => field.Column == column
        || (!column.Overrules && field.Stored == (column.StandsFor ?? column));

    /// <summary>
    /// The column that the title hints at, if a field would be misread without it: an ordered quantity needs what was
    /// received of it, or gives way to what is open.
    /// </summary>
    private Column? Missed(Heading heading, List<Field> fields) => names.Layout.Readable.FirstOrDefault(column =>
        ErpTitles.HintsAt(column, heading.Text) && !fields.Concat(Proposals).Any(field => field.Column == column)
        && fields.Exists(field => column.GoesWith is { } partner
            ? field.Column == partner || field.Stored == partner
            : field.Column.StandsFor == column && !fields.Exists(other => other.Column.GoesWith == field.Column)));

    /// <summary>An ERP's buyer is the person who orders. Hsu's is the site that holds the stock.</summary>
    private void DoubtBuyer(List<Field> fields, Notices notices)
    {
        if (fields.Find(field => field is { Column.Name: "buyer", IsInFile: true }) is { } buyer
            && Title.Folded(buyer.Title).StartsWith("buyer", StringComparison.Ordinal)
            && spare.Find(heading => ErpTitles.IsSite(heading.Text)) is { } site)
        {
            notices.Warn(HeaderFindings.BuyerMayBeAPerson(buyer, site.As(buyer.Column)));
        }
    }
}
