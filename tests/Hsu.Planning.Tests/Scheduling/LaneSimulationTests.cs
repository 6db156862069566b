using MathNet.Numerics.Distributions;
using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

/// <summary>
/// A buyer counts each morning and orders what the schedule proposes, for seeded lanes of six products with gamma
/// demand. Unmet demand waits. The figures that this prints stand in the manual.
/// </summary>
public sealed class LaneSimulationTests(ITestOutputHelper output)
{
    private const int Lanes = 24, WarmUp = 200, Length = 2_000;
    private const double Target = 0.97;

    [Fact]
    public void Deliveries_ride_the_trucks_and_reach_the_fill_rate_at_the_planned_cost()
    {
        var lanes = Enumerable.Range(0, Lanes).Select(Follow).ToList();

        var full = lanes.FindAll(lane => lane.TrucksUsed > 0.99);
        output.WriteLine(
            $"Fill rate {lanes.Min(lane => lane.FillRate):P1} to {lanes.Max(lane => lane.FillRate):P1}. " +
            $"In {full.Count} " +
            $"lanes that use every truck, cost is {full.Min(lane => lane.CostRatio):P1} to " +
            $"{full.Max(lane => lane.CostRatio):P1} of lane_cost.");
        Assert.All(lanes, lane => Assert.Equal(Target, lane.FillRate, 0.03));
        Assert.True(full.Count >= Lanes / 2);
        Assert.All(full, lane => Assert.Equal(1, lane.CostRatio, 0.1));
    }

    private static (double FillRate, double CostRatio, double TrucksUsed) Follow(int seed)
    {
        var random = new Random(seed);
        var weekdays = Weekdays.Parse(seed % 2 == 0 ? "Tue,Fri" : "Wed");
        PairInputs[] inputs = [.. Enumerable.Range(0, 6).Select(_ => DrawPair(random))];
        var lane = LanePlan.Of(
            new LaneTerms(weekdays, random.Next(20, 600), null, null), [.. inputs.Select(pair => pair.Stated())]);
        var days = new TruckDays(weekdays, lane.TruckEveryDays);
        var calendar = new LaneCalendar([], days);
        Shelf[] shelves = [.. inputs.Select(pair => new Shelf(pair.Stated() with { Trucks = lane.Trucks }, calendar))];

        HashSet<DateOnly> trucks = [];
        for (int day = -WarmUp; day < Length; day++)
        {
            Array.ForEach(shelves, shelf => shelf.Receive(Day(day)));
            foreach (var (item, order) in DeliverySchedule.OrdersOn(
                [.. shelves.Select(s => s.Count(Day(day)))], Day(day)))
            {
                Assert.True(weekdays.Days.Contains(order.ArrivesOn.DayOfWeek) && days.Includes(order.ArrivesOn));
                shelves[item].Order(order);
                trucks.Add(order.ArrivesOn);
            }

            Array.ForEach(shelves, shelf => shelf.Use(random, counts: day >= 0));
        }

        int used = trucks.Count(day => day >= Today && day < Day(Length));
        double cost = ((used * lane.Trucks.Cost) + shelves.Sum(shelf => shelf.Cost)) * 365 / Length;
        return (
            shelves.Sum(shelf => shelf.Met) / shelves.Sum(shelf => shelf.Demanded),
            cost / lane.LaneCost!.Value,
            (double)used / Enumerable.Range(0, Length).Count(day => days.Includes(Day(day))));
    }

    /// <summary>With no cost of quality, which would swamp the costs that a schedule can change.</summary>
    private static PairInputs DrawPair(Random random)
    {
        double demand = Math.Round(Math.Pow(10, 3 + (1.7 * random.NextDouble())));
        return Paper.Example.Changed(
            "defect_rate=0 defect_rate_sd=0 false_reject_rate=0 false_reject_rate_sd=0 false_accept_rate=0 " +
            "inspection_cost=0 screening_rate=1e9") with
        {
            AnnualDemand = demand,
            FreightCost = random.Next(2, 30),
            LeadTimeDays = random.Next(2, 21),
            DailyDemandSd = demand / 365 * (0.2 + (0.6 * random.NextDouble())),
            FillRate = Target,
        };
    }

    /// <summary>
    /// One product's stock, and what it costs. Only the vendor's stock is priced by the plan's formula.
    /// </summary>
    private sealed class Shelf
    {
        private readonly PairInputs inputs;
        private readonly SupplyTerms terms;
        private readonly List<OpenOrder> coming = [];
        private readonly double vendorsStockADay;
        private double stock;

        public Shelf(Scenario scenario, LaneCalendar calendar)
        {
            var plan = scenario.Plan().Plan;
            (inputs, terms) = (scenario.Inputs, SupplyTerms.Of(scenario, plan) with { Calendar = calendar });
            stock = plan.ReorderPoint!.Value;
            vendorsStockADay = (plan.Cost.Holding - (inputs.BuyerHoldingCost!.Value * plan.DeliveryQty / 2)) / 365;
        }

        public double Demanded { get; private set; }

        public double Met { get; private set; }

        public double Cost { get; private set; }

        public ItemSupply Count(DateOnly day) => Item(new PairSupply(terms, new StockCount(day, stock), coming));

        public void Order(ProposedDelivery order) => coming.Add(new OpenOrder("", order.ArrivesOn, order.Qty));

        public void Receive(DateOnly day)
        {
            stock += coming.Where(order => order.DueOn == day).Sum(order => order.Qty);
            int deliveries = coming.RemoveAll(order => order.DueOn == day);
            double each = inputs.FreightCost!.Value + ((inputs.SetupCost + inputs.OrderCost)!.Value / terms.Deliveries);
            Cost += day >= Today ? deliveries * each : 0;
        }

        public void Use(Random random, bool counts)
        {
            double mean = inputs.AnnualDemand!.Value / 365, variance = Math.Pow(inputs.DailyDemandSd!.Value, 2);
            double demand = Gamma.Sample(random, mean * mean / variance, mean / variance);
            var (before, after) = (Math.Max(0, stock), Math.Max(0, stock - demand));
            stock -= demand;
            if (counts)
            {
                (Demanded, Met) = (Demanded + demand, Met + before - after);
                Cost += vendorsStockADay + (inputs.BuyerHoldingCost!.Value * (before + after) / 2 / 365);
            }
        }
    }
}
