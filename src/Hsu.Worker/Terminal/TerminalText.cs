namespace Hsu.Worker.Terminal;

internal static class TerminalText
{
    /// <summary>
    /// Spells out the characters with which a name could start a new line, move the cursor or reverse the text.
    /// </summary>
    public static string Safe(string text) => text.Any(Acts) ? string.Concat(text.Select(Spell)) : text;

    private static bool Acts(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string Spell(char c) => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => Acts(c) ? $@"\u{(int)c:X4}" : $"{c}",
    };
}
