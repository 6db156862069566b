using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

/// <summary>Holds seeded schedules against walks through their days, which only add and subtract.</summary>
public sealed class ScheduleProperties
{
    private const int Seeds = 150, Horizon = 60;

    [Fact]
    public void Every_delivery_comes_on_a_possible_day_in_an_allowed_size() => ForEach(true, (world, schedule) =>
    {
        foreach (var delivery in schedule.Proposed)
        {
            var terms = schedule.Item.Pairs[delivery.Pair].Terms!;
            var (inputs, size) = (world.Inputs[terms], delivery.Qty / delivery.Deliveries);
            Assert.True(world.VendorOf(terms).Delivers(Days(delivery.ArrivesOn)));
            Assert.Equal(inputs.LeadTimeDays, Days(delivery.ArrivesOn) - Days(delivery.OrderOn));
            Assert.True(delivery.OrderOn >= Today && size > 0);
            Assert.InRange(size, inputs.MinDeliveryQty!.Value, inputs.MaxDeliveryQty is > 0 and var most ? most : 1e9);
            Assert.True(inputs.PackSize == 0 || size % inputs.PackSize == 0);
        }
    });

    [Fact]
    public void Each_order_goes_to_whose_turn_it_is_on_the_last_day_that_is_in_time()
    {
        int compared = 0;
        ForEach(false, (world, schedule) =>
        {
            // Unequal lead times may bring an order forward for a slower vendor's sake, which has a test of its own.
            var (item, pairs) = (schedule.Item, schedule.Item.Pairs);
            bool leadsAreEqual = pairs.DistinctBy(pair => pair.Terms!.LeadTimeDays).Count() == 1;
            double[] given = [.. pairs.Select(pair => pair.ReceivedQty + pair.OpenOrders.Sum(open => open.Qty))];
            double position = StockToday(world, item)
                + pairs.Sum(pair => pair.Terms!.AcceptRate * pair.OpenOrders.Sum(open => open.Qty));
            int day = 0;
            foreach (var delivery in schedule.Proposed.TakeWhile(delivery => Days(delivery.NeededOn) < 100))
            {
                var terms = pairs[delivery.Pair].Terms!;
                var (vendor, lead) = (world.VendorOf(terms), (int)terms.LeadTimeDays!.Value);
                Assert.Equal(
                    pairs.Select((pair, i) => given[i] / pair.Terms!.Share).Min(),
                    given[delivery.Pair] / terms.Share,
                    6);
                while (position - Use(world, item, day, lead + 1) > terms.SafetyStock - 1e-6)
                {
                    position -= world.UseOn(item, day++);
                }

                int inTime = Enumerable.Range(lead, day + 1).LastOrDefault(vendor.Delivers, -1);
                int expected = inTime >= 0 ? inTime : Enumerable.Range(day + lead, 999).First(vendor.Delivers);
                Assert.InRange(Days(delivery.ArrivesOn), leadsAreEqual ? expected : 0, expected);
                position += terms.AcceptRate * delivery.Qty;
                given[delivery.Pair] += delivery.Qty;
                compared++;
            }
        }, horizon: 400);
        Assert.True(compared > 5000);
    }

    [Fact]
    public void A_shortage_is_the_first_day_that_a_walk_ends_below_zero()
    {
        int shortages = 0;
        ForEach(true, (world, schedule) =>
        {
            var item = schedule.Item;
            double stock = StockToday(world, item);
            var firstTrusted = stock < 0 ? Day(1) : Today;
            var arriving = item.Pairs
                .SelectMany(pair => pair.OpenOrders.Select(open => (
                    Day: open.DueOn < firstTrusted ? 1 : Days(open.DueOn!.Value),
                    Units: pair.Terms!.AcceptRate * open.Qty)))
                .Concat(schedule.Proposed.Select(delivery => (
                    Day: Days(delivery.ArrivesOn), Units: item.Pairs[delivery.Pair].Terms!.AcceptRate * delivery.Qty)))
                .ToLookup(arrival => arrival.Day, arrival => arrival.Units);
            double[] ends =
                [.. Enumerable.Range(0, Horizon).Select(day => stock += arriving[day].Sum() - world.UseOn(item, day))];

            int first = Array.FindIndex(ends, units => units < -1e-6);
            Assert.Equal(first, schedule.Shortage?.FirstDay < Day(Horizon) ? Days(schedule.Shortage.FirstDay) : -1);
            Assert.True(first < 0 || schedule.Shortage!.MostMissing >= -ends.Min() - 1e-6);
            shortages += first < 0 ? 0 : 1;
        });
        Assert.True(shortages > 100);
    }

