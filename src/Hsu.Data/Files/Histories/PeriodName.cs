using System.Globalization;
using System.Text.RegularExpressions;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>A week, month, quarter or year as people name it: <c>JAN96</c>, <c>2026-W05</c>, <c>Q1</c>.</summary>
/// <param name="Number">Its place in the year, from 1. Weeks are those of ISO 8601.</param>
/// <param name="Year">Null where the name has none.</param>
internal readonly partial record struct PeriodName(PeriodLength Length, int Number, int? Year)
{
    private const int LongestName = 40;

    private const string Unit = """
        (?: (?<week>w|wk|week|kw|cw|woche|semaine|semana) | (?<quarter>q|qtr|quarter|quartal) | m|month|monat )
        """;

    private const string Gap = "[-/.,_'’ ]";

    /// <summary>Null where the text names no period.</summary>
    /// <param name="bare">What a number with no word counts, as the 3 of <c>2026-03</c> does.</param>
    public static PeriodName? Parse(string text, PeriodLength bare = PeriodLength.Month)
    {
        if (text.Length > LongestName || Shape().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        int? year = parts["year"].Success ? FullYear(parts["year"].Value) : null;
        if (parts["name"].Success)
        {
            return MonthNames.Find(parts["name"].Value) is { } month ? new(PeriodLength.Month, month, year) : null;
        }

        if (!parts["number"].Success)
        {
            return new PeriodName(PeriodLength.Year, 1, year);
        }

        var length = parts["week"].Success ? PeriodLength.Week
            : parts["quarter"].Success ? PeriodLength.Quarter
            : parts["unit"].Success ? PeriodLength.Month
            : bare;
        return Of(length, int.Parse(parts["number"].ValueSpan, provider: null), year);
    }

    /// <summary>Null where no year has such a period.</summary>
    public static PeriodName? Of(PeriodLength length, int number, int? year) =>
        number >= 1 && number <= MostInYear(length) ? new PeriodName(length, number, year) : null;

    /// <summary>A year of two or four digits, such as a cell's 2026 or FY26. Null where the text is none.</summary>
    public static int? ParseYear(string text) =>
        YearAlone().Match(text) is { Success: true } match ? FullYear(match.Groups[1].Value) : null;

    public static int MostInYear(PeriodLength length) =>
        length switch { PeriodLength.Week => 53, PeriodLength.Month => 12, PeriodLength.Quarter => 4, _ => 1 };

    /// <summary>Its days. Null where the year is a placeholder or a slip, or has no such week.</summary>
    public DateSpan? In(int year) => year is < DateText.FirstYear or > DateText.LastYear ? null
        : Length != PeriodLength.Week ? DateSpan.Of(Length, new DateOnly(year, 1, 1)).Later(Length, Number - 1)
        : Number <= ISOWeek.GetWeeksInYear(year) ? new DateSpan(ISOWeek.ToDateOnly(year, Number, DayOfWeek.Monday), 7)
        : null;

    private static int FullYear(string digits) => int.Parse(digits, CultureInfo.InvariantCulture) is var year
        && digits.Length == 2 ? 1970 + (year + 30) % 100 : year;

    [GeneratedRegex(
        $$"""
        ^(?: (?<year>(?:19|2[01])[0-9]{2}) {{Gap}}* (?<unit>{{Unit}}) {{Gap}}* (?<number>[0-9]{1,2})
           | (?<unit>{{Unit}}) {{Gap}}* (?<number>[0-9]{1,2}) (?: {{Gap}}+ (?<year>[0-9]{4}|[0-9]{2}) )?
           | (?<year>(?:19|2[01])[0-9]{2}) (?: (?:{{Gap}}|年) (?<number>[0-9]{1,2}) 月? | (?<number>[0-9]{2}) )?
           | (?<year>[0-9]{4}) {{Gap}}* (?<name>\p{L}{3,}) \.?
           | (?<name>\p{L}{3,}) {{Gap}}* (?<year>[0-9]{4}|[0-9]{2})?
           | (?<number>[0-9]{1,3}) [-/._] (?<year>[0-9]{4}) )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Shape();

    [GeneratedRegex(@"^(?:[FC]Y ?)?([0-9]{4}|[0-9]{2})(?:[.,]0+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex YearAlone();
}
