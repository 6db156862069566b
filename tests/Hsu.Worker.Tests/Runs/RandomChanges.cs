namespace Hsu.Worker.Tests.Runs;

/// <summary>Statements that change anything a plan can rest on, for a portfolio of 40 pairs.</summary>
internal sealed class RandomChanges(Random random)
{
    private int serial;

    private string Some => $"pair_id % 7 = {random.Next(7)}";

    private string Vendor => Pick("'Vendor 0'", "'Vendor 1'", "'Vendor 2'");

    private string Buyer => $"'Site {random.Next(3)}'";

    /// <summary>A product and a buyer. Part 4 has no pair, at first.</summary>
    private string Item => $"'Part {random.Next(5)}', {Buyer}";

    private string Day => $"date '{InProcess.Today:O}' + {Pick("-366", "-360", "-95", "-88", "-3", "0", "4")}";

    private string Soon => $"date '{InProcess.Today:O}' + {random.Next(-8, 25)}";

    /// <summary>Weekly lots whose rejects step up at the end. With 256 units, sums are exact in any order.</summary>
    public string AddLots() => $"""
        insert into hsu.inspections
        select pair_id, '{++serial}-' || n, {Day} - 7 * n, 256,
               {random.Next(3)} + pair_id % 5 + n % 3 + 30 * (n < 6)::integer
        from hsu.pairs, generate_series(0, {Pick("0", "2", "30")}) n where {Some}
        """;

    public string Next() => random.Next(19) switch
    {
        0 or 1 => $"update hsu.pairs set freight_cost = {Pick("5", "25", "61", "null")} where {Some}",
        2 => $"update hsu.pairs set annual_demand = {Pick("0", "900", "1000", "1010", "null")} where {Some}",
        3 => $"update hsu.pairs set active = not active where {Some}",
        4 => $"update hsu.pairs set vendor = {Vendor}, product = product || {++serial} || '-' || pair_id where {Some}",
        5 => $"update hsu.pairs set {Pick(Optional)} where {Some}",
        6 => $"delete from hsu.inspections where {Some}",
        7 => $"delete from hsu.pairs where pair_id = {random.Next(40)} " +
            "and pair_id not in (select pair_id from hsu.inspections)",
        8 => $"""
            insert into hsu.pairs (product, vendor, buyer, annual_demand, production_rate, screening_rate, setup_cost,
                order_cost, vendor_holding_cost, buyer_holding_cost, inspection_cost, defect_cost, false_reject_cost,
                buyer_post_sale_cost, vendor_post_sale_cost, freight_cost)
            values ('new {++serial}', {Vendor}, 'Site 1', 800, 4000, 9000, 300, 100, 2, 5, 1, 1, 1, 1, 1,
                {Pick("9", "null")})
            """,
        9 or 10 => AddLots(),
        11 => $"update hsu.inspections set {Pick("rejected_qty = 1", "inspected_on = inspected_on - 30")} where {Some}",
        12 or 13 => $"""
            insert into hsu.defaults values ({Pick("null", Vendor, Vendor)}, {Pick("null", "'Site 1'")}, {Pick(Rules)})
            on conflict (vendor, buyer, currency, input) do update set value = defaults.value / 2
            """,
        14 => $"delete from hsu.defaults where vendor is not distinct from {Pick("null", Vendor)}",
        15 or 16 => $"""
            insert into hsu.pins (pair_id, deliveries, delivery_qty, until)
            select pair_id, {Pick("3, null", "null, 500", "2, 40", "20000, null")}, {Pick("null", Day)}
            from hsu.pairs where {Some}
            on conflict (pair_id) do update set delivery_qty = 700
            """,
        17 => $"delete from hsu.pins where {Some}",
        _ => $"truncate hsu.{Pick("inspections", "pins", "defaults")}",
    };

