namespace Hsu.Planning.Tests;

/// <summary>Lanes whose results were worked out apart from this code.</summary>
public sealed class LaneValueTests
{
    private static readonly LaneTerms Terms = new(Weekdays.MondayToFriday, 200, null, null);

    [Theory]
    [InlineData("", 14, 3, 1996.8849, 246_905.92, 249_678.21)]
    [InlineData("lead_time_days=14 daily_demand_sd=40 service_level=0.95", 14, 3, 1996.8849, 248_685.13, 250_943.44)]
    [InlineData("max_delivery_qty=1200", 7, 6, 998.4424, 250_662.62, 251_989.31)]
    public void Three_copies_of_the_papers_pair_share_a_truck(
        string changes, double rhythm, int deliveries, double size, double together, double apart)
    {
        var pairs = Three(changes);
        var lane = LanePlan.Of(Terms, pairs);
        var plans = PlansOn(lane, pairs);

        Assert.Equal((rhythm, 3, RhythmBasis.Cheapest), (lane.TruckEveryDays, lane.Pairs, lane.Basis));
        Assert.Equal(together, lane.LaneCost!.Value, 0.005);
        Assert.Equal(apart, lane.SeparateCost!.Value, 0.005);
        Assert.Equal([deliveries, 5, 5], plans.Select(plan => plan.Deliveries));
        Assert.Equal([size, 350, 100], plans.Select(plan => Math.Round(plan.DeliveryQty, 4)));
        Assert.All(plans, plan => Assert.Equal(rhythm, plan.TruckEveryDays));
    }

    [Fact]
    public void Safety_stock_and_the_reorder_point_cover_the_wait_for_a_truck()
    {
        var plan = ((Examples.Lead with { ServiceLevel = 0.95 }).Stated() with { Trucks = new(14, 200) }).Plan().Plan;

        Assert.Equal(355.8414, plan.SafetyStock, 5e-5);
        Assert.Equal(4193.0554, plan.ReorderPoint!.Value, 5e-5);
        Assert.Equal(14, plan.LeadTimeDays);
    }

    /// <summary>
    /// The joint replenishment cases of Stockpyl's tests. Its heuristic need not keep to weeks, and gives 218.6863,
    /// 2,067.6508 and 9,107.1818.
    /// </summary>
    [Theory]
    [InlineData(10, new[] { 1.87, 5.27, 7.94, 8.19, 8.87 }, new[] { 0.2, 0.2, 0.2, 0.2, 0.2 },
        new[] { 1736, 656, 558, 170, 142 }, 91, 218.2768)]
    [InlineData(40, new[] { 15.0, 15, 15, 15 }, new[] { 0.24, 0.24, 0.24, 0.24 },
        new[] { 86_000, 12_500, 1400, 3000 }, 28, 2067.7022)]
    [InlineData(180, new[] { 60.0, 100, 180, 115, 135 }, new[] { 5.32, 3.92, 4.76, 3.92, 3.36 },
        new[] { 6200, 1300, 400, 4400, 1800 }, 42, 9107.8858)]
    public void A_buyer_alone_with_no_defects_gets_the_joint_replenishment_optimum(
        double truck, double[] lines, double[] holding, int[] demands, double rhythm, double cost)
    {
        var free = InputColumn.All.Where(column => Paper.Example[column] is not null)
            .Aggregate(Paper.Example, (so, column) => so.With(column, 0));
        var pairs = demands.Select((demand, i) => (free with
        {
            AnnualDemand = demand,
            FreightCost = lines[i],
            BuyerHoldingCost = holding[i],
            ProductionRate = 1e15,
            ScreeningRate = 1e15,
            MaxDeliveries = 1,
        }).Stated());

        var lane = LanePlan.Of(Terms with { TruckCost = truck }, [.. pairs]);

        Assert.Equal(rhythm, lane.TruckEveryDays);
        Assert.Equal(cost, lane.LaneCost!.Value, 5e-5);
    }

    [Fact]
    public void The_neighbours_cost_what_they_would_if_they_were_agreed()
    {
        var pairs = Three("lead_time_days=14 daily_demand_sd=40 fill_rate=0.99");
        var lane = LanePlan.Of(Terms, pairs);
        var weekly = LanePlan.Of(Terms with { Weekdays = Weekdays.Parse("Mon"), EveryWeeks = 1 }, pairs);
        var longer = LanePlan.Of(Terms with { EveryWeeks = 3 }, pairs);

        Assert.Equal((7, 21), (lane.Shorter!.Value.EveryDays, lane.Longer!.Value.EveryDays));
        Assert.Equal(weekly.LaneCost!.Value, lane.Shorter.Value.Cost, 1e-6);
        Assert.Equal(longer.LaneCost!.Value, lane.Longer.Value.Cost, 1e-6);
        Assert.Equal(lane.LaneCost!.Value, longer.Shorter!.Value.Cost, 1e-6);
        Assert.Equal((null, RhythmBasis.Fixed), (weekly.Shorter, weekly.Basis));
    }

