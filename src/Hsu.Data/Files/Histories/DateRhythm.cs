using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// What the dates of a history stand for: 2026-03-01 may be a day, the week from then, or all of March.
/// </summary>
/// <param name="IsWeeksEnd">Whether a week's date is its last day.</param>
internal readonly record struct DateRhythm(PeriodLength Length, bool IsWeeksEnd = false)
{
    private static readonly string[] WordsForADay =
        ["day", "posting", "posted", "movement", "transaction", "invoice", "document", "buchungsdatum"];

    /// <param name="dates">Each once.</param>
    /// <param name="title">Of their column, which may say "Week ending".</param>
    /// <param name="stated">What the user says that they stand for.</param>
    public static DateRhythm Of(IReadOnlyList<DateOnly> dates, string title, PeriodLength? stated)
    {
        string[] words = [.. Title.Words(title)];
        return new DateRhythm(
            stated ?? (words.Intersect(WordsForADay).Any() ? PeriodLength.Day : Guess(dates, words)),
            IsWeeksEnd: words is ["w", "e"] || words.Intersect(["end", "ending", "ended"]).Any());
    }

    public DateSpan PeriodOf(DateOnly date) =>
        DateSpan.Of(Length, Length == PeriodLength.Week && IsWeeksEnd ? date.AddDays(-6) : date);

    /// <summary>
    /// A few dates may fall into a pattern by chance, so the longer a period, the more of them it takes.
    /// </summary>
    private static PeriodLength Guess(IReadOnlyList<DateOnly> dates, string[] words)
    {
        bool AllBound(PeriodLength length) => dates.All(date => DateSpan.Of(length, date).First == date)
            || dates.All(date => DateSpan.Of(length, date).Last == date);

        bool saysMonth = words.Intersect(["month", "monat"]).Any(), saysWeek = words.Intersect(["week", "woche"]).Any();
        bool isOneWeekday = dates.DistinctBy(date => date.DayOfWeek).Count() == 1;
        return dates.Count switch
        {
            0 => PeriodLength.Day,
            _ when saysMonth && dates.DistinctBy(date => (date.Year, date.Month)).Count() == dates.Count =>
                PeriodLength.Month,
            _ when isOneWeekday && (saysWeek || words is ["w", "e"]) => PeriodLength.Week,
            >= 4 when AllBound(PeriodLength.Year) => PeriodLength.Year,
            >= 4 when AllBound(PeriodLength.Quarter) => PeriodLength.Quarter,
            _ when (dates.Count > 1 || words.Contains("period")) && AllBound(PeriodLength.Month) => PeriodLength.Month,
            >= 3 when isOneWeekday && dates.Max().DayNumber - dates.Min().DayNumber < 10 * dates.Count =>
                PeriodLength.Week,
            _ => PeriodLength.Day,
        };
    }
}
