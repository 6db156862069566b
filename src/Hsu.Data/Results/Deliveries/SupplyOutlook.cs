using System.Data;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>What the delivery schedule has to say on the overview.</summary>
/// <param name="Shortages">The first items to run short, by date and then by value.</param>
/// <param name="Counts">The alerts of each code.</param>
/// <param name="AsOf">The first day of the oldest part of the schedule. Null where nothing has been scheduled.</param>
/// <param name="AwaitsRun">Counts or open orders have been written since.</param>
public sealed record SupplyOutlook(
    IReadOnlyList<AlertLine> Shortages, IReadOnlyDictionary<string, long> Counts, DateOnly? AsOf, bool AwaitsRun)
{
    private const int MostShown = 8;

    // A sample is enough for a hint, since counts are loaded by the thousand. Each stale row says so by itself.
    private const string Changed = """
        select exists (select from (select * from hsu_internal.schedules limit 5000) d
                       where digest <> hsu_internal.item_digest(pair_id, is_pooled))
            or exists (select from (select pair_id from hsu_internal.supply_digests limit 5000) g
                       join hsu_internal.plans using (pair_id)
                       where not exists (select from hsu_internal.schedules d where d.pair_id = g.pair_id))
        """;

    private const string MayReadTables = """
        select bool_and(has_table_privilege(oid, 'select')) from pg_class
        where relnamespace = 'hsu_internal'::regnamespace and relname in ('schedules', 'plans', 'supply_digests')
        """;

    private static readonly string FirstShortages = $"""
        select {AlertLine.Columns}
        from (select * from hsu_internal.alerts where code = '{AlertCode.RunsShort}'
              order by {Views.Alerts.Order} limit {MostShown}) a
        join hsu_internal.pair_names using (pair_id)
        order by {Views.Alerts.Order}
        """;

    /// <summary><see cref="AwaitsRun"/> alone. It is false for a reader who may see only the views.</summary>
    public static async Task<bool> AwaitsRunAsync(Database database, CancellationToken cancel) =>
        await database.QueryFirstAsync<bool>(MayReadTables, null, cancel)
        && await database.QueryFirstAsync<bool>(Changed, null, cancel);

    public static async Task<SupplyOutlook> ReadAsync(Database database, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var counts = await reading.QueryAsync<(string, long)>(
            "select code, count(*) from hsu_internal.alerts group by code", null, cancel);
        return new SupplyOutlook(
            await reading.QueryAsync<AlertLine>(FirstShortages, null, cancel),
            counts.ToDictionary(),
            (await reading.QueryAsync<DateOnly?>(
                "select min(as_of) from (select as_of from hsu_internal.schedules limit 5000) d", null, cancel))[0],
            await reading.ScalarAsync<bool>(Changed, null, cancel));
    }
}
