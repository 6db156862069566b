using Dapper;

namespace Hsu.Data.Results;

/// <summary>
/// A row's place in a view: the values of its key, parted by commas, such as <c>17</c> or <c>17,long_cover</c>. With
/// fewer values than the key has columns, it stands for all rows that begin with them.
/// </summary>
public sealed record RowKey
{
    private readonly string text;

    private RowKey(IEnumerable<string> values) =>
        text = string.Join(',', values.Select(value => value.Replace("%", "%25").Replace(",", "%2C")));

    public static RowKey Of(ListView view, IReadOnlyDictionary<string, object?> row) =>
        new(view.Key.Select(column => KeyColumn.Print(row[column.Name])));

    /// <summary>Null where the text is no key of this view.</summary>
    public static RowKey? Parse(ListView view, string text)
    {
        string?[] values = [.. Split(text).Select((value, i) => view.Key.ElementAtOrDefault(i)?.Read(value))];
        return values.Contains(null) ? null : new RowKey(values.OfType<string>());
    }

    public override string ToString() => text;

    /// <summary>A SQL condition that compares a row's key with this one, whose values it adds as parameters.</summary>
    internal string Compared(ListView view, string comparison, DynamicParameters parameters)
    {
        List<string> columns = [], values = [];
        foreach (var (column, value) in view.Key.Zip(Split(text)))
        {
            parameters.Add($"key_{column.Name}", value);
            columns.Add(column.Name);
            values.Add($"@key_{column.Name}::{column.SqlType}");
        }

        // The condition on the first column alone is the one that an index on it can serve.
        return $"{columns[0]} {comparison.TrimEnd('=')}= {values[0]} " +
            $"and ({string.Join(", ", columns)}) {comparison} ({string.Join(", ", values)})";
    }

    private static IEnumerable<string> Split(string text) =>
        text.Split(',').Select(value => value.Replace("%2C", ",").Replace("%25", "%"));
}
