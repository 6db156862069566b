using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// Turns the rows of a history into figures: one for a dated row, and one for each column of a period.
/// </summary>
internal sealed class HistoryReader
{
    /// <summary>The bounds of the tables' constraints.</summary>
    private const double LargestQty = 1e15, SmallestQty = 1e-100;

    private readonly HistoryLayout layout;
    private readonly Field product, buyer, qty;
    private readonly Field? days;
    private readonly HistoryHints hints;
    private readonly (PeriodColumn Column, Field Field)[] columns;
    private readonly RowPeriods? rowPeriods;
    private CellReader cells = null!;

    public HistoryReader(HistoryLayout layout, Header header, DateOnly today, Notices notices)
    {
        Field? Of(Column column) => Array.Find(header.Fields, field => field.Column == column);

        (this.layout, Headings, Today, Notices, hints) =
            (layout, header.Headings, today, notices, header.History!.Hints);
        (product, buyer, qty, days) = (Of(Known.Product)!, Of(Known.Buyer)!, Of(layout.Qty)!, Of(HistoryLayout.Days));
        columns = Array.ConvertAll(header.History.Periods, column =>
            (column, header.Fields.First(field => field.IsPeriod && field.Index == column.Index)));
        rowPeriods = columns.Length > 0 ? null : new RowPeriods(Of(layout.When)!, hints);
    }

    public IReadOnlyList<Heading> Headings { get; }

    public DateOnly Today { get; }

    public Notices Notices { get; }

    /// <summary>Whether the rows say how many days each is for, as an exported table does.</summary>
    public bool StatesDays => days is not null;

    /// <summary>What a fault calls a cell.</summary>
    public static string Subject(Cell cell) => cell.IsEmpty ? "the cell" : Excerpt.Quoted(cell.Text);

    /// <summary>Takes each row of the first pass.</summary>
    public void Survey(SourceRow row) => rowPeriods?.Survey(row);

    /// <summary>Ends the first pass.</summary>
    public void Decide(CellReader reader, long headerLine, FaultList faults)
    {
        cells = reader;
        rowPeriods?.Decide(cells, StatesDays, headerLine, faults, Notices);
    }

    /// <summary>The table's rows. What cannot be read goes to the faults.</summary>
    public IEnumerable<FileRecord> Records(IEnumerable<SourceRow> rows, FaultList faults) =>
        layout.ToRecords(this, faults, Quantities(rows, faults));

    private IEnumerable<PeriodQuantity> Quantities(IEnumerable<SourceRow> rows, FaultList faults)
    {
        foreach (var row in rows)
        {
            if ((Value(row, product, faults), Value(row, buyer, faults)) is not (string name, string site))
            {
                continue;
            }

            if (rowPeriods is not null)
            {
                if ((PeriodOfRow(row, faults), Quantity(row, qty, faults)) is ({ } period, { } amount))
                {
                    yield return new PeriodQuantity(name, site, period, amount, row, qty);
                }

                continue;
            }

            int? year = columns[0].Column.Period is null ? RowPeriods.YearOf(row, hints, faults) : 0;
            foreach (var (column, field) in year is null ? [] : columns)
            {
                double? amount = Quantity(row, field, faults);
                if ((column.Period ?? column.Name.In(year!.Value + column.YearsLater)) is { } period)
                {
                    yield return new PeriodQuantity(name, site, period, amount, row, field);
                }
                else if (amount is not (null or 0))
                {
                    faults.Add(row.Line, field, HistoryFindings.NoSuchPeriod(field.Title, year!.Value));
                }
            }
        }
    }

    private DateSpan? PeriodOfRow(SourceRow row, FaultList faults)
    {
        var period = rowPeriods!.Read(row, cells, faults);
        if (period is null || days is null || Value(row, days, faults) is not double length)
        {
            return period;
        }

        if (length is < 1 or > 366)
        {
            faults.Add(row.Line, days, HistoryFindings.NoLengthInDays().About(Excerpt.Value(length)));
            return null;
        }

        return period.Value with { Days = (int)length };
    }

    /// <summary>Under a period's title an empty cell or a dash is how reports say that nothing moved.</summary>
    private double? Quantity(SourceRow row, Field field, FaultList faults)
    {
        if (field.IsPeriod && row[field.Index].Text is "-" or "–" or "—")
        {
            return field.EmptyIsZero ? 0 : null;
        }

        long faultsBefore = faults.Count;
        double? amount = (double?)Value(row, field, faults);
        if (amount is null && !field.IsPeriod && faults.Count == faultsBefore)
        {
            faults.Add(row.Line, field, HistoryFindings.QtyEmpty(field.Column).About("the cell"));
        }
        else if (amount is > LargestQty or < -LargestQty)
        {
            faults.Add(row.Line, field, HistoryFindings.QtyTooLarge().About(Excerpt.Value(amount)));
            return null;
        }

        return amount is > -SmallestQty and < SmallestQty ? 0 : amount;
    }

    private object? Value(SourceRow row, Field field, FaultList faults)
    {
        if (!field.IsInFile)
        {
            return field.Constant;
        }

        var read = cells.Read(row[field.Index], field);
        if (read.Problem is { } problem)
        {
            faults.Add(row.Line, field, problem.About(Subject(row[field.Index])));
        }

        return read.Value;
    }
}
