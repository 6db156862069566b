namespace Hsu.Data.Files.Sources;

/// <summary>One cell, trimmed. Only a workbook has cells of another type than text.</summary>
/// <param name="Text">A workbook's number with a decimal point and every digit, and its date in ISO form.</param>
/// <param name="Code">A number as its format shows it, where that is a code such as 00417.</param>
internal readonly record struct Cell(string Text, CellType Type = CellType.Text, string? Code = null)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>
    /// Drops the padding that exports leave: spaces of any kind, NULs, byte-order and end-of-file marks.
    /// </summary>
    public static Cell Of(string text)
    {
        int start = 0, end = text.Length;
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (start < end && IsPadding(text[end - 1]))
        {
            end--;
        }

        return new Cell(text[start..end]);
    }

    private static bool IsPadding(char c) =>
        char.IsWhiteSpace(c) || c is '\0' or '\u001a' or '\u200b' or '\u200e' or '\u200f' or '\ufeff';
}