    [Fact]
    public void A_pair_that_cannot_last_stops_a_longer_rhythm_and_takes_its_largest_size_if_one_is_agreed()
    {
        var pairs = Three("max_delivery_qty=1200");
        var chosen = LanePlan.Of(Terms, pairs, publishedEveryDays: 14);
        var agreed = LanePlan.Of(Terms with { EveryWeeks = 4 }, pairs);

        Assert.Equal((7, null, 0), (chosen.TruckEveryDays, chosen.Longer, chosen.LimitingPair));
        Assert.Equal((28, 1200), (agreed.TruckEveryDays, PlansOn(agreed, pairs)[0].DeliveryQty));
        Assert.Equal(1.4, LanePlan.Of(Terms, Three("max_delivery_qty=10")).TruckEveryDays);
    }

    [Theory]
    [InlineData(45, 14, RhythmBasis.Kept)]
    [InlineData(20, 7, RhythmBasis.Cheapest)]
    public void The_published_rhythm_stays_within_two_percent(double truckCost, double rhythm, RhythmBasis basis)
    {
        var terms = Terms with { TruckCost = truckCost };
        var lane = LanePlan.Of(terms, Three(""), publishedEveryDays: 14);

        Assert.Equal(7, LanePlan.Of(terms, Three("")).TruckEveryDays);
        Assert.Equal((rhythm, basis), (lane.TruckEveryDays, lane.Basis));
    }

    [Theory]
    [InlineData("annual_demand=0")]
    [InlineData("max_delivery_qty=10 min_delivery_qty=20")]
    [InlineData("vendor_holding_cost=0 max_delivery_qty=200")]
    [InlineData("defect_cost=1e300 max_delivery_qty=200")]
    [InlineData("freight_cost=1e300")]
    public void A_pair_with_a_problem_changes_nothing_for_the_others(string changes)
    {
        var broken = Paper.Example.Changed(changes).Stated();
        var empty = LanePlan.Of(Terms, [broken], publishedEveryDays: 21);

        Assert.Equal(LanePlan.Of(Terms, Three("")), LanePlan.Of(Terms, [.. Three(""), broken]));
        Assert.Equal((21, 0, null), (empty.TruckEveryDays, empty.Pairs, empty.LaneCost));
    }

    [Fact]
    public void A_threshold_keeps_a_policy_only_while_its_size_lasts_whole_trucks()
    {
        var pair = Paper.Example.Changed("annual_demand=8000 pack_size=50 change_threshold=0.5").Stated() with
        {
            Trucks = new(14, 200),
        };

        Assert.Equal(PlanBasis.Kept, (pair with { Published = new(3, 650) }).Plan().Plan.Basis);
        Assert.Equal(PlanBasis.Optimal, (pair with { Published = new(5, 400) }).Plan().Plan.Basis);
    }

    [Fact]
    public void A_line_has_the_trucks_that_its_size_lasts_and_the_sizes_that_it_may_take()
    {
        var pairs = Array.ConvertAll(Three("max_batch_qty=9000"), pair => pair with { Trucks = new(14, 200) });
        var lines = Array.ConvertAll(pairs, pair => TruckLine.Of(pair, pair.Plan().Plan)!.Value);
        var pinned = pairs[1] with { Pin = new(null, 725) };

        Assert.Equal([new(1, 0, 3000, 0), new(1, 50, double.PositiveInfinity, 50)], lines[..2]);
        Assert.Equal((4, 100, 130), (lines[2].Trucks, lines[2].SizeFor(96), lines[2].SizeFor(130)));
        Assert.Equal((3000, 450), (lines[0].SizeFor(4000), lines[1].SizeFor(401)));
        Assert.Equal(new TruckLine(2, 725, 725, 0), TruckLine.Of(pinned, pinned.Plan().Plan));
    }

    [Theory]
    [InlineData(200, false)]
    [InlineData(50, true)]
    [InlineData(0, false)]
    public void Freight_of_half_a_truck_or_more_is_doubted(double truckCost, bool isDoubted) => Assert.Equal(
        isDoubted ? [WarningCode.FreightLikeTruck] : [],
        new PairFacts { Inputs = Paper.Example, Trucks = new(7, truckCost) }.Plan().Warnings.Select(one => one.Code));

    private static Scenario[] Three(string changesToFirst) =>
    [
        Paper.Example.Changed(changesToFirst).Stated(),
        Paper.Example.Changed("annual_demand=8000 pack_size=50").Stated(),
        Paper.Example.Changed("annual_demand=600 min_delivery_qty=100").Stated(),
    ];

    private static Plan[] PlansOn(LanePlan lane, Scenario[] pairs) =>
        Array.ConvertAll(pairs, pair => (pair with { Trucks = lane.Trucks }).Plan().Plan);
}
