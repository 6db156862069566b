namespace Hsu.Data.Importing;

/// <summary>A change that someone made within <see cref="Days"/> to the stored row of a file's line.</summary>
/// <param name="Column">Null where only the row as a whole is known to have been set.</param>
/// <param name="At">In UTC.</param>
public sealed record RecentEdit(long Line, string? Column, string By, DateTime At)
{
    public const int Days = 14;

    /// <param name="sql">Gives the four parts, and takes <c>@lines</c> and <c>@days</c>.</param>
    internal static async Task<List<RecentEdit>> ReadAsync(Staging staging, string sql, long[] lines) =>
        (await staging.Transaction.QueryAsync<(long Line, string? Column, string By, DateTime At)>(
            sql, new { lines, days = Days }, staging.Cancel))
        .ConvertAll(row => new RecentEdit(row.Line, row.Column, row.By, row.At));
}
