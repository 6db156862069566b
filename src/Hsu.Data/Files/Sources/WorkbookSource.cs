using ExcelDataReader;
using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Sources;

/// <summary>One sheet of an <c>.xlsx</c> workbook.</summary>
internal sealed class WorkbookSource : IRowSource
{
    private const int RowsInSheet = 1 << 20;

    private readonly string name;
    private readonly WorkbookPackage package;
    private readonly IExcelDataReader reader;
    private readonly string sheet;
    private readonly bool hasErrors;

    private WorkbookSource(Stream stream, string name, ColumnNames names, string? wanted, Notices notices)
    {
        this.name = name;
        package = new WorkbookPackage(stream);
        package.Check(name);
        reader = ExcelReaderFactory.CreateOpenXmlReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });

        List<Sheet> sheets = [];
        do
        {
            sheets.Add(new Sheet(reader.Name, reader.VisibleState == "visible", names.FindHeader(SheetRows([]))));
        }
        while (reader.NextResult());

        (sheet, Header) = Sheet.Choose(sheets, name, names, wanted);
        if (wanted is null && sheets.Count(other => other.Header is not null) > 1)
        {
            notices.Add($"Only the sheet {Shown.Quoted(sheet)} is read. Choose another with --sheet.");
        }

        hasErrors = package.Errors(sheet).Any();
    }

    public SourceRow Header { get; }

    public bool IsDelimited => false;

    public static WorkbookSource Open(Stream stream, string name, ColumnNames names, string? sheet, Notices notices) =>
        Guarded(name, () => new WorkbookSource(stream, name, names, sheet, notices));

    public IEnumerable<SourceRow> Rows()
    {
        using var rows = ChosenRows().GetEnumerator();
        while (Guarded(name, rows.MoveNext))
        {
            yield return rows.Current;
        }
    }

    public void Dispose()
    {
        reader.Dispose();
        package.Dispose();
    }

    /// <summary>A damaged workbook surfaces as almost any exception of the zip, XML or Excel readers.</summary>
    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception damage) when (damage is not (HsuException or OperationCanceledException))
        {
            throw new UsageException($"{name} is a damaged or incomplete workbook. Save or copy it again.", damage);
        }
    }

    private IEnumerable<SourceRow> ChosenRows()
    {
        reader.Reset();
        while (reader.Name != sheet && reader.NextResult())
        {
        }

        foreach (var row in SheetRows(hasErrors ? package.Errors(sheet) : []))
        {
            yield return row;
        }
    }

    private IEnumerable<SourceRow> SheetRows(IEnumerable<(long Row, int Column, string Text)> errorCells)
    {
        // One column past the limit is enough to refuse a table that is too wide.
        int width = Math.Min(reader.FieldCount, FileLimits.Columns + 1);
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn < width)
            .ToLookup(range => range.FromRow);
        var carried = new (Cell Cell, int LastLine)[width];
        using var errors = errorCells.GetEnumerator();
        bool moreErrors = errors.MoveNext();
        for (int line = 1; reader.Read(); line++)
        {
            if (line > RowsInSheet)
            {
                throw new InvalidDataException("The sheet has more rows than the format allows.");
            }

            var cells = new Cell[width];
            for (int i = 0; i < width; i++)
            {
                cells[i] = line <= carried[i].LastLine ? carried[i].Cell : WorkbookCell.Read(reader, i);
            }

            for (; moreErrors && errors.Current.Row <= line; moreErrors = errors.MoveNext())
            {
                if (errors.Current.Column < width)
                {
                    cells[errors.Current.Column] = new Cell(errors.Current.Text, CellType.Error);
                }
            }

            // A cell that is merged down the sheet holds for each of its rows.
            foreach (var range in merged[line - 1])
            {
                carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow + 1);
            }

            if (SourceRow.Of(line, cells) is { } row)
            {
                yield return row;
            }
        }
    }
}
