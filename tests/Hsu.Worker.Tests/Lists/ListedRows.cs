using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Lists;

/// <summary>A database with rows in the views of plans, written without a run.</summary>
internal static class ListedRows
{
    // Figures repeat, so that every sort has ties. Every 7th pair has no plan, and every 5th has an exception. A pair
    // has up to three warnings, and changes in up to three runs.
    private const string Fill = """
        insert into hsu.pairs (product, vendor, buyer)
        select case when i > @count * 0.55 then 'late ' else 'early ' end || i * 7919 % @count,
               'vendor ' || i % 3, 'buyer ' || i % 4
        from generate_series(1, @count) i;
        insert into hsu_internal.plans (
            pair_id, run_id, planned_at, fingerprint, deliveries, delivery_qty, batch_qty, delivery_interval_days,
            buyer_cost, vendor_cost, setup_and_order_cost, transport_cost, holding_cost, quality_cost, independent_qty,
            independent_buyer_cost, independent_vendor_cost, savings_vs_batching_vendor, defect_rate, defect_rate_sd,
            false_reject_rate, false_reject_rate_sd, false_accept_rate, quality_source, currency,
            reorder_point, current_cost, basis, is_new, unit_cost)
        select i, 1, now(), 0, i % 4, 1 + i / 10, 1 + i % 3, 1 + i % 6, i % 9 / 7.0, i % 2, 0, 0, 0, 0, 0, i % 8 / 3.0,
               0.1,
               i % 5, 0, 0, 0, 0, 0, 0, 'USD', nullif(i % 11, 0), nullif(i % 3, 0), nullif(i % 3, 0), i % 2 = 0,
               nullif(i % 5, 0)
        from generate_series(1, @count) i where i % 7 <> 0;
        insert into hsu_internal.exceptions (pair_id, run_id, fingerprint, code, message, since)
        select i, 1, 0, (array['no_demand', 'missing_value', 'invalid_value'])[1 + i % 3], 'message',
               now() - i % 4 * interval '1 day'
        from generate_series(5, @count, 5) i;
        insert into hsu_internal.warnings (pair_id, fingerprint, code, message)
        select i, 0, code, 'message'
        from generate_series(1, @count) i,
             (values (2, 'long_cover'), (3, 'quality_worse'), (4, 'fractional_qty')) c (step, code)
        where i % step = 0;
        insert into hsu_internal.order_changes
        select run, i, now(), 1, nullif(i % 4, 0), 10, nullif(i % 4, 0) * 5, null, null, 20, nullif(i % 4, 0) * 9, 'why'
        from generate_series(3, least(@count, 600), 3) i, (values (9), (10)) r (run);
        insert into hsu.stock (pair_id, counted_on, on_hand)
        select i, date '2026-06-01' + i % 2, i % 13 from generate_series(1, least(@count, 12000)) i;
        analyze hsu.pairs, hsu.stock, hsu_internal.plans, hsu_internal.exceptions, hsu_internal.warnings
        """;

    /// <summary>The views that it fills.</summary>
    public static ResultList[] Lists =>
        [ResultLists.Plans, ResultLists.Orders, ResultLists.Changes, ResultLists.Warnings, ResultLists.Exceptions];

    public static async Task<TestDatabase> CreateAsync(int count)
    {
        var db = await TestDatabase.CreateAsync();
        await db.ExecuteAsync(Fill, new { count });
        return db;
    }
}
