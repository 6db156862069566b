using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

public sealed class ScheduleTests
{
    [Fact]
    public void The_lead_pair_orders_on_the_worked_days_and_starts_its_batches_two_days_before()
    {
        var schedule = Lead.Counted(3000).Schedule();

        Assert.Equal(
            ["03-08", "03-13", "03-19", "03-24", "03-30", "04-04", "04-10", "04-15"],
            schedule.Proposed.Take(8).Select(delivery => $"{delivery.OrderOn:MM-dd}"));
        Assert.Equal(
            [.. Enumerable.Repeat("1 03-06", 7), "2 04-13"],
            schedule.Proposed.Take(8).Select(delivery => $"{delivery.BatchNo} {delivery.StartBatchOn:MM-dd}"));
        Assert.All(schedule.Proposed, delivery => Assert.Equal(790.9983, delivery.Qty, 4));
        Assert.Null(schedule.Shortage);
    }

    [Fact]
    public void An_open_order_that_covers_the_need_too_late_is_to_be_hurried_and_not_ordered_again()
    {
        var schedule = Lead.Counted(500, new OpenOrder("PO 7", new DateOnly(2026, 3, 12), 3164)).Schedule();

        var alert = Assert.Single(SupplyAlert.For(schedule, Today, Today));
        Assert.Equal(
            (AlertCode.RunsShort, new DateOnly(2026, 3, 5), "PO 7"), (alert.Code, alert.OnDate, alert.OrderRef));
        Assert.Equal(870.43, alert.Qty!.Value, 2);
        Assert.Equal(
            "Short from 2026-03-05 until 2026-03-12, by up to 870.4 units. " +
            "Hurry order PO 7, which is due on 2026-03-12.",
            alert.Message);
        Assert.Equal(new DateOnly(2026, 3, 12), schedule.Proposed[0].OrderOn);
    }

    [Theory]
    [InlineData(0, 5000, 10)]
    [InlineData(-50, 600, 60)]
    public void An_empty_shelf_is_short_although_much_is_on_order(double onHand, double onOrder, double missing)
    {
        var shortage = new PairSupply(Round, new StockCount(Today, onHand, onOrder), []).Schedule().Shortage!;

        Assert.Equal((Today, missing), (shortage.FirstDay, shortage.MostMissing));
    }

    [Fact]
    public void A_shortage_that_has_begun_is_still_listed_on_the_day_that_its_order_is_due()
    {
        var due = new OpenOrder("1", Today, 500);

        Assert.Equal(new Shortage(0, Today, 15, Day(1), due), Round.Counted(-5, due).Schedule().Shortage);
        Assert.Null(Round.Counted(0, due).Schedule().Shortage);
        Assert.Null((Round with { MaxBackorderQty = 5 }).Counted(-5, due).Schedule().Shortage);
    }

    [Fact]
    public void Dated_lines_replace_the_count_s_on_order_and_the_use_since_the_count_is_taken_off()
    {
        var count = new StockCount(Day(-5), OnHand: 200, OnOrder: 9999);

        var schedule = new PairSupply(Round, count, [new OpenOrder("1", Day(-1), 30)]).Schedule();

        // 200 − 50 + 30 falls below 70 on the twelfth day.
        Assert.Equal(Day(11), schedule.Proposed[0].OrderOn);
        Assert.Equal(AlertCode.Overdue, Assert.Single(SupplyAlert.For(schedule, Today, Day(-5))).Code);
    }

    [Theory]
    [InlineData(18, 25, 17)]
    [InlineData(8, 25, 7)]
    [InlineData(7, 25, 26)]
    public void A_delivery_comes_before_a_closure_unless_that_is_too_soon(int from, int to, int arrives)
    {
        var schedule = (Round with { Calendar = Closed(from, to) }).Counted(200).Schedule();

        Assert.Equal((Day(arrives - 7), Day(arrives)), (schedule.Proposed[0].OrderOn, schedule.Proposed[0].ArrivesOn));
        Assert.Equal(arrives > to ? Day(20) : null, schedule.Shortage?.FirstDay);
    }

    [Fact]
    public void What_is_left_of_a_begun_batch_is_called_first()
    {
        var schedule = new PairSupply(Lead, new StockCount(Today, 3000, UncalledQty: 1582), []).Schedule();

        Assert.Equal([0, 0, 1, 1, 1, 1, 1, 1, 1, 2], schedule.Proposed.Take(10).Select(delivery => delivery.BatchNo));
        Assert.Equal([null, null, Day(15)], schedule.Proposed.Take(3).Select(delivery => delivery.StartBatchOn));
    }

