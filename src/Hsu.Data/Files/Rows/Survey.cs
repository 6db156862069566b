using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>The first pass over a file: it learns what no single row can tell.</summary>
internal sealed class Survey(IRowSource source, Header header, ReadOptions options, Notices notices)
{
    private readonly Field[] fields = Array.FindAll(header.Fields, field => field.IsInFile);
    private readonly int[] untitled = [.. header.Headings.Where(each => each.Key == "").Select(each => each.Index)];
    private readonly Evidence<DecimalMark, double> marks = new(mark => new Remedy.UseMark(mark), CellFindings.Describe);
    private readonly DateEvidence orders = new();

    public long Rows { get; private set; }

    /// <summary>The fewest cells that a row has.</summary>
    public int Narrowest { get; private set; } = int.MaxValue;

    public void Add(SourceRow row)
    {
        Rows++;
        if (row.Flaw is not null)
        {
            return;
        }

        Narrowest = Math.Min(Narrowest, row.Cells.Length);
        foreach (var field in fields)
        {
            if (field.Column.Kind == ColumnKind.Date)
            {
                AddDate(row.Line, field, row[field.Index]);
            }
            else if (field.Column.IsNumber && row[field.Index] is { Type: CellType.Text, Text: var text }
                && text.AsSpan().ContainsAny(".,．，") && NumberText.Parse(text) is { } number)
            {
                marks.Add(row.Line, field, text, number.Read(DecimalMark.Point), number.Read(DecimalMark.Comma));
            }
        }

        foreach (int i in untitled)
        {
            if (!row[i].IsEmpty)
            {
                notices.Add(HeaderFindings.UntitledLeftOut(i));
            }
        }
    }

    /// <summary>A reader for the file's conventions. Those that the file leaves open, or mixes, are faults.</summary>
    public CellReader Decide(FaultList faults)
    {
        var mark = options.DecimalMark ?? marks.Decide(faults);
        return new CellReader(mark, options.DateOrder ?? orders.Decide(faults, mark), source.SerialShift);
    }

    private void AddDate(long line, Field field, Cell cell)
    {
        orders.Add(line, field, cell.Text);
        if (DateText.IsSerial(cell.Text) && new CellReader(default, default, source.SerialShift).Date(cell) is { } date)
        {
            notices.Add(RowFindings.SerialDates(field, cell.Text, date), firstOnly: true);
        }
    }
}
