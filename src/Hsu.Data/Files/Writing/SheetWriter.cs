using System.Globalization;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Hsu.Data.Files.Writing;

/// <summary>Writes the XML of one sheet: a header that stays in view, and then a row at a time.</summary>
internal sealed partial class SheetWriter : IDisposable
{
    /// <summary>Excel takes 1900 for a leap year, so it counts earlier days differently.</summary>
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    private readonly StreamWriter xml;
    private readonly string[] letters;
    private int line;

    public SheetWriter(Stream part, IReadOnlyList<string> columns)
    {
        xml = new StreamWriter(part, bufferSize: 1 << 14);
        letters = [.. columns.Select((_, index) => Excerpt.Letters(index))];
        var widths = columns.Select((name, index) =>
            $"""<col min="{index + 1}" max="{index + 1}" width="{Math.Max(20, name.Length + 3)}" customWidth="1"/>""");
        Put($"""
            <worksheet xmlns="{WorkbookParts.Main}"><sheetViews><sheetView workbookViewId="0">
            <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
            <cols>{string.Concat(widths)}</cols><sheetData>
            """);
        Write([.. columns]);
    }

    /// <summary>The size of the XML so far, before it is packed.</summary>
    public long Bytes { get; private set; }

    public void Write(object?[] row)
    {
        Put($"""<row r="{++line}">""");
        for (int i = 0; i < row.Length; i++)
        {
            if (row[i] is { } value)
            {
                Put($"""<c r="{letters[i]}{line}" {Content(value)}</c>""");
            }
        }

        Put("</row>");
    }

    public void Dispose()
    {
        Put("</sheetData></worksheet>");
        xml.Dispose();
    }

    private static string Number(object value, CellStyle style) =>
        string.Create(CultureInfo.InvariantCulture, $"""s="{(int)style}"><v>{value}</v>""");

    /// <summary>A workbook spells a character that XML cannot hold as <c>_x0007_</c>.</summary>
    private static string Escaped(string text) =>
        SecurityElement.Escape(Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_"));

    [GeneratedRegex(@"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex Unwritable();

    private void Put(string text)
    {
        Bytes += Encoding.UTF8.GetByteCount(text);
        xml.Write(text);
    }

    private string Content(object value) => value switch
    {
        string text => $"""s="{(int)(line == 1 ? CellStyle.Title : CellStyle.Text)}" t="inlineStr">""" +
            $"""<is><t xml:space="preserve">{Escaped(text)}</t></is>""",
        bool flag => $"""t="b"><v>{(flag ? 1 : 0)}</v>""",
        DateOnly date when date.ToDateTime(default) is var day && day >= FirstDate =>
            Number(day.ToOADate(), CellStyle.Date),
        DateTime time when time >= FirstDate => Number(time.ToOADate(), CellStyle.Time),
        DateOnly or DateTime => Content(((IFormattable)value).ToString("O", CultureInfo.InvariantCulture)),
        double number when !double.IsFinite(number) => Content(number.ToString(CultureInfo.InvariantCulture)),
        _ => Number(value, CellStyle.General),
    };
}
