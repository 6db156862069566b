using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// Reads the period of each row: from a date, from a name such as 2026-03, or from a year and a month.
/// </summary>
/// <param name="when">The column with the date, the month or the week.</param>
internal sealed class RowPeriods(Field when, HistoryHints hints)
{
    /// <summary>Thirteen years of days. A file with more different dates has times of day too.</summary>
    private const int MostRemembered = 5_000;

    private readonly HashSet<Cell> seen = [];
    private readonly Dictionary<(Cell When, string Year), DateSpan> known = [];
    private DateRhythm rhythm;

    /// <summary>Takes each row of the first pass.</summary>
    public void Survey(SourceRow row)
    {
        if (seen.Count < MostRemembered)
        {
            seen.Add(CellOf(row));
        }
    }

    /// <summary>Decides what the dates stand for, once the first pass has seen them all.</summary>
    /// <param name="hasDays">Whether each row states its length, so that its date is simply its first day.</param>
    public void Decide(CellReader cells, bool hasDays, long headerLine, FaultList faults, Notices notices)
    {
        DateOnly[] dates = [.. seen.Select(cells.Date).OfType<DateOnly>().Distinct()];
        bool isPlain = hasDays || (hints.Length is null && seen.Count == MostRemembered);
        rhythm = isPlain ? default : DateRhythm.Of(dates, when.Title, hints.Length);
        if (!isPlain && hints.Length is null && dates.Length > 0)
        {
            if (rhythm.Length != PeriodLength.Day)
            {
                notices.Add(HistoryFindings.DatesArePeriods(when, rhythm.Length, rhythm.PeriodOf(dates.Min())));
            }
            else if (dates is [{ Day: 1 } only])
            {
                notices.Add(HistoryFindings.DateIsOneDay(when, only));
            }
        }

        if (hints.Year is null && dates.Length == 0
            && seen.FirstOrDefault(cell => NameIn(cell) is { Year: null }) is { Text: { } example })
        {
            faults.Add(headerLine, HistoryLayout.Year, HistoryFindings.RowsLackYear(when, example));
        }
    }

    /// <summary>Null where it adds a fault.</summary>
    public DateSpan? Read(SourceRow row, CellReader cells, FaultList faults)
    {
        var key = (When: CellOf(row), Year: hints.Year is { IsInFile: true } year ? row[year.Index].Text : "");
        if (known.TryGetValue(key, out var remembered))
        {
            return remembered;
        }

        var period = cells.Date(key.When) is { } date ? rhythm.PeriodOf(date) : Named(key.When, row, faults);
        if (period is not null && known.Count < MostRemembered)
        {
            known.Add(key, period.Value);
        }

        return period;
    }

    /// <summary>The year of a row whose period has none. Null where it adds a fault.</summary>
    public static int? YearOf(SourceRow row, HistoryHints hints, FaultList faults)
    {
        if (hints.Year is not { IsInFile: true } field)
        {
            return hints.StatedYear;
        }

        int? year = PeriodName.ParseYear(row[field.Index].Text);
        if (year is null)
        {
            faults.Add(row.Line, field, HistoryFindings.NoYear().About(HistoryReader.Subject(row[field.Index])));
        }

        return year;
    }

    private DateSpan? Named(Cell cell, SourceRow row, FaultList faults)
    {
        var name = NameIn(cell);
        if ((name is null ? 0 : name.Value.Year ?? YearOf(row, hints, faults)) is not { } year)
        {
            return null;
        }

        var period = name?.In(year);
        if (period is null)
        {
            var fault = CellReader.IsEmpty(cell, when.Column) ? CellFindings.Needed() : HistoryFindings.NoPeriod();
            faults.Add(row.Line, when, fault.About(HistoryReader.Subject(cell)));
        }

        return period;
    }

    /// <summary>A number alone is a month's or a week's. Some exports write it as 8.0.</summary>
    private PeriodName? NameIn(Cell cell) =>
        (cell.Text is [.. var whole, '.' or ',', '0'] ? whole : cell.Text) is { Length: <= 3 } digits
        && int.TryParse(digits, out int number)
            ? PeriodName.Of(hints.Bare, number, null)
            : PeriodName.Parse(cell.Text, hints.Bare);

    private Cell CellOf(SourceRow row) => when.IsInFile ? row[when.Index]
        : new Cell(when.Constant is DateOnly date ? Excerpt.Value(date) : $"{when.Constant}");
}
