using System.Buffers.Binary;
using Npgsql;

namespace Hsu.Data.Snapshots;

/// <summary>
/// Splits a binary COPY into pairs, in constant memory and with no allocation. Npgsql's typed exporter spends longer
/// on each field than the planner does. Reads block, so call them off the request threads.
/// </summary>
public sealed class PairReader : IAsyncDisposable
{
    // The signature, the flags and the length of the header extension.
    private const int HeaderLength = 19;

    private readonly NpgsqlRawCopyStream stream;
    private readonly CancellationTokenRegistration cancellation;
    private byte[] buffer = new byte[4096];
    private int start = HeaderLength;
    private int end;
    private bool finished;

    internal PairReader(NpgsqlRawCopyStream stream, CancellationToken cancel)
    {
        this.stream = stream;
        cancellation = cancel.Register(stream.Cancel);
    }

    /// <summary>Moves to the next pair, in the order of <c>pair_id</c>. False after the last.</summary>
    public bool Read(out PairRecord pair)
    {
        Need(sizeof(short));
        int fields = BinaryPrimitives.ReadInt16BigEndian(buffer.AsSpan(start));
        if (fields < 0)
        {
            // Reading past the trailer collects the server's verdict on the whole statement.
            stream.CopyTo(Stream.Null);
            finished = true;
            pair = default;
            return false;
        }

        int length = sizeof(short);
        for (int field = 0; field < fields; field++)
        {
            Need(length + sizeof(int));
            length += sizeof(int) + Math.Max(0, BinaryPrimitives.ReadInt32BigEndian(buffer.AsSpan(start + length)));
        }

        Need(length);
        pair = new PairRecord(buffer.AsSpan(start + sizeof(short), length - sizeof(short)));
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
        catch (Exception fault) when (!finished && fault is NpgsqlException or OperationCanceledException or ObjectDisposedException)
        {
            // Whatever cut the reading short is the fault to report, not its echo here.
        }
    }

    private void Need(int count)
    {
        if (end - start < count)
        {
            Fill(count);
        }
    }

    private void Fill(int count)
    {
        int consumed = Math.Min(start, end);
        buffer.AsSpan(consumed, end - consumed).CopyTo(buffer);
        (start, end) = (start - consumed, end - consumed);
        if (buffer.Length < start + count)
        {
            Array.Resize(ref buffer, 2 * (start + count));
        }

        end += stream.ReadAtLeast(buffer.AsSpan(end), start + count - end);
    }
}
