using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>Findings about the periods and quantities of a history.</summary>
internal static class HistoryFindings
{
    public static Finding NoPeriod() => new(
        $"is no date, week or month from {DateText.FirstYear} to {DateText.LastYear}, in the order of the file's " +
        $"dates. Write it as 2026-03-31, 2026-W14 or 2026-03.");

    public static Finding NoYear() => new($"is no year. Write it as 2026.");

    public static Finding NoLength(string word) =>
        new($"{HistoryLayout.Length} is {Excerpt.Quoted(word)}. Write day, week, month, quarter or year.");

    public static Finding NoLengthInDays() => new($"is not from 1 to 366. Correct it, or split the row by year.");

    public static Finding NoSuchPeriod(string title, int year) =>
        new($"the year {year} has no {Excerpt.Quoted(title)}. Correct the year, or move the quantity.");

    public static Finding TitlesLackYear(PeriodTitle[] series) => new(
        $"the titles {Range(series)} have no year. To say which year the first of them is in, " +
        $"{new Remedy.SetValue(HistoryLayout.Year)}.{OrCountBack(series)}");

    public static Finding RowsLackYear(Field when, string example) => new(
        $"{when.Name} holds {Excerpt.Quoted(example)}, which has no year. If a column has the year, " +
        $"{new Remedy.NameTitle(HistoryLayout.Year)}. Otherwise {new Remedy.SetValue(HistoryLayout.Year)}.");

    public static Finding ColumnsAreNumbered(PeriodTitle[] series) => new(
        $"the titles {Range(series)} are numbers and no dates. To say which period the lowest is, such as " +
        $"2026-01, 2026-W01 or 2026-01-31, {new Remedy.SetValue(HistoryLayout.FirstPeriod)}.{OrCountBack(series)}");

    public static Finding CountsBothWays() => new(
        $"Numbered columns count either on from {HistoryLayout.FirstPeriod} or back from " +
        $"{HistoryLayout.LatestPeriod}. Give only one of them.");

    public static Finding SeveralSeries(IEnumerable<Field> firsts) => new(
        $"each period has several columns. Which hold the quantities? Naming the first is enough: " +
        $"{new Remedy.Map([.. firsts.Select(field => new Mapping(field.MapTitle, field.Column))], true)}.");

    public static Finding PeriodTwice(string first, string second, int index) => new(
        $"{Excerpt.Quoted(first)} and {Excerpt.Quoted(second)}, in column {Excerpt.Letters(index)}, cover the same " +
        $"days. Correct one title, or {Remedy.LeaveOut(ColumnMap.Position(index))}.");

    public static Finding PeriodsSkipped(string before, string after, DateOnly start) => new(
        $"No column lies between {Excerpt.Quoted(before)} and {Excerpt.Quoted(after)}, which is read as starting on " +
        $"{start:O}. If nothing was used in between, that is right. Otherwise check the titles.");

    public static Finding OtherPeriodsCount(Field field) =>
        new($"{Excerpt.Quoted(field.Title)} is left out, since other columns give the periods.");

    public static Finding DatesArePeriods(Field when, PeriodLength length, DateSpan first) => new(
        $"Each date in {when.Name} is read as a whole {$"{length}".ToLowerInvariant()}, the first from " +
        $"{first.First:O} to {first.Last:O}. If they are single days, " +
        $"{new Remedy.SetValue(HistoryLayout.Length, "day")}.");

    public static Finding DateIsOneDay(Field when, DateOnly date) => new(
        $"{date:O} in {when.Name} is read as one day. If it stands for its month, " +
        $"{new Remedy.SetValue(HistoryLayout.Length, "month")}.");

    public static Finding QtyEmpty(Column qty) => new(
        $"is empty, and every row needs it. If that means none, {new Remedy.EmptyAsZero(qty)}. If it is unknown, " +
        $"{Remedy.TurnOn(Choice.SkipIncomplete)}.");

    public static Finding QtyTooLarge() => new($"is above 1e15. Correct it, or state it in larger units.");

    private static Phrase? OrCountBack(PeriodTitle[] series) => PeriodTitle.Numbered(series[0].Heading) is null
        ? null
        : Phrase.Of($" If higher numbers lie further back, {new Remedy.SetValue(HistoryLayout.LatestPeriod)}.");

    private static string Range(PeriodTitle[] series) =>
        $"{Excerpt.Quoted(series[0].Heading.Text)} to {Excerpt.Quoted(series[^1].Heading.Text)}";
}
