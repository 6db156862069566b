using System.Text;
using System.Text.RegularExpressions;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Values;

/// <summary>Reads a name or a code, so that two cells that look the same are the same key.</summary>
internal static partial class NameText
{
    /// <summary>
    /// Each combining accent, with the letters that it joins and what they become. Stored keys were made with this
    /// table, so <see cref="string.Normalize()"/>, which joins more, would no longer find them.
    /// </summary>
    private static readonly Dictionary<char, (string Bare, string Joined)> Accents = new()
    {
        ['\u0300'] = ("AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ['\u0301'] = ("ACEINOSUYZaceinosuyz", "ÁĆÉÍŃÓŚÚÝŹáćéíńóśúýź"),
        ['\u0302'] = ("AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        ['\u0303'] = ("ANOano", "ÃÑÕãñõ"),
        ['\u0308'] = ("AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"),
        ['\u030a'] = ("AUau", "ÅŮåů"),
        ['\u030c'] = ("CDENRSTZcdenrstz", "ČĎĚŇŘŠŤŽčďěňřšťž"),
        ['\u0327'] = ("CScs", "ÇŞçş"),
    };

    public static ParsedCell Read(Cell cell)
    {
        string name = cell.Code ?? cell.Text;
        if (cell.Type == CellType.Text && IsPlain(name))
        {
            return new ParsedCell(name);
        }

        if (!Ascii.IsValid(name))
        {
            name = Accented().Replace(name, Join).Replace('\u00a0', ' ').Replace('\u202f', ' ');
        }

        var problem = cell.Type is CellType.Date or CellType.Percentage ? CellFindings.NameIsNoText()
            : Rounded().IsMatch(name) || (cell.Type == CellType.Number && cell.Text.Length > 15)
            ? CellFindings.RoundedCode()
            : Control().IsMatch(name) ? CellFindings.ControlCharacter()
            : Encoding.UTF8.GetByteCount(name) is > FileLimits.NameBytes and int bytes ? CellFindings.NameTooLong(bytes)
            : null;
        return problem is null ? new ParsedCell(name) : ParsedCell.Refused(problem);
    }

    /// <summary>Printable ASCII without the plus sign of a rounded code needs no other check.</summary>
    private static bool IsPlain(string name) => name.Length <= FileLimits.NameBytes
        && !name.AsSpan().ContainsAnyExceptInRange(' ', '~') && !name.Contains('+');

    private static string Join(Match pair) =>
        Accents.TryGetValue(pair.Value[1], out var letters) && letters.Bare.IndexOf(pair.Value[0]) is >= 0 and int i
            ? $"{letters.Joined[i]}"
            : pair.Value;

    [GeneratedRegex(@"[A-Za-z]\p{Mn}")]
    private static partial Regex Accented();

    /// <summary>What Excel makes of a barcode: 4.00638E+12.</summary>
    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?E\+[0-9]{2}$")]
    private static partial Regex Rounded();

    [GeneratedRegex(@"[\p{Cc}-[\t\r\n]]")]
    private static partial Regex Control();
}
