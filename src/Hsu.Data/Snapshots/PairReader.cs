using System.Buffers.Binary;
using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Snapshots;

/// <summary>
/// Splits a binary COPY into pairs, a buffer at a time. Npgsql's typed exporter spends longer
/// on each field than the planner does.
/// </summary>
public sealed class PairReader : IAsyncDisposable
{
    // The signature, the flags and the length of the header extension.
    private const int HeaderLength = 19;

    private readonly NpgsqlRawCopyStream stream;
    private readonly PairDecoder decoder;
    private readonly CancellationTokenRegistration cancellation;
    private byte[] buffer = new byte[64 * 1024];
    private int start = HeaderLength;
    private int end;
    private bool finished;

    internal PairReader(NpgsqlRawCopyStream stream, PairDecoder decoder, CancellationToken cancel)
    {
        (this.stream, this.decoder) = (stream, decoder);

        // Once for the whole stream. A token passed to each read would be registered once for each pair.
        cancellation = cancel.Register(stream.Cancel);
    }

    /// <summary>Fetches more pairs for <see cref="Read"/>. False when the server has sent them all.</summary>
    public async ValueTask<bool> FetchAsync()
    {
        if (finished)
        {
            return false;
        }

        int consumed = Math.Min(start, end);
        buffer.AsSpan(consumed, end - consumed).CopyTo(buffer);
        (start, end) = (start - consumed, end - consumed);
        if (end == buffer.Length)
        {
            Array.Resize(ref buffer, 2 * end);
        }

        end += await stream.ReadAtLeastAsync(buffer.AsMemory(end), buffer.Length - end, throwOnEndOfStream: false);
        finished = end < buffer.Length;
        return true;
    }

    /// <summary>The next pair fetched, in the order of <c>pair_id</c>. False where no whole one is left.</summary>
    public bool Read(out PairHeader header, out PairFacts facts)
    {
        var rest = buffer.AsSpan(start, end - start);
        int length = LengthOfRow(rest);
        if (length == 0)
        {
            (header, facts) = (default, default);
            return false;
        }

        decoder.Decode(rest[sizeof(short)..length], out header, out facts);
        start += length;
        return true;
    }

    public async ValueTask DisposeAsync()
    {
        await cancellation.DisposeAsync();
        try
        {
            if (!finished)
            {
                // Otherwise disposing would first read every remaining pair.
                stream.Cancel();
            }

            await stream.DisposeAsync();
        }
        catch (Exception fault)
            when (!finished && fault is NpgsqlException or OperationCanceledException or ObjectDisposedException)
        {
            // Whatever cut the reading short is the fault to report, not its echo here.
        }
    }

    /// <summary>The length of the row at the start. It is 0 for the trailer, and for a row that is cut off.</summary>
    private static int LengthOfRow(ReadOnlySpan<byte> bytes)
    {
        if (!BinaryPrimitives.TryReadInt16BigEndian(bytes, out short fields) || fields < 0)
        {
            return 0;
        }

        int length = sizeof(short);
        for (; fields > 0 && length + sizeof(int) <= bytes.Length; fields--)
        {
            length += sizeof(int) + Math.Max(0, BinaryPrimitives.ReadInt32BigEndian(bytes[length..]));
        }

        return fields == 0 && length <= bytes.Length ? length : 0;
    }
}
