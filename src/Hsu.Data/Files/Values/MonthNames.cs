namespace Hsu.Data.Files.Values;

/// <summary>
/// Months in English, German, French, Spanish, Italian, Dutch and Portuguese. They are listed, since cultures differ
/// between machines.
/// </summary>
internal static class MonthNames
{
    private static readonly string[][] Names = Array.ConvertAll(
        [
            "january januar jänner janvier enero gennaio januari janeiro",
            "february februar février fevrier febrero febbraio februari fevereiro",
            "march märz maerz mrz mars marzo maart mrt março",
            "april avril abril aprile",
            "may mai mayo maggio mei maio",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august août aout agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre decembre diciembre dicembre dezembro",
        ],
        (string names) => names.Split(' '));

    /// <summary>
    /// The month, from 1, of a name or of three or more of its letters. Null unless exactly one fits.
    /// </summary>
    public static int? Find(string word)
    {
        bool Fits(string[] names) => names.Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

        int first = Array.FindIndex(Names, Fits);
        return word.Length >= 3 && first >= 0 && first == Array.FindLastIndex(Names, Fits) ? first + 1 : null;
    }
}
