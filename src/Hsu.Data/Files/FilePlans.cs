using System.IO.Hashing;
using System.Runtime.InteropServices;
using Hsu.Data.Export;
using Hsu.Planning;

namespace Hsu.Data.Files;

/// <summary>The plans for a file of pairs, from their stated quality and with no database.</summary>
public sealed class FilePlans
{
    private const int KeyColumns = 3;

    private readonly TableFile file;
    private readonly List<Column> columns;
    private readonly HashSet<long> repeats = [];

    /// <summary>Checks the whole file, so that nothing is printed of one that is refused.</summary>
    /// <exception cref="UsageException">The file has faults.</exception>
    public FilePlans(TableFile file, IProgress<string>? progress, CancellationToken cancel)
    {
        (this.file, columns) = (file, [.. file.Columns]);
        var faults = new FaultList(file.Name);
        Dictionary<UInt128, (long Line, UInt128 Hash)> firstByKey = [];
        List<(long Line, long FirstLine)> conflicts = [];
        foreach (var (line, values) in file.Records(faults, progress, cancel))
        {
            var (key, hash) = (Hash(values.AsSpan(0, KeyColumns)), Hash(values));
            if (firstByKey.TryAdd(key, (line, hash)))
            {
                Inactive += IsActive(values) ? 0 : 1;
            }
            else if (firstByKey[key].Hash == hash)
            {
                repeats.Add(line);
            }
            else
            {
                conflicts.Add((line, firstByKey[key].Line));
            }
        }

        file.AddConflicts([.. conflicts.Take(FileLimits.ListedFaults)], faults, cancel);
        faults.AddUnlisted(Math.Max(0, conflicts.Count - FileLimits.ListedFaults));
        faults.ThrowIfAny();
    }

    public static IReadOnlyList<string> Names { get; } =
        ["product", "vendor", "buyer", "currency", .. PlanColumns.ResultNames];

    /// <summary>The pairs that get no row, as they would get no plan from a run.</summary>
    public long Inactive { get; }

    /// <summary>The values for <see cref="Names"/> of each active pair, in the file's order.</summary>
    public IEnumerable<object?[]> Rows(CancellationToken cancel)
    {
        int currency = columns.IndexOf(Layout.Currency);
        int[] places = [.. InputColumn.All.Select(input => columns.FindIndex(column => column.Name == input.Name))];
        foreach (var (line, values) in file.Records(new FaultList(file.Name), null, cancel))
        {
            if (IsActive(values) && !repeats.Contains(line))
            {
                var inputs = new PairInputs(Array.ConvertAll(places, i => (double?)values.ElementAtOrDefault(i)));
                yield return
                [
                    .. values[..KeyColumns],
                    values.ElementAtOrDefault(currency) ?? Layout.Currency.Default,
                    .. PlanColumns.ResultValues(Planner.Plan(inputs)),
                ];
            }
        }
    }

    private static UInt128 Hash(ReadOnlySpan<object?> values) =>
        XxHash128.HashToUInt128(MemoryMarshal.AsBytes(string.Join('\0', values).AsSpan()));

    private bool IsActive(object?[] values) => values.ElementAtOrDefault(columns.IndexOf(Layout.Active)) is not false;
}