    [Fact]
    public void The_next_order_is_listed_beyond_the_horizon_but_not_beyond_a_hundred_years()
    {
        Assert.Equal(Day(993), Assert.Single(Round.Counted(10_000).Schedule().Proposed).OrderOn);
        Assert.Empty(Round.Counted(1e9).Schedule().Proposed);
    }

    [Fact]
    public void An_order_for_a_season_is_placed_a_lead_time_before_it()
    {
        var use = new DailyUse(Today, [0, 0, 3100, 0, 0, 0, 0, 0, 0, 0, 0, 0]);

        var schedule = new ItemSupply([Round.Counted(0)], use).Schedule();

        Assert.Equal(new DateOnly(2026, 5, 1), schedule.Proposed[0].ArrivesOn);
        Assert.Equal(3100, schedule.Proposed.Sum(delivery => delivery.Qty));
        Assert.Null(schedule.Shortage);
    }

    [Fact]
    public void A_planned_backlog_and_a_lead_time_of_part_of_a_day_are_no_shortage()
    {
        Assert.Null((Round with { MaxBackorderQty = 25 }).Counted(200).Schedule().Shortage);
        Assert.Null((Round with { LeadTimeDays = 6.2 }).Counted(203).Schedule().Shortage);
    }

    [Fact]
    public void Two_vendors_fill_one_stock_in_turn_and_ties_go_to_the_larger_share()
    {
        var small = Round with { Vendor = "A", Share = 0.25, IntervalDays = 40 };
        var large = Round with { Vendor = "B", Share = 0.75, IntervalDays = 40 / 3.0 };
        var retired = new PairSupply(null, new StockCount(Day(-300), 50), []);

        var schedule = Item(small.Counted(100), large.Counted(50), retired).Schedule();

        Assert.Equal(Day(13), schedule.Proposed[0].OrderOn);
        Assert.Equal([1, 0, 1, 1, 1, 0], schedule.Proposed.Take(6).Select(delivery => delivery.Pair));
    }

    [Fact]
    public void A_quick_vendor_s_order_does_not_wait_until_the_slow_one_s_turn_comes_too_late()
    {
        var quick = Round with { Vendor = "A", Share = 0.5, IntervalDays = 20 };

        var schedule = Item(quick.Counted(600), (quick with { Vendor = "B", LeadTimeDays = 35 }).Counted(0)).Schedule();

        Assert.Null(schedule.Shortage);
        Assert.Equal([(0, Day(35)), (1, Day(35))], schedule.Proposed.Take(2).Select(next => (next.Pair, next.OrderOn)));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.9)]
    public void A_tiny_size_and_a_huge_need_make_few_rows_that_still_cover_it(double size)
    {
        var schedule = (Round with { DeliveryQty = size, IntervalDays = size / 10 }).Counted(70).Schedule();

        Assert.InRange(schedule.Proposed.Count, 92, 500);
        Assert.Equal(920, schedule.Proposed.Sum(delivery => delivery.Qty), 1.0);
        Assert.All(schedule.Proposed, row => Assert.Equal(size, row.Qty / row.Deliveries, size * 1e-9));
    }

    [Fact]
    public void What_cannot_be_ordered_says_why()
    {
        Assert.Equal([AlertCode.NoCount], Codes(new PairSupply(Round, null, []), Today));
        Assert.Empty(Codes(new PairSupply(Round, null, []), null));
        Assert.Equal([AlertCode.NoLeadTime], Codes((Round with { LeadTimeDays = null }).Counted(0), Today));
        Assert.Empty(Codes(CountedOn(-14), Day(-7)));
        Assert.Equal([AlertCode.OldCount], Codes(CountedOn(-15), Day(-15)));
        Assert.Equal([AlertCode.OldCount], Codes(CountedOn(-8), Today));

        static PairSupply CountedOn(int day) => new(Round, new StockCount(Day(day), 1000), []);

        static IEnumerable<string> Codes(PairSupply pair, DateOnly? latest) =>
            SupplyAlert.For(pair.Schedule(), Today, latest).Select(alert => alert.Code);
    }
}
