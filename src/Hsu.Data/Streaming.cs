using System.Data;
using System.Runtime.CompilerServices;

namespace Hsu.Data;

internal static class Streaming
{
    /// <summary>The rows of a query, which runs only once they are asked for.</summary>
    /// <param name="rest">The statement after its select list.</param>
    public static RowSet Select(this Database database, IReadOnlyList<string> columns, string rest, object values) =>
        new(columns, StreamAsync(database, $"select {string.Join(", ", columns)} {rest}", values));

    private static async IAsyncEnumerable<object?[]> StreamAsync(
        Database database, string sql, object parameters, [EnumeratorCancellation] CancellationToken cancel = default)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        await foreach (object?[] row in reading.StreamAsync(sql, parameters, cancel))
        {
            yield return row;
        }
    }
}
