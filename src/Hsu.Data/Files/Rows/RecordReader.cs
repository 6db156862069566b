using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>Turns a row into a record, or into faults.</summary>
/// <param name="narrowest">The fewest cells that a row of the file has.</param>
internal sealed class RecordReader(
    IRowSource source, Layout layout, RowShape shape, int narrowest, CellReader cells, DateOnly today)
{
    private readonly int titled = Array.FindLastIndex(source.Header.Cells, cell => !cell.IsEmpty) + 1;

    /// <summary>Why the row's cells cannot be trusted, or null.</summary>
    public Finding? FlawOf(SourceRow row) => row.Flaw ?? CheckWidth(row);

    /// <param name="rows">Those with no flaw.</param>
    public IEnumerable<FileRecord> Records(IEnumerable<SourceRow> rows, FaultList faults, Notices notices)
    {
        var doubts = new RowDoubts();
        foreach (var row in rows)
        {
            if (Read(row, faults, doubts) is { } record)
            {
                yield return record;
            }
        }

        doubts.Report(notices);
    }

    private FileRecord? Read(SourceRow row, FaultList faults, RowDoubts doubts)
    {
        long faultsBefore = faults.Count;
        var values = new object?[shape.Fields.Length];
        var (sign, written) = ReadCells(row, values, faults);
        if (faults.Count > faultsBefore)
        {
            return null;
        }

        if (layout.MayHaveNoKey && HasNothing(values))
        {
            faults.Add(row.Line, RowFindings.NothingToRead());
            return null;
        }

        layout.CheckRow(new RowValues(row.Line, values, shape, faults, doubts) { Today = today, Written = written });
        var stored = values.Length == shape.Columns.Length ? values : values[..shape.Columns.Length];
        return faults.Count > faultsBefore ? null : new FileRecord(row.Line, stored, sign);
    }

    private bool HasNothing(object?[] values) =>
        shape.Fields.Zip(values).All(cell => !cell.First.IsInFile || cell.Second is null);

    private (string? Sign, ParsedCell Written) ReadCells(SourceRow row, object?[] values, FaultList faults)
    {
        (string? rowSign, ParsedCell written) = (null, default);
        for (int i = 0; i < values.Length; i++)
        {
            var field = shape.Fields[i];
            var cell = field.IsInFile ? row[field.Index] : Cell.Empty;
            var read = field.IsInFile ? cells.Read(cell, field) : new ParsedCell(field.Constant);
            (values[i], var problem, string? sign) = (read.Value, read.Problem, read.Currency ?? field.Sign);
            if (sign is not null && !CurrencySign.Agree(sign, rowSign ??= sign))
            {
                problem ??= CellFindings.TwoCurrencies(sign, rowSign);
            }

            if (problem is not null)
            {
                string subject = cell.IsEmpty ? "the cell" : Excerpt.Quoted(cell.Text);
                faults.Add(row.Line, field, problem.About(subject));
            }

            written = field.Column.Kind == ColumnKind.Number ? read : written;
        }

        return (rowSign, written);
    }

    /// <summary>
    /// A cell too many or too few may have shifted the others. A separator at the end of every row, or of the header
    /// alone, has not.
    /// </summary>
    private Finding? CheckWidth(SourceRow row)
    {
        var (width, expected) = (row.Cells.Length, source.Header.Cells.Length);
        bool fits = !source.IsDelimited || width == expected
            || (width == narrowest && width >= titled && row.Cells.Skip(titled).All(cell => cell.IsEmpty));
        return fits ? null : RowFindings.WrongWidth(width, row[0].Text, expected);
    }
}
