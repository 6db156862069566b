using Hsu.Data.Results;
using static Hsu.Worker.Tests.Deliveries.Depot;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>What one vendor's exception or odd figure does to the rest of its item and its lane.</summary>
public sealed class TroubledVendorTests : DatabaseTest
{
    private const string BreakA = "update hsu.pairs set production_rate = 1 where vendor = 'A'";

    private const string RunsOut = "select runs_out_on from hsu.order_proposals where vendor = 'B'";

    [Fact]
    public async Task An_item_s_use_comes_from_its_current_plans_and_not_from_a_last_good_one()
    {
        long a = await AddBothAsync();
        await Db.ExecuteAsync(
            """
            insert into hsu.own_forecasts
            select 'bolt', 'buyer', generate_series('2026-03-01'::date, '2027-02-01', '1 month'), 1000
            """);
        await Db.ScheduleAsync();

        await Db.ExecuteAsync($"{BreakA}; update hsu.own_forecasts set qty = 6200");
        await Db.ScheduleAsync();

        // 3,000 units at 200 a day.
        Assert.Equal(["2026-03-17"], await Db.LinesAsync(RunsOut));
        var drawn = (await PairDeliveries.ReadAsync(Db.Database, a, default)).Projection!;
        Assert.Equal(200, drawn.Use.Over(Monday, 1), 1e-9);
    }

    [Theory]
    [InlineData("annual_demand = 100000", "2026-03-12")]
    [InlineData("demand_share = null", "2026-03-23")]
    public async Task A_last_good_plan_neither_sets_the_steady_use_nor_keeps_an_item_pooled(string change, string day)
    {
        await AddBothAsync();
        await Db.ScheduleAsync();

        await Db.ExecuteAsync($"{BreakA}; update hsu.pairs set {change}");
        await Db.ScheduleAsync();

        Assert.Equal([day], await Db.LinesAsync(RunsOut));
        Assert.NotEmpty(await Db.LinesAsync("select qty from hsu.delivery_schedule where vendor = 'B'"));
    }

    [Fact]
    public async Task An_exception_stops_no_truck_and_an_open_order_keeps_its_value_without_a_plan()
    {
        await Db.ExecuteAsync("insert into hsu.lanes (vendor, weekdays) values ('A', 'Mon')");
        await Db.CountAsync(await Db.AddPairAsync("bolt", Lead, vendor: "A"), 3000);
        await Db.OrderAsync(await Db.AddPairAsync("unused", Lead with { AnnualDemand = 0 }, vendor: "A"), "PO", 21, 5);
        await Db.ScheduleAsync();

        await Db.ExecuteAsync(BreakA);
        await Db.ScheduleAsync();

        Assert.Equal([false], await Db.QueryAsync<bool>("select distinct is_stale from hsu.trucks"));
        Assert.Equal(
            ["open false false 100", "proposed true false -"],
            await Db.LinesAsync(
                """
                select distinct status, is_stale, awaits_run, case when status = 'open' then value end
                from hsu.delivery_schedule order by 1
                """));
    }

    [Fact]
    public async Task Vendors_that_each_state_their_own_part_of_a_pooled_demand_are_doubted()
    {
        const string Warnings = "select vendor, code from hsu.plan_warnings order by 1";
        await AddBothAsync();
        await Db.ScheduleAsync();
        Assert.Empty(await Db.LinesAsync(Warnings));

        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 30000 where vendor = 'A'");
        await Db.ScheduleAsync();
        Assert.Equal(["A demand_differs", "B demand_differs"], await Db.LinesAsync(Warnings));

        await Db.ExecuteAsync("update hsu.pairs set demand_share = null");
        await Db.ScheduleAsync();
        Assert.Empty(await Db.LinesAsync(Warnings));
    }

    /// <summary>Vendors A and B with equal shares, and 3,000 units counted at B. Gives the id of A's pair.</summary>
    private async Task<long> AddBothAsync()
    {
        long a = await Db.AddPairAsync("bolt", Lead with { DemandShare = 1 }, vendor: "A");
        await Db.CountAsync(await Db.AddPairAsync("bolt", Lead with { DemandShare = 1 }, vendor: "B"), 3000);
        return a;
    }
}
