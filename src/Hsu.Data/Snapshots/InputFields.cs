using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>
/// A pair's numbers on their way out of PostgreSQL. Even a null takes time to send, so those after the lead time, which
/// most pairs leave to the defaults, go as one array, or as one null.
/// </summary>
internal static class InputFields
{
    private static readonly int Single = InputColumn.LeadTimeDays.Index + 1;

    /// <summary>The select list, for <c>hsu.pairs</c> as p.</summary>
    public static string Sql { get; } = SelectList([.. InputColumn.All.Select(column => $"p.{column}::float8")]);

    public static PairInputs Read(ref CopyFields fields)
    {
        Span<double?> values = stackalloc double?[InputColumn.All.Count];
        Fill(values[..Single], ref fields);
        if (!fields.NextArray(out var rest))
        {
            return new PairInputs(values[..Single]);
        }

        Fill(values[Single..], ref rest);
        return new PairInputs(values);
    }

    private static void Fill(scoped Span<double?> values, ref CopyFields fields)
    {
        // A local copy stays in registers.
        var rest = fields;
        foreach (ref double? value in values)
        {
            value = rest.NextDouble();
        }

        fields = rest;
    }

    private static string SelectList(string[] columns)
    {
        string rest = string.Join(", ", columns[Single..]);
        return $"{string.Join(", ", columns[..Single])}, case when num_nonnulls({rest}) > 0 then array[{rest}] end";
    }
}
