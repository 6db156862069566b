using Hsu.Data.Connections;
using static Hsu.Data.Connections.BinaryRows;

namespace Hsu.Data.Publishing;

internal static class BulkCopy
{
    /// <summary>Copies rows in. Binary COPY checks no types, so each value must have that of its column.</summary>
    /// <param name="target">The table, with its columns in brackets.</param>
    public static Task CopyAsync(
        this BulkConnection writing, string target, IEnumerable<object?[]> rows, CancellationToken cancel)
    {
        // Npgsql's own importer looks up a converter for every value, which takes longer than planning a pair.
        var encoded = new BinaryRows();
        foreach (object?[] row in rows)
        {
            encoded.StartRow((short)row.Length);
            foreach (object? value in row)
            {
                Add(encoded, value);
            }
        }

        return encoded.CopyAsync(writing, target, cancel);
    }

    private static void Add(BinaryRows rows, object? value)
    {
        switch (value)
        {
            case double number: rows.Add(number); break;
            case long number: rows.Add((long?)number); break;
            case int number: rows.Add((int?)number); break;
            case DateOnly day: rows.Add(day); break;
            case DateTime time: rows.Add(time); break;
            case double?[] numbers: rows.AddArray<double?>(ElementType.Double, numbers, (r, x) => r.Add(x)); break;
            case bool[] flags: rows.AddArray<bool>(ElementType.Boolean, flags, (r, x) => r.Add(x)); break;
            default: rows.Add((string?)value); break;
        }
    }
}
