using ExcelDataReader;
using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Sources;

/// <summary>One sheet of an <c>.xlsx</c> or <c>.xls</c> workbook.</summary>
internal sealed class WorkbookSource : IRowSource
{
    private const int LinesToHeader = 1_000, DaysFrom1900To1904 = 1_462;

    private readonly string name;
    private readonly WorkbookPackage? package;
    private readonly IExcelDataReader reader;
    private readonly IEnumerable<(long Row, int Column, string? Error)> filled;
    private readonly int missedDays;
    private readonly (long Lines, int Columns, bool HasErrors) extent;

    private WorkbookSource(Stream stream, bool isZip, string name, ColumnNames names, string? wanted, Notices notices)
    {
        this.name = name;
        package = isZip ? new WorkbookPackage(stream) : null;
        package?.Check(name);
        bool countsFrom1904 = package?.Date1904 is "1" or "true";
        var binarySheets = isZip ? [] : BinaryWorkbook.Sheets(stream, name, out countsFrom1904);
        SerialShift = countsFrom1904 ? DaysFrom1900To1904 : 0;

        // ExcelDataReader shifts the cells that are formatted as dates, unless the flag is spelt as true.
        missedDays = package?.Date1904 == "true" ? DaysFrom1900To1904 : 0;
        reader = ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });

        List<Sheet> sheets = [];
        do
        {
            var top = SheetRows(LinesToHeader, Math.Min(reader.FieldCount, FileLimits.Columns), errorCells: []);
            sheets.Add(new Sheet(reader.Name, reader.VisibleState == "visible", names.FindHeader(top)));
        }
        while (reader.NextResult());

        (Sheet, Header) = Sources.Sheet.Choose(sheets, name, names, wanted);
        Sheets = sheets.ConvertAll(sheet => sheet.Name);
        if (wanted is null && sheets.Count(other => other.Header is not null) > 1)
        {
            notices.Add(FileFindings.OneSheetRead(Sheet));
        }

        filled = package?.Cells(Sheet) ?? binarySheets[sheets.FindIndex(sheet => sheet.Name == Sheet)];
        extent = Measure();
    }

    public SourceRow Header { get; }

    public IReadOnlyList<string> Sheets { get; }

    public string Sheet { get; }

    public int SerialShift { get; }

    public bool IsDelimited => false;

    public static WorkbookSource Open(
        Stream stream, bool isZip, string name, ColumnNames names, string? sheet, Notices notices) =>
        Guarded(name, () => new WorkbookSource(stream, isZip, name, names, sheet, notices));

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
        package?.Dispose();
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
            throw new RefusalException(FileFindings.DamagedWorkbook(name), damage);
        }
    }

    /// <summary>Where the values end. Formatting often reaches much further, to the last row or column.</summary>
    private (long Lines, int Columns, bool HasErrors) Measure()
    {
        (long lines, int columns, bool hasErrors) = (0, 0, false);
        foreach (var (row, column, error) in filled)
        {
            (lines, columns) = (Math.Max(lines, row), Math.Max(columns, column + 1));
            hasErrors |= error is not null;
            if (columns > FileLimits.Columns || (double)lines * columns > FileLimits.SheetCells)
            {
                throw new RefusalException(FileFindings.SheetTooLarge(name, Sheet, columns, lines));
            }
        }

        return (lines, columns, hasErrors);
    }

    private IEnumerable<SourceRow> ChosenRows()
    {
        reader.Reset();
        while (reader.Name != Sheet && reader.NextResult())
        {
        }

        var errors = extent.HasErrors ? filled.Where(cell => cell.Error is not null) : [];
        foreach (var row in SheetRows(extent.Lines, extent.Columns, errors))
        {
            yield return row;
        }
    }

    private IEnumerable<SourceRow> SheetRows(
        long lines, int width, IEnumerable<(long Row, int Column, string? Error)> errorCells)
    {
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn < width)
            .ToLookup(range => range.FromRow);
        var carried = new (Cell Cell, int LastLine)[width];
        using var errors = errorCells.GetEnumerator();
        bool moreErrors = errors.MoveNext();
        for (int line = 1; line <= lines && reader.Read(); line++)
        {
            var cells = new Cell[width];
            for (int i = 0; i < width; i++)
            {
                cells[i] = line <= carried[i].LastLine ? carried[i].Cell : WorkbookCell.Read(reader, i, missedDays);
            }

            for (; moreErrors && errors.Current.Row <= line; moreErrors = errors.MoveNext())
            {
                cells[errors.Current.Column] = new Cell(errors.Current.Error!, CellType.Error);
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
