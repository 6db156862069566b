using System.Text;

namespace Hsu.Data.Files.Sources;

/// <summary>Decides a text file's encoding from all of its bytes.</summary>
internal static class TextEncoding
{
    /// <summary>Stands for bytes that cannot be decoded. Unicode keeps it out of real text.</summary>
    private const char Undecodable = '\uffff';

    /// <summary>Exports pad cells with a few zero bytes. This many are a block that was never written.</summary>
    private const int LostBlock = 512;

    public static Encoding Of(Stream stream, string name, string? stated, Notices notices)
    {
        string? given = Marked(stream) ?? stated;
        var encoding = Named(given ?? "utf-8");
        if (!encoding.IsSingleByte && IsClean(stream, encoding))
        {
            return encoding;
        }

        var text = Scan(stream, encoding);
        if (text.ZeroedLine is { } zeroed && !text.IsBinary)
        {
            throw new RefusalException(FileFindings.ZeroedText(name, zeroed));
        }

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

    /// <summary>A quick look, which is enough for nearly every file.</summary>
    private static bool IsClean(Stream stream, Encoding encoding)
    {
        using var reader = Reader(stream, encoding);
        var buffer = new char[1 << 14];
        while (reader.Read(buffer) is > 0 and int length)
        {
            if (buffer.AsSpan(0, length).ContainsAny(Undecodable, '\0'))
            {
                return false;
            }
        }

        return true;
    }

    private static (long? BadLine, int LongestForeignRun, bool IsBinary, long? ZeroedLine) Scan(
        Stream stream, Encoding encoding)
    {
        (int zeros, bool zerosCutALine, long? zeroedLine) = (0, false, null);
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
                zerosCutALine = c == '\0' && (zeros == 0 ? last is not ('\r' or '\n') : zerosCutALine);
                zeros = c == '\0' ? zeros + 1 : 0;
                zeroedLine ??= zeros >= LostBlock ? line : null;
                last = c;
            }
        }

        return (badLine, longestRun, isBinary, zeroedLine ?? (zerosCutALine && zeros > 1 ? line : null));
    }
}
