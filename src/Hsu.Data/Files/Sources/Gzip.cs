using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace Hsu.Data.Files.Sources;

/// <summary>Unpacks a gzip file, unless it is too large or not whole.</summary>
internal static class Gzip
{
    /// <summary>Room for a trailer and several empty parts after it.</summary>
    private const int TailBytes = 1 << 10;

    /// <param name="stream">Seekable.</param>
    public static bool Holds(Stream stream)
    {
        stream.Position = 0;
        return stream.ReadByte() == 0x1F && stream.ReadByte() == 0x8B;
    }

    /// <summary>The ratio is held from the first bytes on, so a file that swells is refused within moments.</summary>
    public static async Task UnpackAsync(Stream packed, Stream unpacked, string name, CancellationToken cancel)
    {
        packed.Position = 0;
        var buffer = new byte[1 << 16];
        try
        {
            await using var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
            while (await gzip.ReadAsync(buffer, cancel) is > 0 and int length)
            {
                if (unpacked.Position + length > FileLimits.Unpacked(packed.Position))
                {
                    throw new RefusalException(FileFindings.GzipTooLarge(name));
                }

                await unpacked.WriteAsync(buffer.AsMemory(0, length), cancel);
            }

            CheckEnd(packed, unpacked);
        }
        catch (InvalidDataException damage)
        {
            throw new RefusalException(FileFindings.DamagedGzip(name), damage);
        }
    }

    /// <summary>
    /// <see cref="GZipStream"/> takes a file that is cut short for a whole one. A whole one ends with the checksum and
    /// the length of its last part.
    /// </summary>
    private static void CheckEnd(Stream packed, Stream unpacked)
    {
        var tail = new byte[Math.Min(packed.Length, TailBytes)];
        packed.Position = packed.Length - tail.Length;
        packed.ReadExactly(tail);
        if (WithoutEmptyParts(tail) is { IsEmpty: false } end ? !Fits(end, unpacked) : unpacked.Length > 0)
        {
            throw new InvalidDataException("The trailer does not fit the content.");
        }
    }

    /// <summary>
    /// An empty part, with which bgzip ends a file, has a trailer of zeros. So has a file whose end was never written,
    /// which is why the trailer before it is the one that counts.
    /// </summary>
    private static ReadOnlySpan<byte> WithoutEmptyParts(ReadOnlySpan<byte> tail)
    {
        while (tail is [.., 3, 0, 0, 0, 0, 0, 0, 0, 0, 0] or [.., 0xFF, 0xFF, 0, 0, 0, 0, 0, 0, 0, 0]
            && tail.LastIndexOf<byte>([0x1F, 0x8B, 8]) is >= 0 and int start)
        {
            tail = tail[..start];
        }

        return tail;
    }

    private static bool Fits(ReadOnlySpan<byte> end, Stream unpacked)
    {
        uint length = end.Length < 8 ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(end[^4..]);
        if (length == 0 || length > unpacked.Length)
        {
            return false;
        }

        var checksum = new Crc32();
        unpacked.Position = unpacked.Length - length;
        checksum.Append(unpacked);
        return checksum.GetCurrentHashAsUInt32() == BinaryPrimitives.ReadUInt32LittleEndian(end[^8..]);
    }
}
