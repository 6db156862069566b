using System.Data;

namespace Hsu.Data.Results;

/// <summary>The trucks of the lanes that have a row in <c>hsu.lanes</c>, and what is on them.</summary>
public sealed class TruckLoads(Database database)
{
    /// <summary>The most trucks that a page lists. For each one, a whole lane may have to be added up.</summary>
    public const int MostListed = 50;

    private const int MostLines = 200;

    private const string Columns = """
        t.vendor, t.buyer, t.currency, t.order_on, t.arrives_on, t.lines, t.value, t.truck_note, t.is_stale,
        (select min_truck_value from hsu_internal.lane_plans l
         where (l.vendor, l.buyer, l.currency) = (t.vendor, t.buyer, t.currency)) as min_truck_value
        """;

    private const string IsOnTruck = """
        vendor = @Vendor and buyer = @Buyer and currency = @Currency and arrives_on = @ArrivesOn
        """;

    // The trucks to be ordered first belong to the lanes whose next orders come first, so only those are added up.
    private const string NextToOrder = $"""
        with lanes as materialized (
            select vendor, buyer, currency from hsu_internal.schedules join hsu.pairs using (pair_id)
            where exists (select from hsu_internal.lane_plans) and is_in_lane and next_arrives_on - lead_days <= @by
              and (@vendor::text is null or vendor = @vendor)
            group by 1, 2, 3 order by min(next_arrives_on - lead_days), 1, 2, 3 limit @limit)
        select {Columns} from hsu.trucks t join lanes using (vendor, buyer, currency)
        where exists (select from lanes) and order_on <= @by
          and t.vendor = any(array(select vendor from lanes)) and t.buyer = any(array(select buyer from lanes))
        order by order_on, vendor, buyer, currency, arrives_on limit @limit
        """;

    /// <summary>
    /// The trucks with something to order by a day, earliest first. One more than <see cref="MostListed"/> means that
    /// there are more.
    /// </summary>
    /// <param name="vendor">Null for all vendors.</param>
    public async Task<List<Truck>> ToOrderAsync(string? vendor, DateOnly by, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        return await reading.QueryAsync<Truck>(NextToOrder, new { vendor, by, limit = MostListed + 1 }, cancel);
    }

    /// <summary>One truck with its first lines, those still to order first. Null where nothing arrives on it.</summary>
    public async Task<(Truck Truck, List<DeliveryLine> Lines)?> FindAsync(TruckName name, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var trucks = await reading.QueryAsync<Truck>(
            $"select {Columns} from hsu.trucks t where {IsOnTruck}", name, cancel);
        return trucks is not [var truck] ? null : (truck, await reading.QueryAsync<DeliveryLine>(
            $"""
            select {DeliveryLine.Columns} from hsu.delivery_schedule where {IsOnTruck}
            order by order_on, product, line_no limit {MostLines}
            """,
            name,
            cancel));
    }

    /// <summary>What is still to be ordered for a truck, with one row for each product. None awaits a run.</summary>
    public RowSet OrderFor(TruckName name) => database.Select(
        ["vendor", "buyer", "product", "order_on", "arrives_on", "qty", "deliveries", "value", "currency"],
        $"""
        from (select vendor, buyer, product, currency, order_on, arrives_on, sum(qty) as qty,
                     sum(deliveries)::bigint as deliveries, sum(value) as value
              from hsu.delivery_schedule where {IsOnTruck} and status = 'proposed' and not awaits_run
              group by 1, 2, 3, 4, 5, 6) line
        order by product
        """,
        name);
}
