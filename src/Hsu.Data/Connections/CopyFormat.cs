namespace Hsu.Data.Connections;

/// <summary>What surrounds the rows of a binary COPY, and how it counts days and times.</summary>
internal static class CopyFormat
{
    /// <summary>The day number of 1 January 2000, from which PostgreSQL counts.</summary>
    public const int Epoch = 730_119;

    /// <summary>The signature of the format, no flags, and no header extension.</summary>
    public static ReadOnlyMemory<byte> Header { get; } =
        (byte[])[.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, 0, 0, 0, 0, 0, 0, 0, 0];

    public static ReadOnlyMemory<byte> Trailer { get; } = (byte[])[0xFF, 0xFF];

    public static long Microseconds(DateTime utc) =>
        (utc.Ticks - (Epoch * TimeSpan.TicksPerDay)) / TimeSpan.TicksPerMicrosecond;

    /// <summary>Sends encoded rows, if there are any.</summary>
    /// <param name="target">The table, with its columns in brackets.</param>
    public static async Task SendAsync(
        BulkConnection writing, string target, ReadOnlyMemory<byte> rows, CancellationToken cancel)
    {
        if (!rows.IsEmpty)
        {
            await using var copy = await writing.Connection.BeginRawBinaryCopyAsync(
                $"copy {target} from stdin (format binary)", cancel);
            await copy.WriteAsync(Header, cancel);
            await copy.WriteAsync(rows, cancel);
            await copy.WriteAsync(Trailer, cancel);
        }
    }
}
