using Hsu.Data;
using static Hsu.Worker.Tests.Deliveries.Depot;

namespace Hsu.Worker.Tests.Deliveries;

public sealed class PublishedScheduleTests : DatabaseTest
{
    private const string Proposals =
        "select vendor, order_on, deliveries_due, round(order_qty), is_stale from hsu.order_proposals order by pair_id";

    private const string Alerts =
        "select product, code, on_date, round(qty::numeric, 2), order_ref from hsu.supply_alerts order by 1, 2";

    [Fact]
    public async Task A_run_publishes_the_worked_values()
    {
        long bolt = await Db.AddPairAsync("bolt", Lead), nut = await Db.AddPairAsync("nut", Lead);
        await Db.CountAsync(bolt, 3000);
        await Db.CountAsync(nut, 500);
        await Db.OrderAsync(nut, "PO 7", dueIn: 10, 3164);

        Assert.Equal(1, (await Db.ScheduleAsync(settings: "Hsu:HorizonDays=44")).ItemsShort);

        const string Columns =
            "status, order_ref, order_on, arrives_on, round(qty) qty, round(value), batch_no, start_batch_on";
        var bolts = await Db.LinesAsync(
            $"select {Columns} from hsu.delivery_schedule where product = 'bolt' order by line_no");
        Assert.Equal(8, bolts.Count);
        Assert.Equal("proposed - 2026-03-08 2026-03-22 791 15820 1 2026-03-06", bolts[0]);
        Assert.Equal("proposed - 2026-04-15 2026-04-29 791 15820 2 2026-04-13", bolts[7]);
        Assert.Equal(
            ["open PO 7 - 2026-03-12 3164 63280 - -", "proposed - 2026-03-12 2026-03-26 791 15820 1 2026-03-10"],
            await Db.LinesAsync(
                $"select {Columns} from hsu.delivery_schedule where product = 'nut' order by line_no limit 2"));
        Assert.Equal(["nut runs_short 2026-03-05 870.43 PO 7"], await Db.LinesAsync(Alerts));
        Assert.Equal(
            ["vendor 2026-03-08 1 791 false", "vendor 2026-03-12 1 791 false"], await Db.LinesAsync(Proposals));
    }

    [Fact]
    public async Task A_proposal_is_withheld_from_any_change_of_its_count_or_open_orders_until_the_next_run()
    {
        const string Withheld = "vendor - - - true";
        long id = await Db.AddPairAsync("bolt", Lead);
        await Db.CountAsync(id, 3000);
        await Db.ScheduleAsync();

        // A plain pair's proposal follows its count, and only the schedule waits.
        await Db.CountAsync(id, 2200);
        Assert.Equal(["vendor 2026-03-02 1 791 false"], await Db.LinesAsync(Proposals));
        Assert.Equal([true], await Db.QueryAsync<bool>("select distinct is_stale from hsu.delivery_schedule"));

        foreach (string change in (string[])
            [
                $"insert into hsu.open_orders values ({id}, 'A', '2026-03-16', 791)",
                "update hsu.open_orders set due_on = due_on + 1",
                "update hsu.stock set on_hand = 0",
                "truncate hsu.open_orders",
                "update hsu.stock set uncalled_qty = 100",
            ])
        {
            await Db.ExecuteAsync(change);
            Assert.Equal([Withheld], await Db.LinesAsync(Proposals));
            await Db.ScheduleAsync();
            Assert.EndsWith("false", Assert.Single(await Db.LinesAsync(Proposals)));
            Assert.Equal([false], await Db.QueryAsync<bool>("select distinct is_stale from hsu.trucks"));
        }
    }

    [Fact]
    public async Task An_order_that_is_written_during_the_run_and_committed_after_it_is_not_missed()
    {
        long id = await Db.AddPairAsync("bolt", Lead);
        await Db.CountAsync(id, 2200);
        await Db.OrderAsync(id, "A", 5, 1);
        await using var slow = await Db.Database.OpenAsync();
        await Dapper.SqlMapper.ExecuteAsync(
            slow, $"begin; insert into hsu.open_orders values ({id}, 'B', '2026-03-16', 791)");

        await Db.ScheduleAsync();
        await Dapper.SqlMapper.ExecuteAsync(slow, "commit work");

        Assert.Equal(["vendor - - - true"], await Db.LinesAsync(Proposals));
    }

    [Fact]
    public async Task Vendors_share_one_stock_and_a_count_at_one_withholds_the_other_s_proposal()
    {
        long a = await Db.AddPairAsync("bolt", Lead with { DemandShare = 70 }, vendor: "A");
        await Db.AddPairAsync("bolt", Lead with { DemandShare = 30 }, vendor: "B");
        long retired = await Db.AddPairAsync("bolt", Lead, vendor: "C");
        await Db.ExecuteAsync("update hsu.pairs set active = false where vendor = 'C'");
        await Db.CountAsync(a, 2000);
        await Db.CountAsync(retired, 1000);
        await Db.ScheduleAsync();

        Assert.Equal(["A 2026-03-08 1 715 false", "B 2026-03-13 1 517 false"], await Db.LinesAsync(Proposals));
        Assert.Equal([3000, 3000], await Db.QueryAsync<double>("select on_hand from hsu.order_proposals"));
        Assert.Empty(await Db.LinesAsync(Alerts));

        await Db.CountAsync(retired, 900);
        Assert.Equal(["A - - - true", "B - - - true"], await Db.LinesAsync(Proposals));

        await Db.ScheduleAsync(scope: new PairFilter(Vendor: "A"));
        Assert.Equal([false], await Db.QueryAsync<bool>("select distinct is_stale from hsu.order_proposals"));
    }

