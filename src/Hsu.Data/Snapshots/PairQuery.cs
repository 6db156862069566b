using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>The two forms of <c>read_pairs.sql</c>, each with the settings that give it a good query plan.</summary>
internal static class PairQuery
{
    /// <summary>Takes back <see cref="Settings"/>.</summary>
    public const string ResetSettings = """
        set local enable_seqscan to default; set local enable_nestloop to default;
        set local enable_bitmapscan to default; set local enable_hashjoin to default
        """;

    // The run fills tables while it reads them. PostgreSQL would scan one that it knows as empty once for each pair.
    private const string ByIndex = "set local enable_seqscan = off; set local enable_nestloop = off";

    // Nor can it know how many pairs are selected. With these it looks each up by key, and merges as it goes.
    private const string ByKey = $"{ByIndex}; set local enable_bitmapscan = off; set local enable_hashjoin = off";

    private const string IsSelected = "pair_id = any(array(select pair_id from due))";

    // As a difference, so that PostgreSQL goes by pair and not by the index of dates.
    private const string IsInWindow =
        "(select as_of from dates) - inspected_on between 0 and (select days - 1 from dates)";

    /// <param name="all">Every pair, and not only those that the snapshot has selected.</param>
    public static string Settings(bool all) => all ? ByIndex : ByKey;

    /// <param name="keepsByDefault">Whether a default sets <see cref="InputColumn.ChangeThreshold"/>.</param>
    public static string Copy(bool all, bool keepsByDefault)
    {
        string sql = SqlFile.Read("read_pairs")
            .Replace("{pairs}", all ? "table hsu.pairs" : SqlFile.Read("due_pairs_with_lots"))
            .Replace("{lots of all pairs}", all ? SqlFile.Read("lots_of_all_pairs") : "")
            .Replace("{inputs}", InputFields.Sql)
            .Replace("{lot sums}", LotSums.Sql)
            .Replace("{is read}", all ? "true" : IsSelected)
            .Replace("{is in window}", IsInWindow)
            .Replace("{may be kept}", keepsByDefault ? "v.fingerprint is not null" : "p.change_threshold > 0");
        return $"copy ({sql}) to stdout (format binary)";
    }
}
