using System.Text.RegularExpressions;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Takes apart the text above a column.</summary>
internal static partial class Title
{
    /// <summary>
    /// The title without a unit at its end, and that unit: <c>Defect rate (%)</c> has the unit <c>%</c>.
    /// </summary>
    public static (string Name, string Unit) Split(string title) => Parts(WithUnit(), title);

    /// <summary>As <see cref="Split"/>, for a unit that nothing sets apart: <c>Usage per month</c>.</summary>
    public static (string Name, string Unit) SplitBare(string title) => Parts(WithBareUnit(), title);

    /// <summary>The letters and digits, in lower case.</summary>
    public static string Folded(string title) =>
        string.Concat(title.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>What an option must agree in. It keeps signs, to tell <c>Rejects #</c> from <c>Rejects %</c>.</summary>
    public static string Key(string title) =>
        string.Concat(title.Where(c => c != '_' && !char.IsWhiteSpace(c)).Select(char.ToLowerInvariant));

    /// <summary>The words in lower case, also those of <c>MonthlyUsage</c>.</summary>
    public static IEnumerable<string> Words(string title) =>
        Word().Matches(title).Select(word => word.Value.ToLowerInvariant());

    /// <summary>Whether it says so anywhere, as in <c>% defective</c>.</summary>
    public static bool IsPercent(string title) => Percent().IsMatch(title);

    private static (string Name, string Unit) Parts(Regex shape, string title) =>
        shape.Match(title) is { Success: true } match
            ? (match.Groups["name"].Value, match.Groups["unit"].Value.Trim())
            : (title, "");

    [GeneratedRegex(
        $$"""
        ^(?<name>.{1,200}?)
         (?: [\s_]? [(\[] (?<unit>[^()\[\]]*) [)\]]
           | [\s_]? (?:in[\s_])? (?<unit>[%‰\p{Sc}])
           | [\s_] (?:in[\s_])? (?<unit>pct|percent|{{CurrencySign.Pattern}}) )$
        """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex WithUnit();

    [GeneratedRegex(
        """
        ^(?<name>.{1,200}?)
         (?: (?<unit> (?:[\s_](?:per|a)[\s_]|\s?/\s?) (?:hour|day|week|month|quarter|year) )
           | ,?[\s_] (?:in[\s_])? (?<unit>ppm|seconds|minutes|hours|days|weeks|months) )$
        """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex WithBareUnit();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex(@"%|(?<!\p{L})(pct|per ?cent(age)?|prozent)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Percent();
}
