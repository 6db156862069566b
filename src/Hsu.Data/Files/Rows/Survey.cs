using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>The first pass over a file: it learns what no single row can tell.</summary>
internal sealed class Survey(SourceRow header, Field[] fields, ReadOptions options, Notices notices)
{
    private readonly Evidence<DecimalMark, double> marks = new(mark => new Remedy.UseMark(mark), CellFindings.Describe);
    private readonly Evidence<DateOrder, DateOnly> orders =
        new(order => new Remedy.UseOrder(order), CellFindings.Describe);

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
                AddDate(row.Line, field, row[field.Index].Text);
            }
            else if (field.Column.IsNumber && row[field.Index] is { Type: CellType.Text, Text: var text }
                && text.AsSpan().ContainsAny(".,．，") && NumberText.Parse(text) is { } number)
            {
                marks.Add(row.Line, field, text, number.Read(DecimalMark.Point), number.Read(DecimalMark.Comma));
            }
        }

        for (int i = 0; i < header.Cells.Length; i++)
        {
            if (header[i].IsEmpty && !row[i].IsEmpty)
            {
                notices.Add(HeaderFindings.UntitledLeftOut(i));
            }
        }
    }

    /// <summary>A reader for the file's conventions. Those that the file leaves open, or mixes, are faults.</summary>
    public CellReader Decide(FaultList faults) =>
        new(options.DecimalMark ?? marks.Decide(faults), options.DateOrder ?? orders.Decide(faults));

    private void AddDate(long line, Field field, string text)
    {
        var (dayFirst, monthFirst) = (DateText.Read(text, DateOrder.Dmy), DateText.Read(text, DateOrder.Mdy));
        var yearFirst = DateText.MayStartWithShortYear(text) ? DateText.Read(text, DateOrder.Ymd)
            : dayFirst == monthFirst && dayFirst == DateText.Read(text, DateOrder.Ymd) ? dayFirst
            : null;
        orders.Add(line, field, text, dayFirst, monthFirst, yearFirst);
        if (dayFirst is not null && DateText.IsSerial(text))
        {
            notices.Add(RowFindings.SerialDates(field, text, dayFirst.Value), firstOnly: true);
        }
    }
}
