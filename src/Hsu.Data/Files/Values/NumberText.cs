using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Hsu.Data.Files.Values;

/// <summary>
/// A number as people write it, taken apart but not yet read: what its marks mean depends on the rest of the file.
/// The framework's parsers will not do, since they accept a thousands separator anywhere and read "1,5" as 15.
/// </summary>
/// <param name="Digits">The digits, with their decimal mark and thousands separators.</param>
internal readonly partial record struct NumberText(
    string Digits, bool IsNegative = false, int Exponent = 0, bool IsPercent = false, string? Currency = null)
{
    private const int LongestNumber = 400;

    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("0123456789.,");

    /// <summary>Whether it has an exponent. Such a number has no thousands separator, so 1.200E+03 is 1200.</summary>
    private bool IsScientific { get; init; }

    /// <summary>Null where the text is no number under any convention.</summary>
    public static NumberText? Parse(string text)
    {
        if (text.Length is 0 or > LongestNumber)
        {
            return null;
        }

        if (!text.AsSpan().ContainsAnyExcept(DigitsAndMarks))
        {
            return new NumberText(text);
        }

        var parts = Shape().Match(string.Concat(text.Select(Plain))).Groups;
        var (signs, currencies) = (parts["sign"].Captures, parts["currency"].Captures);
        bool inBrackets = parts["open"].Success;
        if (!parts[0].Success || currencies.Count > 1 || parts["open"].Captures.Count != parts["close"].Captures.Count
            || signs.Count + parts["open"].Captures.Count > 1)
        {
            return null;
        }

        string? currency = currencies.Count == 0 ? null : currencies[0].Value;
        if (!parts["digits"].Success)
        {
            // Excel's accounting format writes a zero as "$ -".
            return currency is not null && parts["sign"].Value == "-" ? new NumberText("0", Currency: currency) : null;
        }

        int exponent = parts["exponent"] is { Success: true } power ? int.Parse(power.ValueSpan, provider: null) : 0;
        bool isNegative = inBrackets || parts["sign"].Value == "-";
        return new NumberText(parts["digits"].Value, isNegative, exponent, parts["percent"].Success, currency)
        {
            IsScientific = parts["exponent"].Success,
        };
    }

    /// <summary>The value, or null where the marks do not fit the convention. It may be infinite.</summary>
    /// <param name="asPercent">Shifts the decimal mark, where dividing by 100 could miss the nearest double.</param>
    public double? Read(DecimalMark mark, bool asPercent = false)
    {
        string digits = Digits;
        if (digits.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            var (shape, point) = mark == DecimalMark.Point ? (WithPoint(), '.') : (WithComma(), ',');
            if (!shape.IsMatch(digits) || (IsScientific && digits.Any(c => !char.IsAsciiDigit(c) && c != point)))
            {
                return null;
            }

            digits = string.Concat(digits.Where(c => char.IsAsciiDigit(c) || c == point)).Replace(point, '.');
        }

        int exponent = Exponent - (asPercent ? 2 : 0);
        double value = double.Parse(exponent == 0 ? digits : $"{digits}e{exponent}", CultureInfo.InvariantCulture);
        return IsNegative && value != 0 ? -value : value;
    }

    private static char Plain(char c) => c switch
    {
        '\u00a0' or '\u2009' or '\u202f' => ' ',
        '\u2019' => '\'',
        '\u2013' or '\u2212' => '-',

        // The full-width forms of East Asian keyboards.
        >= '\uff01' and <= '\uff5e' => (char)(c - 0xfee0),
        _ => c,
    };

    [GeneratedRegex(
        $$"""
        ^(?>(?: (?<open>\() | (?<sign>[-+]) | (?<currency>{{CurrencySign.Pattern}}) | [ ] )*)
        (?: (?<digits>[.,]?[0-9](?:[0-9.,]|[ '][0-9])*) (?:[eE](?<exponent>[-+]?[0-9]{1,3}))? [ ]* (?<percent>%)?
            (?: (?<close>\)) | (?<sign>-) | (?<currency>{{CurrencySign.Pattern}}) | [ ] )* )?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();

    /// <summary>The second way of grouping is India's: 12,34,567.</summary>
    [GeneratedRegex(
        @"^(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}(?<s>[, '])[0-9]{3}(\k<s>[0-9]{3})*|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})" +
        @"(\.[0-9]*)?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^(?=,?[0-9])([0-9]*|[1-9][0-9]{0,2}(?<s>[. '])[0-9]{3}(\k<s>[0-9]{3})*)(,[0-9]*)?$")]
    private static partial Regex WithComma();
}