    [Fact]
    public void Vendors_parts_approach_their_shares() => ForEach(true, (_, schedule) =>
    {
        var pairs = schedule.Item.Pairs;
        double[] parts = [.. pairs.Select((pair, place) => pair.ReceivedQty + pair.OpenOrders.Sum(open => open.Qty)
            + schedule.Proposed.Where(delivery => delivery.Pair == place).Sum(delivery => delivery.Qty))];
        Assert.All(pairs.Index(), pair => Assert.Equal(pair.Item.Terms!.Share, parts[pair.Index] / parts.Sum(), 0.04));
    }, horizon: 730, seeds: 30);

    /// <summary>
    /// Ordering weeks ahead can change whose turn it is, and which truck can be filled. That may bring a later need
    /// into those weeks, so they are held only for sole vendors whose trucks have no minimum.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(91)]
    public void What_was_proposed_and_is_loaded_as_open_is_not_proposed_again(int orderedDays)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var items = Array.FindAll(
                new RandomSupplies(seed, withMinimums: orderedDays == 0).Items,
                item => orderedDays == 0 || item.Pairs.Count == 1);
            var after = DeliverySchedule.For(items, Today, orderedDays).Select(schedule => schedule.Item with
            {
                Pairs = [.. schedule.Item.Pairs.Select((pair, place) => pair with
                {
                    OpenOrders = [.. pair.OpenOrders, .. schedule.Proposed
                        .Where(delivery => delivery.Pair == place && delivery.OrderOn <= Day(orderedDays))
                        .Select(delivery => new OpenOrder("new", delivery.ArrivesOn, delivery.Qty))],
                })],
            });

            var again = DeliverySchedule.For([.. after], Today, orderedDays).SelectMany(schedule => schedule.Proposed);
            Assert.True(again.All(delivery => delivery.OrderOn > Day(orderedDays)), $"Seed {seed}");
        }
    }

    [Fact]
    public void Today_s_orders_are_the_same_whatever_the_horizon()
    {
        int filled = 0;
        for (int seed = 0; seed < 4 * Seeds; seed++)
        {
            var items = new RandomSupplies(seed, withMinimums: true).Items;
            var whole = DeliverySchedule.For(items, Today, Horizon).SelectMany((schedule, item) => schedule.Proposed
                .Where(delivery => delivery.OrderOn == Today)
                .Select(delivery => (item, delivery with { BatchNo = 0, StartBatchOn = null })));

            var today = DeliverySchedule.OrdersOn(items, Today);

            Assert.Equal(whole, today);
            filled += today.Count(order => order.Delivery.IsBroughtForward);
        }

        Assert.True(filled > 5);
    }

    [Fact]
    public void No_figure_is_absurd_enough_to_fail_a_schedule_or_make_it_endless()
    {
        double[] sizes = [1e-140, 1e-9, 1, 1e9, 1e140];
        LaneCalendar[] calendars = [LaneCalendar.AlwaysOpen, Mondays(100), Closed(-5, 350_000)];
        foreach (var terms in from size in sizes
                              from interval in sizes
                              from lead in new[] { 0, 0.5, 36_000, 1e140 }
                              from calendar in calendars
                              select Riding(calendar)
                                  with
                              { DeliveryQty = size, IntervalDays = interval, LeadTimeDays = lead })
        {
            foreach (double onHand in (double[])[double.MinValue, -1e9, 0, 1e9, double.MaxValue])
            {
                var schedule = terms.Counted(onHand).Schedule();
                Assert.InRange(schedule.Proposed.Count, 0, 2000);
                Assert.All(schedule.Proposed, delivery => Assert.True(double.IsFinite(delivery.Qty)));
                Assert.All(SupplyAlert.For(schedule, Today, Today), alert => Assert.NotEmpty(alert.Message));
            }
        }
    }

    private static void ForEach(
        bool withMinimums, Action<RandomSupplies, ItemSchedule> check, int horizon = Horizon, int seeds = Seeds)
    {
        for (int seed = 0; seed < seeds; seed++)
        {
            var world = new RandomSupplies(seed, withMinimums);
            foreach (var (item, schedule) in DeliverySchedule.For(world.Items, Today, horizon).Index())
            {
                var fault = Record.Exception(() => check(world, schedule));
                Assert.True(fault is null, $"Seed {seed}, item {item}: {fault}");
            }
        }
    }

    private static double Use(RandomSupplies world, ItemSupply item, int from, int days) =>
        Enumerable.Range(from, days).Sum(day => world.UseOn(item, day));

    private static double StockToday(RandomSupplies world, ItemSupply item)
    {
        int counted = item.Pairs.Max(pair => Days(pair.Count!.Value.CountedOn));
        return item.Pairs.Sum(pair => pair.Count!.Value.OnHand) - Use(world, item, counted, -counted);
    }
}