    [Fact]
    public async Task A_first_count_of_a_pair_with_closed_days_waits_for_a_run()
    {
        long id = await Db.AddPairAsync("bolt", Lead);
        await Db.ExecuteAsync("insert into hsu.closed_days values (null, 'buyer', '2026-03-20', '2026-03-29')");
        await Db.ScheduleAsync();
        await Db.CountAsync(id, 3000);
        Assert.Equal(["vendor - - - true"], await Db.LinesAsync(Proposals));

        await Db.ScheduleAsync();
        Assert.Equal(["vendor 2026-03-05 2 1582 false"], await Db.LinesAsync(Proposals));
    }

    [Fact]
    public async Task Nothing_that_is_counted_or_could_be_is_left_out_in_silence()
    {
        await Db.AddPairAsync("uncounted", Lead);
        await Db.AddPairAsync("elsewhere", Lead, buyer: "never counts");
        await Db.CountAsync(await Db.AddPairAsync("no lead"), 0);
        await Db.CountAsync(await Db.AddPairAsync("old", Lead), 9000, day: -8);
        await Db.CountAsync(await Db.AddPairAsync("far", Lead), -50);
        await Db.ExecuteAsync("update hsu.stock set on_order = 6000 where on_hand < 0");
        await Db.OrderAsync(await Db.AddPairAsync("late", Lead, buyer: "never counts"), "PO 1", dueIn: -3, 10);

        await Db.ScheduleAsync();

        Assert.Equal(
            [
                "far runs_short 2026-03-02 187.04 -", "late overdue 2026-02-27 10.00 PO 1",
                "no lead no_lead_time 2026-03-02 - -", "old old_count 2026-02-22 - -", "uncounted no_count - - -",
            ],
            await Db.LinesAsync(Alerts));

        await Db.ExecuteAsync("delete from hsu.stock; delete from hsu.open_orders");
        await Db.ScheduleAsync();
        Assert.Empty(await Db.LinesAsync(Alerts));
        Assert.Empty(await Db.LinesAsync("table hsu.delivery_schedule"));
    }

    [Fact]
    public async Task A_filtered_run_reschedules_the_lanes_and_items_whose_plans_it_changes()
    {
        const string Schedule = "select * from hsu.delivery_schedule order by pair_id, line_no";
        await Db.ExecuteAsync("insert into hsu.lanes (vendor, currency, truck_cost) values ('A', 'USD', 200)");
        await Db.CountAsync(await Db.AddPairAsync("bolt", Lead, vendor: "A"), 3000);
        await Db.CountAsync(await Db.AddPairAsync("nut", Lead with { DemandShare = 1 }, vendor: "A"), 3000);
        await Db.AddPairAsync("nut", Lead with { DemandShare = 1 }, vendor: "B");
        await Db.ScheduleAsync();

        foreach (var (change, scope) in new (string, PairFilter)[]
            {
                ("max_delivery_qty = 300 where product = 'bolt'", new(Product: "bolt")),
                ("demand_share = 5 where vendor = 'B'", new(Vendor: "B")),
                ("vendor = 'C' where product = 'bolt'", new(Vendor: "C")),
            })
        {
            var before = await Db.LinesAsync(Schedule);
            await Db.ExecuteAsync($"update hsu.pairs set {change}");
            await Db.ScheduleAsync(scope: scope);
            var filtered = await Db.LinesAsync(Schedule);

            await Db.ScheduleAsync(all: true);
            Assert.NotEqual(before, filtered);
            Assert.Equal(await Db.LinesAsync(Schedule), filtered);
        }
    }

    [Fact]
    public async Task A_tiny_size_and_a_huge_need_make_few_rows()
    {
        await Db.CountAsync(
            await Db.AddPairAsync("dust", Lead with { MaxDeliveryQty = 0.001, MaxDeliveries = 5 }), -1e9);

        await Db.ScheduleAsync(settings: "Hsu:HorizonDays=730");

        Assert.Equal(731, await Db.SingleAsync<int>("select count(*) from hsu.delivery_schedule"));
        Assert.True(await Db.SingleAsync<bool>("select qty > 1e9 from hsu.delivery_schedule where line_no = 1"));
    }

    [Fact]
    public async Task A_filtered_run_leaves_other_items_alone_and_a_held_run_leaves_all()
    {
        const string First = "select product, min(order_on) from hsu.delivery_schedule group by 1 order by 1";
        await Db.CountAsync(await Db.AddPairAsync("bolt", Lead), 3000);
        await Db.CountAsync(await Db.AddPairAsync("nut", Lead), 3000);
        await Db.ScheduleAsync();

        await Db.ScheduleAsync(day: 8, new PairFilter(Product: "nut"));
        Assert.Equal(["bolt 2026-03-08", "nut 2026-03-10"], await Db.LinesAsync(First));

        await Db.AddPortfolioAsync(200);
        await Db.ScheduleAsync(day: 8);
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = annual_demand / 100");
        await Assert.ThrowsAsync<Hsu.Worker.Runs.RunHeldException>(
            () => Db.ScheduleAsync(day: 9, settings: "Hsu:Guard:MaxUpsetShare=0.1"));
        Assert.Equal(["bolt 2026-03-10", "nut 2026-03-10"], await Db.LinesAsync(First));
    }
}
