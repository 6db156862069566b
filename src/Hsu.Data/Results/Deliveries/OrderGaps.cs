using System.Data;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>
/// What <c>hsu.order_proposals</c> has no order for. Each count stops at <see cref="MostCounted"/>, and is 0 for a
/// reader who has no right to see it.
/// </summary>
/// <param name="AwaitRun">Pairs whose count or open orders were written after the run that scheduled them.</param>
/// <param name="LackLeadTime">Counted pairs whose plan has no reorder point.</param>
/// <param name="IsSample">Those two were counted among only the first proposals.</param>
/// <param name="RunShort">Items that will run short.</param>
/// <param name="LackCount">Pairs with a plan and no count, at a buyer who counts others.</param>
/// <param name="LackPlan">Counted pairs that have an exception, and no earlier plan to order by.</param>
public sealed record OrderGaps(
    long AwaitRun, long LackLeadTime, bool IsSample, long RunShort, long LackCount, long LackPlan)
{
    public const int MostCounted = 5_000;

    private const string Rights = """
        select has_table_privilege('hsu.supply_alerts', 'select'),
               has_table_privilege('hsu.stock', 'select') and has_table_privilege('hsu.plan_exceptions', 'select')
                   and has_table_privilege('hsu.current_plans', 'select')
        """;

    private const string Unplanned = """
        hsu.plan_exceptions e join hsu.stock s using (pair_id)
        where code <> 'no_demand' and not exists (select from hsu.current_plans p where p.pair_id = e.pair_id)
        """;

    public static async Task<OrderGaps> ReadAsync(Database database, PairFilter names, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var (awaitRun, lackLeadTime, all) = (await reading.QueryAsync<(long, long, long)>(
            $"""
            select count(*) filter (where is_stale and deliveries_due is null and reorder_point is not null),
                   count(*) filter (where reorder_point is null), count(*)
            from (select is_stale, deliveries_due, reorder_point from hsu.order_proposals
                  where {names.Condition} limit {MostCounted}) seen
            """,
            names,
            cancel))[0];
        var (seesAlerts, seesCounts) = (await reading.QueryAsync<(bool, bool)>(Rights, null, cancel))[0];
        return new OrderGaps(
            awaitRun, lackLeadTime, all == MostCounted,
            seesAlerts ? await CountAsync($"hsu.supply_alerts where code = '{AlertCode.RunsShort}'") : 0,
            seesAlerts ? await CountAsync($"hsu.supply_alerts where code = '{AlertCode.NoCount}'") : 0,
            seesCounts ? await CountAsync(Unplanned) : 0);

        Task<long> CountAsync(string rows) => reading.ScalarAsync<long>(
            $"select count(*) from (select from {rows} and {names.Condition} limit {MostCounted}) seen", names, cancel);
    }
}
