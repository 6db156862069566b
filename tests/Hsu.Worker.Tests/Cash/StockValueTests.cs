using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Pages.Portfolio;
using Hsu.Worker.Tests.Pages;
using Microsoft.Extensions.DependencyInjection;

namespace Hsu.Worker.Tests.Cash;

public sealed class StockValueTests : DatabaseTest
{
    private static readonly PairInputs Lead =
        Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 40, ServiceLevel = 0.95, UnitCost = 20 };

    [Fact]
    public async Task Each_plan_with_a_unit_cost_is_valued_and_follows_a_count_with_no_run()
    {
        await Db.AddPairAsync("lead", Lead);
        await Db.AddPairAsync("no price");
        await Db.AddPairAsync("waits", Paper.Example with { UnitCost = 20, BackorderCost = 10 });
        await Db.AddPairAsync("pooled", Lead with { DemandShare = 70 }, "first");
        await Db.AddPairAsync("pooled", Lead with { DemandShare = 30 }, "second");
        await Db.AddPairAsync("pooled", Lead, "retired");
        await Db.ExecuteAsync("update hsu.pairs set active = false where vendor = 'retired'");
        await Db.RunAsync();

        var lead = await RowAsync("lead");
        Assert.Equal(4, await Db.SingleAsync<long>("select count(*) from hsu.stock_values"));
        Assert.Equal(1_000_416.49, lead.Spend, 0.005);
        Assert.Equal(110_739.76, lead.Batch, 0.005);
        Assert.Equal(12_566.87, lead.Planned, 0.005);
        Assert.Equal((null, null), (lead.OnHand, lead.Change));
        Assert.Null((await RowAsync("pooled", "first")).OnHand);

        await CountAsync(("lead", "vendor", 3000), ("waits", "vendor", -50));
        await CountAsync(("pooled", "first", -100), ("pooled", "retired", 1100));

        Assert.Equal(12_566.87 - 60_000, (await RowAsync("lead")).Change!.Value, 0.005);
        var waiting = Planner.Plan(Paper.Example with { BackorderCost = 10 }).Plan;
        double accepted = waiting.Quality.AcceptRate * waiting.DeliveryQty;
        Assert.Equal(0, (await RowAsync("waits")).OnHand);
        Assert.Equal(
            20 * Math.Pow(accepted - waiting.MaxBackorderQty, 2) / (2 * accepted),
            (await RowAsync("waits")).Planned,
            1e-6);
        foreach (var (vendor, share) in new[] { ("first", 0.7), ("second", 0.3) })
        {
            var (size, safety) = await Db.SingleAsync<(double, double)>(
                "select delivery_qty, safety_stock from hsu.current_plans where vendor = @vendor", new { vendor });
            var row = await RowAsync("pooled", vendor);
            Assert.Equal(20 * 1000 * share, row.OnHand!.Value, 1e-6);
            Assert.Equal(20 * ((safety * share) + (waiting.Quality.AcceptRate * size / 2)), row.Planned, 1e-6);
            Assert.Equal(1_000_416.49 * share, row.Spend, 0.005);
        }
    }

    [Fact]
    public async Task No_figure_however_large_or_small_fails_the_view_or_its_totals()
    {
        double[] extremes = [double.Epsilon, 1e-300, 1e-71, 1e-69, 1, 1e140, double.MaxValue];
        await Db.AddPairAsync("first", Lead);
        await Db.RunAsync();
        await Db.ExecuteAsync(
            """
            create temp table cases as
            select 1 + row_number() over () as id, *
            from unnest(@extremes) price, unnest(@extremes) size, unnest(@extremes) other, unnest(@extremes) counted;
            insert into hsu.pairs (pair_id, product, vendor, buyer) overriding system value
            select id, id / 2, id % 2, 'buyer' from cases;
            insert into hsu.stock (pair_id, counted_on, on_hand)
            select id, current_date, counted * (case when id % 5 = 0 then -1 else 1 end) from cases;
            insert into hsu_internal.plans
            select (jsonb_populate_record(plan, jsonb_build_object(
                'pair_id', id, 'unit_cost', price, 'delivery_qty', size, 'batch_qty', size,
                'delivery_interval_days', other, 'safety_stock', other, 'defect_rate', least(other, 0.999999),
                'max_backorder_qty', case when id % 2 = 0 then least(size, other) end,
                'item_share', case when id % 3 = 0 then least(other, 1) end))).*
            from cases, hsu_internal.plans plan
            """,
            new { extremes });

        Assert.Equal(2402, (await Db.QueryAsync<object>("select * from hsu.stock_values")).Count);
        var total = Assert.Single((await CashTotals.ReadAsync(Db.Database, null, default)).Stock);
        Assert.True(double.IsFinite(total.AnnualSpend + total.PlannedStockValue + total.CashChange!.Value));
    }

    [Fact]
    public async Task The_pages_give_totals_that_equal_their_rows_with_the_buyers_part_and_that_of_defaults()
    {
        await Db.ExecuteAsync("insert into hsu.defaults (currency, input, value) values ('USD', 'setup_cost', 300)");
        await Db.AddPairAsync("bolt", Lead with { CurrentDeliveryQty = 2500 });
        await Db.AddPairAsync("nut", Lead with { SetupCost = null });
        await Db.AddPairAsync("uncounted", Lead, "another");
        await Db.AddPairAsync("screw", Lead with { UnitCost = 2 }, "another", currency: "EUR");
        await Db.RunAsync();
        await CountAsync(("bolt", "vendor", 100), ("nut", "vendor", 200), ("screw", "another", 1000));
        await using var site = await Site.StartAsync(Db);

        string overview = await TextAsync("/"), vendor = await TextAsync("/vendor?name=vendor");

        Assert.Matches(
            "Stock today 6,000.00 USD, on 2 counted of 3 plans Stock under the plans 25,133.7. USD.* 37,700.6. with " +
            ".* Cash that this ties up 19,133.7. USD.* Spend 3,001,249.4. USD.* " +
            "Stock today 2,000.00 EUR.* Cash that this frees 743.31 EUR",
            overview);
        Assert.Matches("Stock today 6,000.00 USD, on 2 plans .* ties up 19,133.7. USD.* Spend 2,000,832.9. ", vendor);
        Assert.Contains(
            $"{await Db.SingleAsync<double>(
                "select sum(cash_change) from hsu.stock_values where currency = 'USD'"):N2}",
            overview);
        Assert.Matches(
            "today's practice 2,527.39 USD a year, on 1 of 3 plans The buyer's own part: 3,183.54 Savings against " +
            "vendors who already batch 9,351.6. USD a year, on 3 plans The buyer's own part: 10,416.8. " +
            "3,117.22 rests on default costs, in 1 plan",
            overview);
        foreach (string view in new[] { "savings_by_vendor", "savings_trend" })
        {
            Assert.Equal((10_416.8m, 3183.54m), await Db.SingleAsync<(decimal, decimal)>(
                "select round(sum(buyer_savings)::numeric, 1), round(sum(buyer_savings_vs_current)::numeric, 2) " +
                $"from hsu.{view} where currency = 'USD'"));
        }

        Assert.Matches("The buyer gains 3,183.54 .* The vendor pays the buyer -1,919.85 ", vendor);
        Assert.Matches(@"bolt .* 110,739.76 USD .* 2,527.39 USD buyer 3,183.54 ", await TextAsync("/plans"));
        Assert.Matches(@"bolt .*\+10,566.87 .* nut .* uncounted .* screw .*-743.31", await TextAsync("/stock-values"));
        Assert.Contains("\"cash_change\":-743.31", await site.Http.GetStringAsync("/api/stock-values?product=screw"));

        using var hsu = new HsuCli(Db);
        Assert.Contains(
            "3,472.27 of either.\n  All of these savings rest on default costs.",
            (await hsu.RunAsync("run", "--product", "nut")).Exits(0).Output);
        await Db.ExecuteAsync("update hsu.pairs set current_delivery_qty = null");
        Assert.Contains(
            "Default costs are behind 1 plan, and 3,117.22 of the first saving.", (await hsu.RunAsync("run")).Output);

        // A large portfolio's sums come from the background, and say when they were made.
        var reader = site.Services.GetRequiredService<CashReader>();
        await Wait.UntilAsync(async () => await reader.OfAllAsync(long.MaxValue, default) is { AddedUpAt: not null });
        Assert.Equal(
            (await reader.OfAllAsync(0, default)).Totals!.Stock,
            (await reader.OfAllAsync(long.MaxValue, default)).Totals!.Stock);

        async Task<string> TextAsync(string path) => Form.TextOf(await site.Http.GetStringAsync(path));
    }

    private Task<(double Spend, double Batch, double? OnHand, double Planned, double? Change)> RowAsync(
        string product, string vendor = "vendor") => Db.SingleAsync<(double, double, double?, double, double?)>(
        "select annual_spend, batch_value, on_hand_value, planned_stock_value, cash_change from hsu.stock_values " +
        "where product = @product and vendor = @vendor",
        new { product, vendor });

    private Task<int> CountAsync(params (string Product, string Vendor, double OnHand)[] counts) => Db.ExecuteAsync(
        "insert into hsu.stock (pair_id, counted_on, on_hand) select pair_id, date '2026-06-30', @OnHand " +
        "from hsu.pairs where product = @Product and vendor = @Vendor",
        counts.Select(count => new { count.Product, count.Vendor, count.OnHand }));
}
