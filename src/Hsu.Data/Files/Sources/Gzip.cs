using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace Hsu.Data.Files.Sources;

/// <summary>Unpacks a gzip file, unless it is too large or not whole.</summary>
internal static class Gzip
{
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
        Span<byte> end = stackalloc byte[8];
        packed.Position = Math.Max(0, packed.Length - end.Length);
        packed.ReadAtLeast(end, end.Length, throwOnEndOfStream: false);
        long start = unpacked.Length - BinaryPrimitives.ReadUInt32LittleEndian(end[4..]);
        var checksum = new Crc32();
        unpacked.Position = Math.Max(0, start);
        checksum.Append(unpacked);
        if (start < 0 || checksum.GetCurrentHashAsUInt32() != BinaryPrimitives.ReadUInt32LittleEndian(end))
        {
            throw new InvalidDataException("The trailer does not fit the content.");
        }
    }
}
