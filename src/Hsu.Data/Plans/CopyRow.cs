using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using Hsu.Data.Connections;

namespace Hsu.Data.Plans;

/// <summary>
/// Writes the fields of a row of a binary COPY. Each is a length, −1 for null, and that many big-endian bytes.
/// It writes in place, for rows that come by the million. <see cref="BinaryRows"/> is simpler, and serves the rest.
/// </summary>
internal ref struct CopyRow(Span<byte> bytes)
{
    /// <summary>The bytes that a field takes beside its value.</summary>
    public const int Overhead = sizeof(int);

    private readonly Span<byte> bytes = bytes;

    /// <summary>The bytes written so far.</summary>
    public int Length { get; private set; }

    public void WriteNull() => WriteBare(-1);

    public void Write(bool value) => Field(sizeof(bool))[0] = value ? (byte)1 : (byte)0;

    public void Write(short value) => BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), value);

    public void Write(int value) => BinaryPrimitives.WriteInt32BigEndian(Field(sizeof(int)), value);

    public void Write(long value) => BinaryPrimitives.WriteInt64BigEndian(Field(sizeof(long)), value);

    /// <summary>−0 is written as 0, so that equal numbers have equal bytes.</summary>
    public void Write(double value) => BinaryPrimitives.WriteDoubleBigEndian(Field(sizeof(double)), value + 0.0);

    public void Write(double? value)
    {
        if (value is { } number)
        {
            Write(number);
        }
        else
        {
            WriteNull();
        }
    }

    public void Write(string text) => Encoding.UTF8.GetBytes(text, Field(Encoding.UTF8.GetByteCount(text)));

    public void Write(DateTime time) => Write(CopyFormat.Microseconds(time));

    public void Write(DateOnly day) => Write(day.DayNumber - CopyFormat.Epoch);

    public void Write(IReadOnlyList<double> numbers)
    {
        // An array starts with its count of dimensions, a flag for nulls, its type, its length and its first index.
        ReadOnlySpan<int> header = [1, 0, (int)BinaryRows.ElementType.Double, numbers.Count, 1];
        WriteBare((header.Length * sizeof(int)) + (numbers.Count * (Overhead + sizeof(double))));
        foreach (int word in header)
        {
            WriteBare(word);
        }

        foreach (double number in numbers)
        {
            Write(number);
        }
    }

    private void WriteBare(int word)
    {
        BinaryPrimitives.WriteInt32BigEndian(bytes[Length..], word);
        Length += sizeof(int);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Field(int size)
    {
        var field = bytes.Slice(Length, Overhead + size);
        BinaryPrimitives.WriteInt32BigEndian(field, size);
        Length += field.Length;
        return field[Overhead..];
    }
}
