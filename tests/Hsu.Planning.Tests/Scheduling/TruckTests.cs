using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

public sealed class TruckTests
{
    [Fact]
    public void A_pair_rides_only_when_it_cannot_wait_and_takes_what_lasts_for_its_trucks()
    {
        var schedule = Riding(Mondays(), trucks: 2).Counted(170).Schedule(35);

        Assert.Equal([(14, 110), (28, 140), (42, 140)], Arrivals(schedule));
    }

    [Fact]
    public void Quantities_follow_the_forecast_within_the_limits()
    {
        var terms = Riding(Mondays()) with { DeliveryQty = 75, Line = new TruckLine(1, 50, 150, 25) };
        var use = new DailyUse(Today, [310, 900, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);

        var schedule = new ItemSupply([terms.Counted(210)], use).Schedule(28);

        Assert.Equal([(21, 75), (28, 150), (28, 50), (35, 150), (35, 50)], Arrivals(schedule));
    }

    [Fact]
    public void The_truck_before_a_shutdown_brings_what_lasts_through_it()
    {
        var lane = Mondays(null, new Closure(null, null, Day(12), Day(24)));

        Assert.Equal([(7, 210), (28, 70)], Arrivals(Riding(lane).Counted(70).Schedule(21)));
    }

    [Fact]
    public void A_size_that_cannot_last_comes_several_to_a_truck()
    {
        var terms = Riding(Mondays()) with { DeliveryQty = 30, IntervalDays = 3, Line = new TruckLine(1, 0, 30, 0) };

        Assert.Equal([(7, 30), (7, 30), (7, 30), (14, 30), (14, 30)], Arrivals(terms.Counted(70).Schedule(7)));
    }

    [Fact]
    public void A_light_truck_is_filled_with_what_is_due_next()
    {
        var lane = Mondays(minValue: 300);
        ItemSupply[] items = [.. new double[] { 70, 210, 140 }.Select(stock => Item(Riding(lane, 4).Counted(stock)))];

        var first = DeliverySchedule.For(items, Today, 0).Select(schedule => schedule.Proposed[0]);

        Assert.Equal(
            [(7, false), (21, false), (7, true)], first.Select(one => (Days(one.ArrivesOn), one.IsBroughtForward)));
        Assert.Equal([0, 2], DeliverySchedule.OrdersOn(items, Today).Select(order => order.Item));
    }

    [Fact]
    public void A_truck_that_cannot_be_filled_goes_as_it_is_and_says_so()
    {
        var schedule = Riding(Mondays(minValue: 1000)).Counted(70).Schedule(7);

        Assert.Equal([(7, 70), (14, 70)], Arrivals(schedule));
        Assert.All(schedule.Proposed, delivery => Assert.True(delivery.IsBelowMinimum));
    }

    [Fact]
    public void Open_orders_count_towards_a_truck_s_value()
    {
        var lane = Mondays(minValue: 300);
        var ordered = Item(Riding(lane, 4).Counted(70, new OpenOrder("1", Day(7), 280)));

        var orders = DeliverySchedule.OrdersOn([ordered, Item(Riding(lane).Counted(70))], Today);

        Assert.Equal((1, 70, false), orders.Select(o => (o.Item, o.Delivery.Qty, o.Delivery.IsBelowMinimum)).Single());
    }

    private static IEnumerable<(int Day, double Qty)> Arrivals(ItemSchedule schedule) =>
        schedule.Proposed.Select(delivery => (Days(delivery.ArrivesOn), Math.Round(delivery.Qty, 6)));
}
