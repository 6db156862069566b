using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Hsu.Data.Files.Writing;

/// <summary>Writes rows as a JSON array of objects, with every digit of every figure.</summary>
public static class JsonExport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static async Task WriteAsync(RowSet rows, Stream output, CancellationToken cancel)
    {
        await JsonSerializer.SerializeAsync(output, Objects(rows), Options, cancel);
        await output.WriteAsync("\n"u8.ToArray(), cancel);
    }

    /// <summary>Each row as its values by column name.</summary>
    public static IAsyncEnumerable<Dictionary<string, object?>> Objects(RowSet rows) =>
        rows.Values.Select(row => rows.Columns.Zip(row).ToDictionary());
}
