using System.Globalization;
using System.Text.RegularExpressions;

namespace Hsu.Data.Files.Values;

/// <summary>
/// Dates as people write them. A time of day is dropped, and the date stays as written, whatever the zone.
/// </summary>
internal static partial class DateText
{
    /// <summary>Years outside these are placeholders, such as 9999-12-31, or slips.</summary>
    public const int FirstYear = 1950, LastYear = 2149;

    private const int LongestDate = 80;

    /// <summary>The date, or null where the text is none in this order. Most forms show their own order.</summary>
    public static DateOnly? Read(string text, DateOrder order)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso))
        {
            return Plausible(iso);
        }

        if (IsSerial(text))
        {
            return Plausible(new DateOnly(1899, 12, 30).AddDays(Number(text.AsSpan(0, 5))));
        }

        if (text.Length > LongestDate || Shape().Match(text) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var (a, b, c) = (groups["a"].Value, groups["b"].Value, groups["c"].Value);
        return a.Length == 4 && char.IsDigit(a[0]) ? Date(a, b, c)
            : char.IsLetter(a[0]) ? Date(c, a, b)
            : char.IsLetter(b[0]) ? (order == DateOrder.Ymd && c.Length < 4 ? Date(a, b, c) : Date(c, b, a))
            : order == DateOrder.Dmy ? Date(c, b, a)
            : order == DateOrder.Mdy ? Date(c, a, b)
            : Date(a, b, c);
    }

    /// <summary>
    /// Whether a short year might stand first, as in 26/03/04 or 26-03-04. With points or a month's name it is last by
    /// custom, unless the user says otherwise.
    /// </summary>
    public static bool MayStartWithShortYear(string text) => ShortYearFirst().IsMatch(text);

    /// <summary>Whether the text is a spreadsheet's count of days, which shows when a cell loses its format.</summary>
    public static bool IsSerial(string text) => Serial().IsMatch(text);

    private static DateOnly? Date(string yearText, string monthText, string dayText)
    {
        if (yearText.Length is not (2 or 4) || !char.IsDigit(yearText[0]) || !char.IsDigit(dayText[0]))
        {
            return null;
        }

        int year = yearText.Length == 2 ? 1970 + (Number(yearText) + 30) % 100 : Number(yearText);
        int? month = char.IsDigit(monthText[0]) ? Number(monthText) : MonthNames.Find(monthText);
        int day = Number(dayText);
        return year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month.Value)
            ? Plausible(new DateOnly(year, month.Value, day))
            : null;
    }

    private static DateOnly? Plausible(DateOnly date) => date.Year is >= FirstYear and <= LastYear ? date : null;

    private static int Number(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
        ^(?: (?<a>[0-9]{4}) (?<b>[0-9]{2}) (?<c>[0-9]{2})
           | (?:(?:\p{L}+\.?,|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\s)?
             (?: (?<a>[0-9]{1,2}) (?<b>\p{L}{3}) (?<c>[0-9]{2,4})
               | (?<a>[0-9]{1,4}|\p{L}{3,}) (?:st|nd|rd|th|er)? (?:\s(?:de|of)\s|[-/.,\s年]+)
                 (?<b>[0-9]{1,2}|\p{L}{3,}) (?:st|nd|rd|th)? (?:\sde\s|[-/.,\s月]+)
                 (?<c>[0-9]{1,4}) [.日]? ) )
        (?: (?:T|,?\s+) [0-9]{1,2}:[0-9]{2} (?::[0-9]{2}(?:[.,][0-9]+)?)? \s* (?:[ap]\.?m\.?)?
            \s* (?:Z|UTC|GMT)? (?:[-+][0-9]{2}(?::?[0-9]{2})?)? )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Shape();

    [GeneratedRegex("^[0-9]{2}[-/][0-9]{2}[-/][0-9]{2}(?![0-9])")]
    private static partial Regex ShortYearFirst();

    [GeneratedRegex("^[0-9]{5}([.,][0-9]+)?$")]
    private static partial Regex Serial();
}
