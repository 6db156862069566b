namespace Hsu.Worker.Tests.Manual;

public sealed class DashboardTests : DatabaseTest
{
    [Fact]
    public async Task The_five_queries_answer_as_written()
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
        await Db.AddPairAsync("added", vendor: "other", currency: "EUR");
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu_internal.runs set trigger = 'schedule'");

        string[] queries = ManualPage.Sql("dashboards.md");
        Assert.Equal(5, queries.Length);
        Assert.Equal(
            [("other", "EUR", 1, 7328), ("vendor", "USD", 2, 16_652)],
            (await Db.QueryAsync<(string Vendor, string Currency, int Pairs, double Savings)>(queries[0]))
                .Select(row => (row.Vendor, row.Currency, row.Pairs, Whole(row.Savings))));
        Assert.Equal(
            [("USD", 29_311), ("EUR", 7328), ("USD", 16_652)],
            (await Db.QueryAsync<(object, string Currency, double Savings)>(queries[1]))
                .Select(row => (row.Currency, Whole(row.Savings))));
        Assert.Equal(
            [
                ("added", "other", "buyer", null, 7), ("paper-example", "vendor", "buyer", 7, 16),
                ("retired", "vendor", "buyer", 7, null),
            ],
            await Db.QueryAsync<(string, string, string, int?, int?)>(queries[2]));
        var (deliveries, quantity) = await Db.SingleAsync<(int, double)>(queries[3]);
        Assert.Equal((7, 791), (deliveries, Whole(quantity)));
        Assert.Equal(
            ("broken", "vendor", "buyer", "missing_value"),
            await Db.SingleAsync<(string, string, string, string)>(queries[4]));
    }

    private static int Whole(double figure) => (int)Math.Round(figure);
}
