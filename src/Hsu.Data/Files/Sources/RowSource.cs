using System.Text;
using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Sources;

/// <summary>Tells the formats apart by their content, since names mislead and standard input has none.</summary>
internal static class RowSource
{
    // Both the workbook reader and Windows-1252 need the code pages.
    static RowSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="stream">Seekable. It stays open.</param>
    public static IRowSource Open(Stream stream, string name, ColumnNames names, ReadOptions options, Notices notices)
    {
        string? sheet = options.Sheet;
        Span<byte> start = stackalloc byte[4];
        stream.Position = 0;
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [(byte)'P', (byte)'K', 3, 4] => WorkbookSource.Open(stream, isZip: true, name, names, sheet, notices),
            [0xD0, 0xCF, 0x11, 0xE0] => WorkbookSource.Open(stream, isZip: false, name, names, sheet, notices),
            _ when sheet is not null => throw new RefusalException(FileFindings.NoWorkbook(name)),
            _ => CsvSource.Open(stream, name, names, TextEncoding.Of(stream, name, options.Encoding, notices)),
        };
    }
}
