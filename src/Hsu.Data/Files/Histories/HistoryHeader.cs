using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Histories;

/// <summary>Tells the shape of a history from its header, and finds the fields that date its figures.</summary>
internal sealed class HistoryHeader
{
    private readonly HistoryLayout layout;
    private readonly ColumnNames names;
    private readonly Heading[] headings;

    /// <summary>
    /// The series of titles that could be the file's periods. There is none where its rows have dates.
    /// </summary>
    private readonly PeriodTitle[][] candidates = [];

    public HistoryHeader(HistoryLayout layout, ColumnNames names, Heading[] headings)
    {
        (this.layout, this.names, this.headings) = (layout, names, headings);
        Hints = HistoryHints.From(names.Constants);
        var named = headings.SelectMany(each => names.Find(each.Key)).Concat(names.Constants.Select(c => c.Column));
        if (!named.Any(layout.DatesRows))
        {
            candidates = PeriodSeries.Find(
                Array.FindAll(headings, each => !names.Map.Has(each.Key) || IsMappedToQty(each)),
                Hints.Bare,
                mayBeAlone: !headings.Any(each => names.Guess(each.Key) is { } guess && layout.DatesRows(guess)));
        }
    }

    public HistoryHints Hints { get; private set; }

    /// <summary>Empty unless the file has a column for each period.</summary>
    public PeriodColumn[] Periods { get; private set; } = [];

    /// <summary>Whether the title may be a period's. Any number of those can be read as quantities.</summary>
    public bool Claims(Heading heading) => candidates.Any(series => series.Any(title => title.Heading == heading));

    /// <summary>Adds the fields of the periods, or makes one of the fields the date of each row.</summary>
    public void Fill(List<Field> fields, SpareTitles spare, IRowSource source, FaultList faults, Notices notices)
    {
        if (candidates.Length == 0)
        {
            ChooseDates(fields, spare, notices);
            return;
        }

        TakeGuess(HistoryLayout.Year, fields, spare);
        Hints = HistoryHints.From(fields);
        LeaveOut(fields, notices, layout.Qty, HistoryLayout.Days);
        fields.Add(Field.Of(layout.When, null));

        var likeliest = Likeliest();
        if (likeliest.Length > 1)
        {
            var firsts = likeliest.Select(series => series[0].Heading.As(layout.Qty));
            faults.Add(source.Header.Line, layout.Qty, HistoryFindings.SeveralSeries(firsts));
        }

        Periods = new PeriodColumns(source, names.Options, Hints, faults, notices).Of(likeliest[0], layout.When);
        var unit = UnitOf(likeliest[0]);
        int[] indexes = Periods.Length > 0
            ? Array.ConvertAll(Periods, column => column.Index)
            : Array.ConvertAll(likeliest[0], title => title.Heading.Index);
        foreach (int index in indexes)
        {
            fields.Add(headings[index].As(layout.Qty) with { IsPeriod = true, Unit = unit });
            spare.Take(fields[^1]);
        }
    }

    private bool IsMappedToQty(Heading heading) => names.Map.ColumnsOf(heading.Key).Contains(layout.Qty);

    /// <summary>
    /// The series of which the user has mapped a title, or else the longest, or else the one with no words.
    /// </summary>
    private PeriodTitle[][] Likeliest() =>
    [
        .. candidates
            .GroupBy(series =>
                (series.Any(title => IsMappedToQty(title.Heading)), series.Length, series[0].Around == "|"))
            .MaxBy(same => same.Key)!,
    ];

    /// <summary>A unit that the map gives to one period, such as "negated", is that of all.</summary>
    private Unit UnitOf(PeriodTitle[] series) =>
        series.Select(title => names.Map.UnitOf(title.Heading.Key, layout.Qty)).OfType<string>().FirstOrDefault()
            is { } stated ? UnitText.Read(stated, layout.Qty)! : Unit.Own;

    /// <summary>A full date is better than a month, and a month than a week, which may be counted within it.</summary>
    private void ChooseDates(List<Field> fields, SpareTitles spare, Notices notices)
    {
        Field? Given(Column column) => fields.Find(field => field.Column == column);
        bool IsUsers(Field? field) => field is not null && (!field.IsInFile || names.Map.Has(field.MapTitle));

        TakeGuess(HistoryLayout.Year, fields, spare);
        var guesses = spare.Fitting(layout.When);
        bool hasDate = guesses.Exists(guess => Title.Folded(guess.Title).Contains("dat", StringComparison.Ordinal));
        if (Given(layout.When) is null && guesses.Count == 0)
        {
            TakeGuess(HistoryLayout.Month, fields, spare);
            TakeGuess(HistoryLayout.Week, fields, spare);
        }

        Field?[] parts = [Given(HistoryLayout.Month), Given(HistoryLayout.Week)];
        var part = Given(layout.When) is not null ? null
            : Array.Find(parts, IsUsers) ?? (hasDate ? null : parts[0] ?? parts[1]);
        if (part is not null)
        {
            fields[fields.IndexOf(part)] = part.IsInFile
                ? headings[part.Index].As(layout.When) with { IsGuess = true }
                : Field.Of(layout.When, part.Constant);
        }

        LeaveOut(fields, notices, HistoryLayout.Month, HistoryLayout.Week);
        Hints = part?.Column == HistoryLayout.Week ? HistoryHints.From(fields).ForWeeks() : HistoryHints.From(fields);
    }

    private static void TakeGuess(Column column, List<Field> fields, SpareTitles spare)
    {
        if (!fields.Exists(field => field.Column == column) && spare.Fitting(column) is [var only])
        {
            fields.Add(only);
            spare.Take(only);
        }
    }

    private static void LeaveOut(List<Field> fields, Notices notices, params Column[] columns)
    {
        foreach (var field in fields.FindAll(field => columns.Contains(field.Column)))
        {
            fields.Remove(field);
            notices.Add(HistoryFindings.OtherPeriodsCount(field));
        }
    }
}
