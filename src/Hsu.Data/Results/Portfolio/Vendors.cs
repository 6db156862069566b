using Dapper;

namespace Hsu.Data.Results;

/// <summary>The portfolio by vendor. A name is exact, and may hold any character that PostgreSQL's text can.</summary>
public sealed class Vendors(Database database)
{
    private static readonly string[] Columns =
    [
        "vendor", "currency", "pairs", "total_cost", "savings", "savings_vs_batching_vendor", "savings_vs_current",
        "pairs_vs_current", "buyer_savings", "buyer_savings_vs_current",
    ];

    /// <summary>The totals of the vendors whose name holds each word, the one with most to gain first.</summary>
    public Task<List<Subtotal>> SearchAsync(string words, int limit, CancellationToken cancel)
    {
        var parameters = new DynamicParameters(new { limit });
        return database.QueryAsync<Subtotal>(
            $"{Matching(words, parameters)} {Subtotal.MostToGain} limit @limit", parameters, cancel);
    }

    /// <summary>The same totals, all of them, to download.</summary>
    public RowSet Rows(string words)
    {
        var parameters = new DynamicParameters();
        return database.Select(
            Columns, $"from ({Matching(words, parameters)}) totals {Subtotal.MostToGain}", parameters);
    }

    /// <summary>
    /// The vendors with these words that have pairs but no totals. Without words, only those with an exception, which
    /// spares reading every pair.
    /// </summary>
    public Task<List<string>> WithoutPlansAsync(string words, int limit, CancellationToken cancel)
    {
        var parameters = new DynamicParameters(new { limit });
        string pairs = words == "" ? "hsu_internal.exceptions join hsu.pairs using (pair_id)" : "hsu.pairs";
        return database.QueryAsync<string>(
            $"""
            select vendor from (select distinct vendor from {pairs} offset 0) known
            where {NameSearch.HasAll(["vendor"], words, parameters)}
            except select vendor from hsu_internal.vendor_totals where pairs > 0
            order by 1 limit @limit
            """,
            parameters,
            cancel);
    }

    /// <summary>The vendors that have a plan or an exception, by name.</summary>
    public Task<List<string>> NamesAsync(int limit, CancellationToken cancel) => database.QueryAsync<string>(
        """
        select vendor from hsu_internal.vendor_totals where pairs > 0
        union select vendor from hsu.pairs
              where pair_id = any(array(select pair_id from hsu_internal.exceptions limit 10000))
        order by 1 limit @limit
        """,
        new { limit },
        cancel);

    /// <summary>Whether any pair has this vendor, or had until it was deleted.</summary>
    public Task<bool> ExistsAsync(string vendor, CancellationToken cancel) => database.QueryFirstAsync<bool>(
        "select exists (select from hsu_internal.pair_names where vendor = @vendor)", new { vendor }, cancel);

    public Task<List<VendorTotal>> TotalsAsync(string vendor, CancellationToken cancel) =>
        database.QueryAsync<VendorTotal>(SqlFile.Read("sum_vendor"), new { vendor }, cancel);

    /// <summary>How many exceptions and warnings of each code the vendor's pairs have.</summary>
    public async Task<Dictionary<string, long>> CodesAsync(string vendor, CancellationToken cancel) =>
        (await database.QueryAsync<(string, long)>(
            """
            select code, count(*)
            from (select pair_id, code from hsu_internal.exceptions
                  union all select pair_id, code from hsu_internal.warnings) found
            join hsu_internal.pair_names using (pair_id)
            where vendor = @vendor group by code
            """,
            new { vendor },
            cancel)).ToDictionary();

    /// <summary>The vendor's plans that are not stale, by product and buyer.</summary>
    public Task<List<ProposalLine>> ProposalAsync(string vendor, int limit, CancellationToken cancel) =>
        database.QueryAsync<ProposalLine>(SqlFile.Read("propose_to_vendor"), new { vendor, limit }, cancel);

    /// <summary>How many of the vendor's plans are stale, and so in neither its totals nor its proposal.</summary>
    public Task<long> StalePlansAsync(string vendor, CancellationToken cancel) => database.QueryFirstAsync<long>(
        "select count(*) from hsu.current_plans where vendor = @vendor and is_stale", new { vendor }, cancel);

    private static string Matching(string words, DynamicParameters parameters) => $"""
        select vendor, {Subtotal.Sums} where {NameSearch.HasAll(["vendor"], words, parameters)}
        group by vendor, currency having sum(pairs) > 0
        """;
}
