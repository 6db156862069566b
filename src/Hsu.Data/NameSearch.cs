using System.Text;
using Dapper;

namespace Hsu.Data;

/// <summary>
/// Finds typed words in names, in any letter case, whatever the database's locale knows about letters.
/// </summary>
internal static class NameSearch
{
    // Every word is tried against every name, so their number is what a search costs.
    private const int MostWords = 8;

    public static string[] Words(string? text) =>
        [.. (text ?? "").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Distinct().Take(MostWords)];

    /// <summary>A SQL condition that each word is part of one of the columns. It adds its own parameters.</summary>
    public static string HasAll(IEnumerable<string> columns, string? text, DynamicParameters parameters) => string.Join(
        " and ", Words(text).Select((word, i) => Has(columns, word, $"word{i}", parameters)).Prepend("true"));

    /// <summary>
    /// A SQL condition that the word is part of one of the columns. It adds the parameter of this name.
    /// </summary>
    public static string Has(IEnumerable<string> columns, string word, string name, DynamicParameters parameters)
    {
        // PostgreSQL's lower() may know only A to Z, as on the private server, so a pattern spells out both cases of
        // other letters. For plain words LIKE is faster. ILIKE would lower the pattern again for every name.
        bool isPlain = word.All(char.IsAscii);
        parameters.Add(
            name,
            isPlain
                ? $"%{word.Replace(@"\", @"\\").Replace("%", @"\%").Replace("_", @"\_")}%"
                : string.Concat(word.EnumerateRunes().Select(EitherCase)));
        var tests = columns.Select(column => isPlain ? $"lower({column}) like lower(@{name})" : $"{column} ~ @{name}");
        return $"({string.Join(" or ", tests.DefaultIfEmpty("false"))})";
    }

    private static string EitherCase(Rune letter) =>
        $@"[\U{letter.Value:X8}\U{Rune.ToLowerInvariant(letter).Value:X8}" +
        $@"\U{Rune.ToUpperInvariant(letter).Value:X8}]";
}
