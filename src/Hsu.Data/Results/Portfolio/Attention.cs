using System.Data;
using Dapper;
using Hsu.Data.Connections;

namespace Hsu.Data.Results;

/// <summary>The counts of what needs a planner.</summary>
/// <param name="OrdersDue">It stops just above <see cref="ViewTable.MostCounted"/>.</param>
/// <param name="HasMoreStock">There are more counts than were looked at, so more orders may be due.</param>
/// <param name="Exceptions">Those that need mending, which the pairs with no demand do not.</param>
public sealed record Attention(
    bool HasPairs,
    bool HasStock,
    long OrdersDue,
    bool HasMoreStock,
    long Warnings,
    long Exceptions,
    long NoDemand,
    long StalePlans)
{
    /// <summary>A proposal is computed when it is read, and this many take about a third of a second.</summary>
    private const int MostProposals = 250_000;

    private static readonly string Counts = $"""
        select exists (select from hsu.pairs) as has_pairs, exists (select from hsu.stock) as has_stock,
               (select count(*)
                from (select from (select order_on from hsu_internal.next_orders where not_before <= @today
                                   order by pair_id limit {MostProposals}) seen
                      where order_on <= @today limit {ViewTable.MostCounted + 1}) due) as orders_due,
               exists (select from hsu.stock offset {MostProposals}) as has_more_stock,
               (select count(*) from hsu_internal.warnings) as warnings,
               (select count(*) from hsu_internal.exceptions where code <> @folded) as exceptions,
               (select count(*) from hsu_internal.exceptions where code = @folded) as no_demand,
               (select count(*) from hsu_internal.exceptions join hsu_internal.plans using (pair_id)) as stale_plans
        """;

    internal static async Task<Attention> ReadAsync(BulkConnection reading, DateOnly today, CancellationToken cancel)
    {
        var parameters = new DynamicParameters(new { folded = Views.Exceptions.Folded });
        parameters.Add("today", today, DbType.Date);
        return (await reading.QueryAsync<Attention>(Counts, parameters, cancel))[0];
    }
}
