using Hsu.Data.Files.Histories;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Headers;

/// <summary>Matches a file's titles to a layout's columns. What stands in the way goes to the faults.</summary>
internal sealed class Header
{
    private readonly SourceRow row;
    private readonly ColumnNames names;
    private readonly FaultList faults;
    private readonly List<Field> fields = [];

    /// <param name="filtered">The positions of the titles that conditions on rows read.</param>
    public Header(IRowSource source, ColumnNames names, IEnumerable<int> filtered, FaultList faults, Notices notices)
    {
        (row, this.names, this.faults, LastLine) = (source.Header, names, faults, source.Header.Line);
        Headings = Heading.Of(row, names.Map);
        Spare = new SpareTitles(Headings, names, filtered);
        if ((row.Flaw ?? WrongFile.Check(row, names)) is { } problem)
        {
            Refuse(null, problem);
            return;
        }

        History = Layout.History is { } history ? new HistoryHeader(history, names, Headings) : null;
        foreach (var heading in Headings.Where(each => History?.Claims(each) != true))
        {
            names.Find(heading.Key).Select(heading.As).ToList().ForEach(Add);
        }

        names.Constants.ToList().ForEach(Add);
        History?.Fill(fields, Spare, source, faults, notices);
        new MissingColumns(names.Layout, fields, Spare, Refuse).Fill(notices);
        DropNeedlessStandIns(notices);
        foreach (string title in names.Map.Unused(row))
        {
            Refuse(null, HeaderFindings.MappedTitleAbsent(title));
        }

        foreach (var column in names.EmptyAsZero.Except(fields.Where(each => each.IsInFile).Select(f => f.Column)))
        {
            Refuse(column, HeaderFindings.NoCellsToZero());
        }

        if (faults.Count == 0 && fields.All(each => each.Column.IsKey) && WrongFile.IsLikely(names.Layout, Spare))
        {
            Refuse(null, HeaderFindings.OnlyKeys(names.Layout));
        }

        // Columns of periods make it a history, whatever else it says about its items.
        if (!fields.Exists(field => field.IsPeriod) && OtherKind.Doubt(Headings, names) is { } doubt)
        {
            notices.Warn(doubt);
        }

        Spare.Report(fields, notices, Refuse);
        var units = source.Rows().FirstOrDefault(other => other.Line > row.Line) is { } below && GivesUnits(below)
            ? below
            : null;
        var deciding = new FieldUnits(names, notices, Refuse);
        LastLine = (units ?? row).Line;
        Fields =
        [
            .. fields.Select(each => deciding.Apply(each, each.IsInFile ? units?[each.Index].Text : null) with
            {
                EmptyIsZero = names.EmptyAsZero.Contains(each.Column),
            }),
        ];
    }

    /// <summary>What the file and the options give, in no special order.</summary>
    public Field[] Fields { get; } = [];

    public Heading[] Headings { get; }

    /// <summary>Null unless the file is a history.</summary>
    public HistoryHeader? History { get; }

    public Layout Layout => names.Layout;

    public SpareTitles Spare { get; }

    /// <summary>The line of the header, or of the units below it.</summary>
    public long LastLine { get; }

    private void Add(Field field)
    {
        if (fields.Find(other => other.Column == field.Column || (!field.IsInFile && other.Stored == field.Stored))
            is not { } first)
        {
            fields.Add(field);
            return;
        }

        // A title that the map reads cannot be left out by one more entry.
        var unmapped = new[] { field, first }.FirstOrDefault(each => each.IsInFile && !names.Map.Has(each.MapTitle));
        Refuse(field.Column, field.IsInFile
            ? HeaderFindings.ColumnTwice(first, field, unmapped)
            : HeaderFindings.SetAndInFile(first, unmapped));
    }

    /// <summary>A sample's size overrules the quantity received. Any other stand-in gives way to its column.</summary>
    private void DropNeedlessStandIns(Notices notices)
    {
        foreach (var standIn in fields.FindAll(field => !field.Column.Overrules
            && fields.Exists(other => other.Column == field.Column.StandsFor)))
        {
            fields.Remove(standIn);
            notices.Add(HeaderFindings.StandInLeftOut(standIn));
        }
    }

    /// <summary>A row of units has no key, and starts no cell with a digit.</summary>
    private bool GivesUnits(SourceRow below) => below.Flaw is null && below.Cells.Index().All(cell =>
        cell.Item.Text is "" or "-" or ['(', .., ')'] or ['[', .., ']']
        || (!char.IsDigit(cell.Item.Text[0]) && !fields.Exists(key => key.Column.IsKey && key.Index == cell.Index)));

    private void Refuse(Column? column, Finding fault) =>
        faults.Add(new Place(row.Line, column is null ? [] : [column]), fault);
}
