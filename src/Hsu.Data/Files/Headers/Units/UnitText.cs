using System.Text.RegularExpressions;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Reads a unit as people write it. "Per month" or "thousands" would change every figure below it.</summary>
internal static partial class UnitText
{
    private static readonly string[] Per = ["per", "/", "pro", "je", "par", "por"];

    private static readonly string[] Neutral =
        "in a p unit units pcs piece pieces ea each qty quantity calendar avg average mean est estimated".Split(' ');

    private static readonly string[] Magnitudes =
        "k m mm mn bn mio tsd hundred thousand million tausend dozen gross lakh crore cent ct pence shift".Split(' ');

    /// <summary>Null where it is not understood, or does not suit the column.</summary>
    /// <param name="isConfirmed">
    /// The user has mapped the title, unit and all. A word such as kg is then what the product is counted in.
    /// </param>
    public static Unit? Read(string text, Column column, bool isConfirmed = false)
    {
        var (found, afterPer, isNegated) = (default(Unit), false, false);
        foreach (string word in Word().Matches(text).Select(match => match.Value.ToLowerInvariant()))
        {
            if (word == Unit.NegatedName && column.Kind == ColumnKind.Quantity)
            {
                isNegated = true;
            }
            else if (Conversion(word, column, afterPer) is { } unit)
            {
                if (unit != (found ??= unit))
                {
                    return null;
                }
            }
            else if (!Suits(word, column) && !(isConfirmed && MayBeProductUnit(word, column, afterPer)))
            {
                return null;
            }

            afterPer |= Per.Contains(word);
        }

        return isNegated ? (found ?? Unit.Own).Negated() : found ?? Unit.Own;
    }

    /// <summary>Words that no unit converts, as in <c>Price per 100</c> or <c>Demand in thousands</c>.</summary>
    public static string? ScaleIn(string title) => Scale().Match(title) is { Success: true } words ? words.Value : null;

    private static Unit? Conversion(string word, Column column, bool afterPer) => word switch
    {
        _ when column.Kind is ColumnKind.Fraction or ColumnKind.Number => word switch
        {
            "ppm" or "dppm" => Unit.PerMillion,
            "‰" => Unit.PerMille,
            _ => Title.IsPercent(word) ? Unit.Percent : null,
        },

        // "Months" is no rate, and "per week" no length of time.
        _ when Period.Find(word) is { } period
            && (column.Kind == ColumnKind.Days ? !afterPer : period.Singular.Contains(word)) => period.UnitFor(column),
        _ => null,
    };

    private static bool Suits(string word, Column column) =>
        Neutral.Contains(word) || Per.Contains(word) || column.Unit.Split(' ').Contains(word)
        || (column.Kind == ColumnKind.Money && CurrencySign.IsSign(word));

    private static bool MayBeProductUnit(string word, Column column, bool afterPer) =>
        column.Kind is ColumnKind.Quantity or ColumnKind.Money or ColumnKind.Count
        && word.All(char.IsLetter) && !Title.IsPercent(word) && Period.Find(word) is null
        && !Magnitudes.Contains(word.TrimEnd('s'))
        && !(afterPer && column.Kind != ColumnKind.Money);

    [GeneratedRegex(@"[^\s/.,_-]+|/")]
    private static partial Regex Word();

    [GeneratedRegex(
        """
        (?:hundred|thousand|million|dozen)s? | tausend | (?:work(?:ing)?|business)[\s_]?days | arbeitstage
        | (?:per|pro|je|/)[\s_]?1[0,.]*0(?![0-9]) | (?<![\p{L}0-9,.])(?:000s?|tsd|mio|cents|pence)(?![\p{L}0-9])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Scale();
}
