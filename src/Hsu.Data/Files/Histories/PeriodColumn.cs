namespace Hsu.Data.Files.Histories;

/// <summary>A column that holds the quantities of one period.</summary>
/// <param name="Period">Null where it has only a <paramref name="Name"/>, and each row gives the year.</param>
/// <param name="YearsLater">From the row's year to this column's, as in a fiscal year from July to June.</param>
internal sealed record PeriodColumn(int Index, DateSpan? Period, PeriodName Name = default, int YearsLater = 0);
