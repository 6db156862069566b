using System.Globalization;
using System.Text.RegularExpressions;

namespace Hsu.Data.Files;

/// <summary>A file's content as it appears in a message: short, on one line, and harmless to a terminal.</summary>
internal static partial class Excerpt
{
    private const int LongestText = 60;

    public static string Quoted(string text) => $"\"{Text(text)}\"";

    public static string Text(string text) => Unprintable().Replace(
        text.Length > LongestText ? $"{text[..LongestText]}..." : text, match => $"\\u{(int)match.Value[0]:x4}");

    /// <summary>A value that was read from a cell.</summary>
    public static string Value(object? value) => value switch
    {
        null => "an empty cell",
        string text => Quoted(text),
        bool flag => flag ? "true" : "false",
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>The first few items, with a count of the rest.</summary>
    public static string List(IReadOnlyCollection<string> items, int most = 10) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");

    /// <summary>The first few texts in quotes, with a count of the rest.</summary>
    public static string Names(IEnumerable<string> texts, int most = 10) => List([.. texts.Select(Quoted)], most);

    /// <summary>The names of a row, as in <c>"Bolt" / "Acme" / "Main plant"</c>.</summary>
    public static string Key(params IEnumerable<object?> names) =>
        string.Join(" / ", names.OfType<object>().Select(Value));

    /// <summary>A count with its noun, whose plural ends in s.</summary>
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The letters of a spreadsheet's column, from its position: 0 is A.</summary>
    public static string Letters(int index) => (index < 26 ? "" : Letters(index / 26 - 1)) + (char)('A' + index % 26);

    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]")]
    private static partial Regex Unprintable();
}
