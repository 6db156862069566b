using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Hsu.Data.Connections;

/// <summary>
/// Rows in the binary form of COPY, made without a connection. So they can be made while the connection is busy, and
/// an array costs no more than its elements. COPY checks no types: each value must have exactly that of its column.
/// </summary>
internal sealed class BinaryRows
{
    private readonly ArrayBufferWriter<byte> bytes = new();

    /// <summary>The ids by which PostgreSQL knows the types of an array's elements.</summary>
    public enum ElementType
    {
        Boolean = 16,
        Bigint = 20,
        Smallint = 21,
        Integer = 23,
        Text = 25,
        Double = 701,
        Date = 1082,
    }

    public void StartRow(short columns) => BinaryPrimitives.WriteInt16BigEndian(Take(sizeof(short)), columns);

    public void Add(bool value) => Field(1)[0] = (byte)(value ? 1 : 0);

    public void Add(short value) => BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), value);

    public void Add(int? value) => BinaryPrimitives.TryWriteInt32BigEndian(Field(value is null ? -1 : 4), value ?? 0);

    public void Add(long? value) => BinaryPrimitives.TryWriteInt64BigEndian(Field(value is null ? -1 : 8), value ?? 0);

    /// <summary>
    /// A sum of absurd counts can overflow, and no reader could print that as JSON. It is stored as null.
    /// </summary>
    public void Add(double? value) =>
        Add(value is { } number && double.IsFinite(number) ? BitConverter.DoubleToInt64Bits(number) : (long?)null);

    public void Add(DateOnly? value) => Add(value?.DayNumber - CopyFormat.Epoch);

    /// <summary>A time in UTC.</summary>
    public void Add(DateTime value) => Add(CopyFormat.Microseconds(value));

    public void Add(string? value) =>
        Encoding.UTF8.GetBytes(value, Field(value is null ? -1 : Encoding.UTF8.GetByteCount(value)));

    /// <summary>Adds an array with one element for each of these values, or a null where there is none.</summary>
    public void AddArray<T>(ElementType type, ReadOnlySpan<T> values, Action<BinaryRows, T> addElement)
    {
        if (values.IsEmpty)
        {
            Field(-1);
            return;
        }

        // Its length in bytes, which is filled in below; one dimension; nulls allowed; the type; the count; from 1.
        int start = bytes.WrittenCount;
        foreach (int word in (ReadOnlySpan<int>)[0, 1, 1, (int)type, values.Length, 1])
        {
            BinaryPrimitives.WriteInt32BigEndian(Take(sizeof(int)), word);
        }

        foreach (var value in values)
        {
            addElement(this, value);
        }

        var array = MemoryMarshal.AsMemory(bytes.WrittenMemory).Span[start..];
        BinaryPrimitives.WriteInt32BigEndian(array, array.Length - sizeof(int));
    }

    /// <summary>Sends the rows, if there are any, and forgets them.</summary>
    /// <param name="target">The table, with its columns in brackets.</param>
    public async Task CopyAsync(BulkConnection writing, string target, CancellationToken cancel)
    {
        await CopyFormat.SendAsync(writing, target, bytes.WrittenMemory, cancel);
        bytes.ResetWrittenCount();
    }

    /// <summary>Writes a value's length, which is −1 for a null, and gives the room for the value.</summary>
    private Span<byte> Field(int length)
    {
        var field = Take(sizeof(int) + Math.Max(0, length));
        BinaryPrimitives.WriteInt32BigEndian(field, length);
        return field[sizeof(int)..];
    }

    private Span<byte> Take(int length)
    {
        var room = bytes.GetSpan(length)[..length];
        bytes.Advance(length);
        return room;
    }
}
