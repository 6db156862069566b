using System.Text;

namespace Hsu.Data.Files.Sources;

/// <summary>Decides a text file's encoding from all of its bytes.</summary>
internal static class TextEncoding
{
    /// <summary>Stands for bytes that cannot be decoded. Unicode keeps it out of real text.</summary>
    private const char Undecodable = '\uffff';

    public static Encoding Of(Stream stream, string name, string? stated, Notices notices)
    {
        string? given = Marked(stream) ?? stated;
        var encoding = Named(given ?? "utf-8");
        var text = Scan(stream, encoding);
        if (text.BadLine is not { } line)
        {
            return encoding;
        }

        if (text.IsBinary)
        {
            throw new RefusalException(FileFindings.Binary(name));
        }

        if (given is not null)
        {
            throw new RefusalException(FileFindings.NotInEncoding(name, line, encoding.WebName));
        }

        if (text.LongestForeignRun > 0)
        {
            throw new RefusalException(FileFindings.MixedEncodings(name, line));
        }

        // Western words have at most three accented letters in a row. Cyrillic, Greek and Asian ones have more.
        var western = Named("windows-1252");
        if (Scan(stream, western) is not { BadLine: null, LongestForeignRun: <= 3 })
        {
            throw new RefusalException(FileFindings.UnknownCodePage(name, line));
        }

        notices.Add(FileFindings.ReadAsWestern(line));
        return western;
    }

    public static StreamReader Reader(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 14, leaveOpen: true);
    }

    /// <summary>The encoding that a byte-order mark gives, or the zero bytes in UTF-16 without one.</summary>
    private static string? Marked(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        stream.Position = 0;
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0xEF, 0xBB, 0xBF, ..] => "utf-8",
            [0xFF, 0xFE, 0, 0] => "utf-32",
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0] => "utf-16",
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0] => "utf-16BE",
            _ => null,
        };
    }

    private static Encoding Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(
                name, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback($"{Undecodable}"));
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new RefusalException(OptionFindings.UnknownEncoding(name));
        }
    }

    private static (long? BadLine, int LongestForeignRun, bool IsBinary) Scan(Stream stream, Encoding encoding)
    {
        using var reader = Reader(stream, encoding);
        var buffer = new char[1 << 14];
        (long line, long? badLine, int run, int longestRun, bool isBinary, char last) = (1, null, 0, 0, false, ' ');
        while (reader.Read(buffer) is > 0 and int length)
        {
            foreach (char c in buffer.AsSpan(0, length))
            {
                line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;

                // The bytes that Windows-1252 leaves undefined decode to control characters.
                if (c == Undecodable || (encoding.IsSingleByte && c is >= '\u0080' and <= '\u009f'))
                {
                    badLine ??= line;
                }

                run = c is > '\u007f' and not (Undecodable or '\u00a0') ? run + 1 : 0;
                longestRun = Math.Max(longestRun, run);
                isBinary |= c is > '\0' and < '\b';
                last = c;
            }
        }

        return (badLine, longestRun, isBinary);
    }
}
