namespace Hsu.Worker.Tests.Manual;

public sealed class DashboardTests : DatabaseTest
{
    [Fact]
    public async Task The_queries_answer_as_written()
    {
        foreach (string product in (string[])["paper-example", "broken", "retired", "steady"])
        {
            await Db.AddPairAsync(product);
        }

        await Db.RunAsync();
        await Db.ExecuteAsync(
            """
            update hsu_internal.plans set planned_at = '2026-03-01 02:00+00';
            update hsu_internal.runs set started_at = '2026-03-01 02:00+00', finished_at = '2026-03-01 02:01+00';
            update hsu.pairs set freight_cost = 5 where product = 'paper-example';
            update hsu.pairs set setup_cost = null where product = 'broken';
            update hsu.pairs set active = false where product = 'retired'
            """);
        await Db.AddPairAsync(
            "added", Paper.Example with { CurrentDeliveryQty = 2500, LeadTimeDays = 3, UnitCost = 2 }, "other",
            currency: "EUR");
        await Db.ExecuteAsync(
            """
            insert into hsu.stock (pair_id, on_hand) values (5, 0), (4, 1e6);
            insert into hsu.defaults (vendor, input, value) values ('other', 'max_batch_days', 365);
            insert into hsu_internal.warnings values (4, 1, 'quality_worse', 'planted')
            """);
        await Db.RunAsync();

        string[] queries = ManualPage.Sql("dashboards.md");
        Assert.Equal(11, queries.Length);
        Assert.Equal(
            [("other", 1, 1, 2527, 7328), ("vendor", 2, 0, null, 16_652)],
            (await Db.QueryAsync<(string Vendor, string, int Pairs, int Known, double? Today, double, double Paper)>(
                queries[0]))
                .Select(row => (row.Vendor, row.Pairs, row.Known, Whole(row.Today), Whole(row.Paper))));
        Assert.Equal(
            [("USD", 4, 29_311), ("EUR", 1, 7328), ("USD", 2, 16_652)],
            (await Db.QueryAsync<(object, string Currency, int Pairs, int, double?, double, double Paper)>(
                queries[1]))
                .Select(row => (row.Currency, row.Pairs, Whole(row.Paper))));
        Assert.Equal(
            [
                ("added", "other", "buyer", "added", null, 7), ("paper-example", "vendor", "buyer", "changed", 7, 16),
                ("retired", "vendor", "buyer", "withdrawn", 7, null),
            ],
            await Db.QueryAsync<(string, string, string, string, int?, int?)>(queries[4]));
        Assert.Equal("added", (await Db.SingleAsync<(object, string, string Product)>(queries[5])).Product);
        Assert.Equal(
            [("other", 190_546, 26_031), ("vendor", 381_091, 52_062)],
            (await Db.QueryAsync<(string Vendor, string, int, double All, double Screening)>(queries[7]))
                .Select(row => (row.Vendor, Whole(row.All), Whole(row.Screening))));
        Assert.Equal(("vendor", "USD", 1), await Db.SingleAsync<(string, string, int)>(queries[8]));
        var (deliveries, quantity) = await Db.SingleAsync<(int, double)>(queries[6]);
        Assert.Equal((7, 791), (deliveries, Whole(quantity)));
        Assert.Equal(
            ("broken", "vendor", "buyer", "missing_value"),
            await Db.SingleAsync<(string, string, string, string)>(queries[9]));
        Assert.Equal("added", await Db.SingleAsync<string>(queries[10]));
        var cash = await Db.SingleAsync<(string Vendor, string, double Today, double Change)>(queries[2]);
        Assert.Equal(("other", 0, 760), (cash.Vendor, cash.Today, Whole(cash.Change)));

        await Db.ExecuteAsync("insert into hsu.lanes (currency, truck_cost, every_weeks) values ('EUR', 9, 5)");
        await Db.RunAsync();
        var lane = await Db.SingleAsync<(string Vendor, string, string, double Trucks, double Gain)>(queries[3]);
        Assert.Equal(("other", 365.0 / 35, true), (lane.Vendor, lane.Trucks, lane.Gain < 0));
    }

    private static int? Whole(double? figure) => figure is { } known ? (int)Math.Round(known) : null;
}
