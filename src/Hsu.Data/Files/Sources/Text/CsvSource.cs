using System.Text;
using CsvHelper;
using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Sources;

/// <summary>Delimited text.</summary>
internal sealed class CsvSource(Stream stream, Encoding encoding, char separator, SourceRow header) : IRowSource
{
    public SourceRow Header => header;

    public bool IsDelimited => true;

    /// <summary>
    /// The separator is the one that yields the best header. Counting separators would be misled by decimal commas and
    /// titles, and Excel's <c>sep=</c> line becomes one more title.
    /// </summary>
    public static CsvSource Open(Stream stream, string name, ColumnNames names, Encoding encoding) =>
        ",;\t|"
            .Select(separator => names.FindHeader(Read(stream, encoding, separator)) is { } header
                ? new CsvSource(stream, encoding, separator, header)
                : null)
            .OfType<CsvSource>()
            .MaxBy(source => names.Likeness(source.Header))
        ?? throw new RefusalException(FileFindings.Empty(name));

    public IEnumerable<SourceRow> Rows() => Read(stream, encoding, separator);

    public void Dispose()
    {
    }

    private static IEnumerable<SourceRow> Read(Stream stream, Encoding encoding, char separator)
    {
        Finding? flaw = null;
        using var reader = CsvReader.Create(TextEncoding.Reader(stream, encoding), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
            TrackLineNumbers = true,
            MaxRecordSize = FileLimits.RowBytes,
            OnMalformedRecord = record => flaw = FlawOf(record),
        });

        SourceRow? overlong;
        while (Advance(reader, out overlong))
        {
            var cells = new Cell[reader.FieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = Cell.Of(Unprotected(reader.GetString(i)));
            }

            if (SourceRow.Of(reader.LineNumber, cells, flaw) is { } row)
            {
                yield return row;
            }

            flaw = null;
        }

        if (overlong is not null)
        {
            yield return overlong;
        }
    }

    private static bool Advance(CsvReader reader, out SourceRow? overlong)
    {
        overlong = null;
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException fault)
        {
            overlong = new SourceRow(fault.LineNumber, [], RowFindings.RowTooLong());
            return false;
        }
    }

    /// <summary>An inch mark, as in <c>Pipe 5" long</c>, is harmless while the row stays on its line.</summary>
    private static Finding? FlawOf(CsvMalformedRecord record) => record.Reason switch
    {
        CsvMalformedReason.StrayQuote when !record.RawRecord.AsSpan().ContainsAny('\r', '\n') => null,
        CsvMalformedReason.UnterminatedQuote => RowFindings.OpenQuote(record.RawRecord),
        _ => RowFindings.UnpairedQuotes(record.RawRecord),
    };

    /// <summary>
    /// Undoes the two ways in which exports keep text from a spreadsheet: <c>'=1+1</c> and <c>="007"</c>.
    /// </summary>
    private static string Unprotected(string text) => text is not ['=' or '\'', ..] ? text
        : text is ['=', '"', .. var code, '"'] && !code.Contains('"') ? code : Apostrophe.Remove(text);
}
