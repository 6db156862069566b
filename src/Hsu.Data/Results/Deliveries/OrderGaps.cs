namespace Hsu.Data.Results;

/// <summary>
/// The counted pairs for which <c>hsu.order_proposals</c> has no order. They are counted among the first
/// <see cref="MostLookedAt"/>, and only through views, which is all that a mere reader may see.
/// </summary>
/// <param name="AwaitRun">Their count or open orders were written after the run that scheduled them.</param>
/// <param name="LackLeadTime">Their plan has no reorder point.</param>
/// <param name="RunShort">The items that will run short. It is 0 for a reader with no right to the alerts.</param>
/// <param name="AreMore">There are more proposals than were looked at.</param>
public sealed record OrderGaps(long AwaitRun, long LackLeadTime, bool AreMore, long RunShort = 0)
{
    private const int MostLookedAt = 10_000;

    public static async Task<OrderGaps> ReadAsync(Database database, PairFilter names, CancellationToken cancel)
    {
        var (awaitRun, lackLeadTime, all, maySeeAlerts) = await database.QueryFirstAsync<(long, long, long, bool)>(
            $"""
            select count(*) filter (where is_stale and deliveries_due is null and reorder_point is not null),
                   count(*) filter (where reorder_point is null), count(*),
                   has_table_privilege('hsu.supply_alerts', 'select')
            from (select is_stale, deliveries_due, reorder_point from hsu.order_proposals
                  where {names.Condition} limit {MostLookedAt}) seen
            """,
            names,
            cancel);
        string shortages = $"select count(*) from hsu.supply_alerts where code = 'runs_short' and {names.Condition}";
        return new OrderGaps(
            awaitRun, lackLeadTime, all == MostLookedAt,
            maySeeAlerts ? await database.QueryFirstAsync<long>(shortages, names, cancel) : 0);
    }
}
