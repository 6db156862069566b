using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

/// <summary>Items whose vendors differ in lead time and calendar.</summary>
public sealed class UnequalVendorTests
{
    [Fact]
    public void A_quick_vendor_s_order_is_placed_by_the_day_that_the_slow_one_s_truck_needs()
    {
        var quick = Round with { Vendor = "A", Share = 0.5, IntervalDays = 20, LeadTimeDays = 0 };
        var slow = quick with { Vendor = "B", LeadTimeDays = 21, Calendar = Mondays() };

        var schedule = Item(quick.Counted(290), slow.Counted(0)).Schedule();

        // 390 units last 39 days. The Monday before is day 35, which is ordered on day 14.
        Assert.Equal([(0, Day(14)), (1, Day(14))], schedule.Proposed.Take(2).Select(next => (next.Pair, next.OrderOn)));
    }

    [Fact]
    public void Use_that_is_known_exactly_is_served_whatever_the_vendors_lead_times_and_trucks()
    {
        var random = new Random(21);
        var (from, until) = (new DateOnly(2026, 1, 1), new DateOnly(2027, 1, 1));
        for (int round = 0; round < 60; round++)
        {
            var rules = new ReplayRules(from, until)
            {
                MinMonths = 60,
                Lanes = new(
                [
                    new("A", null, "USD", new(Weekdays.Parse("Mon,Thu"), null, random.Next(1, 4), null)),
                    new("B", null, "USD", new(Weekdays.Parse("Wed"), 200, null, random.Next(2) * 40_000)),
                ]),
            };
            string[] vendors = ["A", "B", "C"];
            random.Shuffle(vendors);
            var item = new ReplayItem("bolt", "buyer", [.. vendors.Take(2).Select(Pair)], [new(from, 365, 36_500)]);

            var outcome = Replay.Run([item], rules, [default]).Outcomes.Single();

            Assert.True(outcome.FillRate > 0.995, $"Round {round} filled {outcome.FillRate}.");
        }

        ReplayPair Pair(string vendor, int place) => new(place, vendor, "USD", new PairFacts
        {
            Inputs = Paper.Example with
            {
                AnnualDemand = 36_500,
                UnitCost = 20,
                DemandShare = random.Next(1, 4),
                LeadTimeDays = random.GetItems([0, 3, 14, 45], 1)[0],
            },
        });
    }

    [Fact]
    public void An_old_part_of_a_count_is_not_hidden_by_a_new_one()
    {
        var half = Round with { Share = 0.5, IntervalDays = 20 };
        PairSupply Old(double onHand) => new(null, new StockCount(Day(-60), onHand), []);

        var alert = Assert.Single(SupplyAlert.For(Item(half.Counted(0), Old(900)).Schedule(), Today, Today));

        Assert.Equal((AlertCode.OldCount, Day(-60)), (alert.Code, alert.OnDate));
        Assert.Empty(SupplyAlert.For(Item(half.Counted(900), Old(0)).Schedule(), Today, Today));
    }
}
