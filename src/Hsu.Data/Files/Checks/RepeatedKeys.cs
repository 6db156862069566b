using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Hsu.Data.Files;

/// <summary>Rows that have the key of an earlier row: a copy counts once, and any other is a fault.</summary>
internal static class RepeatedKeys
{
    /// <summary>Each key's first record, for work without a database. It keeps a hash of every key.</summary>
    /// <param name="copies">Gets the lines of the copies.</param>
    public static IEnumerable<FileRecord> Distinct(
        TableFile file, FaultList faults, HashSet<long> copies, Action<long>? progress, CancellationToken cancel)
    {
        int keys = file.Shape.Columns.Count(column => column.IsKey);
        Dictionary<UInt128, (long Line, UInt128 Hash)> firstByKey = [];
        List<(long Line, long FirstLine)> conflicts = [];
        foreach (var record in file.Records(faults, progress, cancel))
        {
            var (key, hash) = (Hash(record.Values.AsSpan(0, keys)), Hash(record.Values));
            if (firstByKey.TryAdd(key, (record.Line, hash)))
            {
                yield return record;
            }
            else if (firstByKey[key].Hash == hash)
            {
                copies.Add(record.Line);
            }
            else
            {
                conflicts.Add((record.Line, firstByKey[key].Line));
            }
        }

        AddConflicts(file, [.. conflicts.Take(FileLimits.ListedFaults)], faults, cancel);
        faults.AddUnlisted(Math.Max(0, conflicts.Count - FileLimits.ListedFaults));
    }

    /// <summary>Adds a fault for each row that repeats an earlier row's key with other values.</summary>
    /// <remarks>Callers keep only line numbers, so the values are fetched from the file again.</remarks>
    public static void AddConflicts(
        TableFile file, List<(long Line, long FirstLine)> conflicts, FaultList faults, CancellationToken cancel)
    {
        HashSet<long> lines = [.. conflicts.SelectMany(conflict => new[] { conflict.Line, conflict.FirstLine })];
        var rows = file.Records(new FaultList(file.Name), null, cancel)
            .Where(record => lines.Contains(record.Line))
            .Take(lines.Count)
            .ToDictionary(record => record.Line, record => record.Values);
        var cells = file.RowsAt(lines, cancel);
        int keys = file.Shape.Columns.Count(column => column.IsKey);
        foreach (var (line, firstLine) in conflicts)
        {
            var (again, first) = (rows[line], rows[firstLine]);
            int i = Enumerable.Range(keys, first.Length - keys).First(i => !Equals(again[i], first[i]));
            var (field, key) = (file.Shape.Fields[i], Excerpt.Key(first[..keys]));
            faults.Add(line, field, RowFindings.Contradiction(
                file.Layout, field.Stored, Shown(line, again[i]), Shown(firstLine, first[i]), firstLine, key));

            // A number may have been converted, and the user must be able to find it in the file.
            string Shown(long at, object? value) =>
                value is double && field.IsInFile && cells[at][field.Index].Text != ""
                    ? Excerpt.Text(cells[at][field.Index].Text)
                    : Excerpt.Value(value);
        }
    }

    private static UInt128 Hash(ReadOnlySpan<object?> values) =>
        XxHash128.HashToUInt128(MemoryMarshal.AsBytes(string.Join('\0', values).AsSpan()));
}
