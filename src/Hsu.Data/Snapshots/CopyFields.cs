using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Hsu.Data.Snapshots;

/// <summary>
/// Reads values in PostgreSQL's binary form: each is a length, −1 for null, and that many big-endian bytes.
/// </summary>
internal ref struct CopyFields(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> rest = bytes;

    /// <summary>The next value's bytes; none for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Next()
    {
        int length = Math.Max(0, BinaryPrimitives.ReadInt32BigEndian(rest));
        var value = rest.Slice(sizeof(int), length);
        rest = rest[(sizeof(int) + length)..];
        return value;
    }

    public bool NextIsTrue() => Next() is [1];

    public long? NextInt64() => Next() is { IsEmpty: false } value ? BinaryPrimitives.ReadInt64BigEndian(value) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? NextDouble() =>
        Next() is { IsEmpty: false } value ? BinaryPrimitives.ReadDoubleBigEndian(value) : null;

    /// <summary>Moves past the next value, an array, and gives its elements. False for a null array.</summary>
    public bool NextArray(out CopyFields elements)
    {
        // The dimension count, a flag, the element type, and the one dimension's length and lower bound.
        const int ArrayHeader = 5 * sizeof(int);
        var array = Next();
        elements = array.IsEmpty ? default : new CopyFields(array[ArrayHeader..]);
        return !array.IsEmpty;
    }

    /// <summary>
    /// Fills the span from the next value, an array of doubles, with 0 for a null. False for a null array.
    /// </summary>
    public bool NextDoubles(scoped Span<double> into)
    {
        if (!NextArray(out var elements))
        {
            return false;
        }

        foreach (ref double element in into)
        {
            element = elements.NextDouble() ?? 0;
        }

        return true;
    }
}
