using System.Buffers;
using System.Globalization;
using System.Text;

namespace Hsu.Data.Files.Writing;

/// <summary>Writes rows as RFC 4180 CSV that a spreadsheet opens safely, with every digit of every figure.</summary>
public static class CsvExport
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static async Task WriteAsync(RowSet rows, Stream output, CancellationToken cancel)
    {
        await using var writer = new StreamWriter(output, bufferSize: 1 << 15, leaveOpen: true);
        await writer.WriteAsync(Line(rows.Columns));
        await foreach (object?[] row in rows.Values.WithCancellation(cancel))
        {
            await writer.WriteAsync(Line(row));
        }
    }

    private static string Line(IEnumerable<object?> values) =>
        new StringBuilder().AppendJoin(',', values.Select(Cell)).Append('\n').ToString();

    private static string Cell(object? value) => value switch
    {
        null => "",
        string text => Quoted(Apostrophe.Add(text)),
        bool flag => flag ? "true" : "false",
        DateTime or DateOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>Semicolons and tabs are quoted too, since some spreadsheets would start a new cell at them.</summary>
    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
