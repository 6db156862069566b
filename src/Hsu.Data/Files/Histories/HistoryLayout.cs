using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// What sets the layout of a history apart: it holds quantities by item and period, and a file may have a row for each
/// movement, a row for each period, or a column for each period.
/// </summary>
/// <param name="When">The stored column of dates.</param>
/// <param name="ToRecords">Turns the figures of one reading of a file into the table's rows.</param>
internal sealed record HistoryLayout(
    Column When,
    Column Qty,
    Func<HistoryReader, FaultList, IEnumerable<PeriodQuantity>, IEnumerable<FileRecord>> ToRecords)
{
    public static readonly Column Days = new("days", "Days that a row covers", Count, "days");

    // These help to date a figure, and are not stored.
    public static readonly Column Year = new("year", "Year", Text) { IsStored = false };
    public static readonly Column Month = new("month", "Month", Text) { IsStored = false };
    public static readonly Column Week = new("week", "Week", Text) { IsStored = false };

    public static readonly Column FirstPeriod =
        new("first_period", "Period of the first numbered column", Text) { IsStored = false };

    public static readonly Column LatestPeriod =
        new("latest_period", "Period from which numbered columns count back", Text) { IsStored = false };

    public static readonly Column Length =
        new("period_length", "What a date stands for: day, week or month", Text) { IsStored = false };

    /// <summary>Whether the column gives the period of a whole row.</summary>
    public bool DatesRows(Column column) => column == When || column == Month || column == Week;
}