    /// <summary>A change of usage, own forecasts, shares, lanes or the days on which lots were ordered.</summary>
    public string NextOfGroups() => random.Next(15) switch
    {
        0 or 1 or 2 => $"""
            insert into hsu.usage
            select {Item}, {Day} - 30 * n, {Pick("1", "1", "30")}, {random.Next(90)} + n * n % 17 - 5
            from generate_series(0, {Pick("0", "3", "20")}) n
            on conflict (product, buyer, used_on) do update set qty = excluded.qty
            """,
        3 => $"update hsu.usage set {Pick("qty = qty + 9", "qty = qty", "days = 7")} where (product, buyer) = ({Item})",
        4 => $"delete from hsu.usage where buyer = {Buyer} and used_on > {Day}",
        5 => $"""
            insert into hsu.own_forecasts
            select {Item}, date_trunc('month', {Day} + {Pick("0", "40", "370")}), {random.Next(200)}
            on conflict (product, buyer, month) do update set qty = excluded.qty
            """,
        6 => $"delete from hsu.{Pick("own_forecasts", "usage", "lanes")} where buyer = {Buyer}",
        7 => $"update hsu.pairs set demand_share = {Pick("70", "30", "0", "null", "null", "-1")} where {Some}",
        8 => $"""
            update hsu.pairs p set (product, vendor, buyer) = (m.product, m.vendor, m.buyer)
            from (select {Item}, {Pick(Vendor, "'Vendor 9'")}) m (product, buyer, vendor)
            where pair_id = {random.Next(40)}
              and (m.product, m.vendor, m.buyer) not in (select product, vendor, buyer from hsu.pairs)
            """,
        9 or 10 or 11 => $"""
            insert into hsu.lanes
            values ({Pick("null", Vendor, Vendor)}, {Pick("null", Buyer)}, 'USD', {Pick("'Tue'", "'Mon,Thu'")},
                    {Pick("50", "400", "null")}, {Pick("null", "null", "3")})
            on conflict (vendor, buyer, currency) do update set truck_cost = excluded.truck_cost
            """,
        12 => $"update hsu.inspections set ordered_on = inspected_on - length(lot_ref) * {random.Next(9)} where {Some}",
        13 => $"""
            insert into hsu.defaults (vendor, input, value) values ({Vendor}, 'demand_share', 40)
            on conflict (vendor, buyer, currency, input) do update set value = defaults.value / 2
            """,
        _ => Pick(
            $"truncate hsu.{Pick("usage", "own_forecasts", "lanes")}",
            $"update hsu.pairs set unit_cost = {++serial} where {Some}"),
    };

    /// <summary>A change of what only the delivery schedule rests on.</summary>
    public string NextOfSupply() => random.Next(7) switch
    {
        0 or 1 => $"""
            insert into hsu.stock (pair_id, counted_on, on_hand, on_order, uncalled_qty)
            select pair_id, {Soon} - 25, {random.Next(400) - 20}, {Pick("0", "150")}, {Pick("null", "300")}
            from hsu.pairs where {Some}
            on conflict (pair_id) do update set on_hand = excluded.on_hand
            """,
        2 or 3 => $"""
            insert into hsu.open_orders
            select pair_id, 'PO {++serial}', {Soon}, {random.Next(1, 500)} from hsu.pairs where {Some}
            """,
        4 => $"""
            insert into hsu.closed_days
            select {Pick("null", Vendor)}, {Pick("null", Buyer)}, day, day + {random.Next(15)}
            from (select {Soon}) first (day) on conflict do nothing
            """,
        5 => $"delete from hsu.{Pick("stock", "open_orders")} where {Some}",
        _ => Pick("delete from hsu.closed_days", "update hsu.lanes set min_truck_value = 9000"),
    };

    /// <summary>A command with its standard input: a load, the undoing of the last load, or a rename.</summary>
    public (string[] Arguments, string File) NextCommand()
    {
        string product = $"Part {random.Next(4)}", buyer = $"Site {random.Next(3)}";
        string vendor = $"Vendor {random.Next(3)}";
        var months = Enumerable.Range(1, 9).Select(back => new DateOnly(2026, 6, 9).AddMonths(-back));
        return random.Next(9) switch
        {
            0 => Import(
                "usage",
                ["product,buyer,used_on,qty", .. months.Select(day => $"{product},{buyer},{day:O},{random.Next(99)}")]),
            1 => Import(
                "pairs", "product,vendor,buyer,demand_share", $"{product},{vendor},{buyer},{random.Next(1, 9)}"),
            2 => Import("lanes", "vendor,currency,truck_cost", $"{vendor},USD,{random.Next(900)}"),
            3 => Import("own-forecasts", "product,buyer,month,qty", $"{product},{buyer},2026-08-01,{random.Next(900)}"),
            4 or 5 or 6 => (["undo"], ""),
            _ => (["rename", .. Pick(
                "product,Part 3,Part 4", "product,Part 4,Part 3", "vendor,Vendor 2,Vendor 8",
                "vendor,Vendor 8,Vendor 2", "buyer,Site 2,Site 8", "buyer,Site 8,Site 2").Split(',')], ""),
        };

        static (string[], string) Import(string table, params string[] lines) =>
            (["import", table, "-"], string.Join('\n', lines));
    }

    private string[] Optional =>
    [
        "currency = 'EUR'", "currency = 'USD'", $"quality_since = {Day}", "quality_since = null", "defect_rate = null",
        "change_threshold = 0.05", "current_delivery_qty = 2000", "max_delivery_qty = 100", "lead_time_days = 400",
        "inspection_cost = 1e30", "inspection_cost = 1",
    ];

    private static string[] Rules =>
    [
        "'USD', 'freight_cost', 40, null", "null, 'freight_cost', 0.01, 'annual_demand'",
        "null, 'max_batch_days', 90, null", "null, 'change_threshold', 0.02, null", "null, 'annual_demand', 700, null",
    ];

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
