using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Hsu.Data.Files.Sources;

/// <summary>Reads a workbook's cell together with what its number format says about it.</summary>
internal static partial class WorkbookCell
{
    public static Cell Read(IExcelDataReader reader, int column, int missedDays) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
        int number => Number(number, reader.GetNumberFormatString(column) ?? ""),
        DateTime date => new Cell(Excerpt.Value(DateOnly.FromDateTime(date).AddDays(missedDays)), CellType.Date),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)!),
    };

    private static Cell Number(double number, string format)
    {
        string text = number.ToString(CultureInfo.InvariantCulture);
        if (format.Contains('%') && Padding().Replace(format, "$1") is var shown && shown.Contains('%'))
        {
            // A sign in quotes is only printed: the cell holds 2 and shows 2%.
            return Literal().Replace(shown, "").Contains('%')
                ? new Cell(text, CellType.Percentage)
                : new Cell($"{text}%", CellType.Number);
        }

        bool isCode = double.IsInteger(number) && format.Contains('0') && CodeFormat().IsMatch(format);
        return new Cell(text, CellType.Number, isCode ? number.ToString(format, CultureInfo.InvariantCulture) : null);
    }

    [GeneratedRegex("""
        "[^"]*"|\\.
        """)]
    private static partial Regex Literal();

    /// <summary>
    /// <c>_%</c> leaves a gap as wide as the sign, and shows none. The group matches literals, which hold no padding.
    /// </summary>
    [GeneratedRegex("""("[^"]*"|\\.)|[_*].""")]
    private static partial Regex Padding();

    /// <summary>Zeros and literals only, such as <c>00000</c> or <c>"P-"000</c>. These mean the same to .NET.</summary>
    [GeneratedRegex("""^([0 -]|"[^"]*"|\\.)+$""")]
    private static partial Regex CodeFormat();
}
