using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using Hsu.Data.Connections;
using Hsu.Data.Files;
using Hsu.Data.Plans;

namespace Hsu.Data.Importing;

/// <summary>Sends the rows of a file that can be read to the temporary table <c>import_file</c>.</summary>
internal static class FileCopy
{
    /// <summary>This much fits the socket's buffer, so the server stores it while the next rows are read.</summary>
    private const int BatchBytes = 32 * 1024;

    public static async Task RunAsync(Staging staging, Action<long>? progress)
    {
        await staging.ExecuteAsync(
            $"select set_config('hsu.today', @today, true); {staging.Sql.Create}",
            new { today = $"{staging.File.Options.Today:O}" });
        await CopyAsync(staging, progress, staging.Cancel);
        await staging.ExecuteAsync("analyze pg_temp.import_file");
    }

    private static async Task CopyAsync(Staging staging, Action<long>? progress, CancellationToken cancel)
    {
        await using var copy = await staging.Transaction.Connection.BeginRawBinaryCopyAsync(staging.Sql.Copy, cancel);
        var batch = new ArrayBufferWriter<byte>(2 * BatchBytes);
        batch.Write(CopyFormat.Header.Span);
        foreach (var record in staging.File.Records(staging.Faults, progress, cancel))
        {
            Encode(record, batch);
            if (batch.WrittenCount >= BatchBytes)
            {
                await copy.WriteAsync(batch.WrittenMemory, cancel);
                batch.ResetWrittenCount();
            }
        }

        batch.Write(CopyFormat.Trailer.Span);
        await copy.WriteAsync(batch.WrittenMemory, cancel);
    }

    /// <summary>A row is its count of fields, and then its line, its sign and its values.</summary>
    private static void Encode(FileRecord record, ArrayBufferWriter<byte> batch)
    {
        int most = sizeof(short) + MostBytes(null) + MostBytes(record.Sign);
        foreach (object? value in record.Values)
        {
            most += MostBytes(value);
        }

        var bytes = batch.GetSpan(most);
        BinaryPrimitives.WriteInt16BigEndian(bytes, (short)(2 + record.Values.Length));
        var row = new CopyRow(bytes[sizeof(short)..]);
        row.Write(record.Line);
        Write(ref row, record.Sign);
        foreach (object? value in record.Values)
        {
            Write(ref row, value);
        }

        batch.Advance(sizeof(short) + row.Length);
    }

    private static int MostBytes(object? value) =>
        CopyRow.Overhead + (value is string text ? Encoding.UTF8.GetMaxByteCount(text.Length) : sizeof(long));

    private static void Write(ref CopyRow row, object? value)
    {
        switch (value)
        {
            case string text:
                row.Write(text);
                break;
            case bool flag:
                row.Write(flag);
                break;
            case DateOnly date:
                row.Write(date);
                break;
            default:
                row.Write((double?)value);
                break;
        }
    }
}
