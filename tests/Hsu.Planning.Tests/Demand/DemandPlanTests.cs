using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class DemandPlanTests
{
    private static readonly PairInputs Flawless = Examples.Lead.Changed(
        "defect_rate=0 defect_rate_sd=0 false_reject_rate=0 false_reject_rate_sd=0 false_accept_rate=0");

    [Theory]
    [InlineData(6, 50_000.0, false, DemandSource.Usage, 12_000, "")]
    [InlineData(5, 50_000.0, false, DemandSource.Stated, 50_000, "")]
    [InlineData(5, null, false, DemandSource.Usage, 12_000, "short_history")]
    [InlineData(6, 50_000.0, true, DemandSource.OwnForecast, 18_000, "")]
    [InlineData(5, 24_000.0, true, DemandSource.OwnForecast, 29_000, "")]
    [InlineData(0, null, true, DemandSource.OwnForecast, 7_000, "short_history")]
    public void Enough_history_overrules_a_stated_demand_and_an_own_figure_always_counts(
        int months, double? stated, bool hasOwn, DemandSource source, double demand, string warnings)
    {
        var forecast = Forecast(Months(months, _ => 1000), hasOwn ? [(March.AddMonths(3), 7000)] : []);

        var planned = (Paper.Example with { AnnualDemand = stated }).With(forecast).Plan();

        Assert.Equal((source, demand), (planned.Result.Plan.DemandSource, planned.Result.Plan.PlannedDemand));
        Assert.Equal(warnings, string.Join(' ', planned.Codes()));
    }

    [Fact]
    public void A_history_that_is_too_short_changes_nothing() =>
        Assert.Equal(Planner.Plan(Examples.Lead).Plan, Examples.Lead.With(Forecast([5, 900])).Plan().Result.Plan);

    [Fact]
    public void A_default_that_is_a_multiple_follows_the_whole_item_and_a_problem_says_where_the_demand_is_from()
    {
        DefaultRule rule = new(null, null, null, InputColumn.ProductionRate, 0.4, InputColumn.AnnualDemand);
        var facts = new PairFacts
        {
            Inputs = Flawless with { ProductionRate = null },
            Defaults = new Defaults([rule]).For("V", "B", "USD"),
            Item = new ItemFacts { Forecast = Forecast(Months(12, _ => 1000)), OtherPairs = 1 },
        };

        var problem = facts.Plan().Result.Problem!;

        Assert.Equal([InputColumn.ProductionRate, InputColumn.AnnualDemand], problem.Columns);
        Assert.EndsWith(
            "annual_demand is the sum of the next twelve months in hsu.forecasts. This pair supplies 50% of the " +
            "item's 12,000. production_rate comes from the default for every pair: 0.4 × annual_demand 12,000.",
            problem.Message);
    }

    [Fact]
    public void The_reorder_point_covers_the_months_from_the_middle_of_the_present_one()
    {
        var forecast = Forecast(Months(12, _ => 1000), (March, 3100), (March.AddMonths(1), 6000));

        var planned = (Flawless with { LeadTimeDays = 20 }).With(forecast).Plan();

        Assert.Equal((15.5 * 100) + (4.5 * 200), planned.Result.Plan.ReorderPoint!.Value, 1e-9);
    }

    [Theory]
    [InlineData(70, 30, 6, 715.0656)]
    [InlineData(30, 70, 5, 517.3029)]
    public void Vendors_plan_their_shares_and_keep_the_whole_items_reorder_point(
        double own, double other, int deliveries, double size)
    {
        var inputs = Examples.Lead.Changed("service_level=0.95 defect_rate_sd=0 false_reject_rate_sd=0");
        var item = new ItemFacts { OtherPairs = 1, OtherShares = other };
        Plan Shared(PairInputs pair) =>
            new PairFacts { Inputs = pair with { DemandShare = own }, Item = item }.Plan().Result.Plan;

        var (paper, part, whole) = (Shared(Paper.Example), Shared(inputs), Planner.Plan(inputs).Plan);

        Assert.Equal((deliveries, size), (paper.Deliveries, Math.Round(paper.DeliveryQty, 4)));
        Assert.Equal(500 * own, paper.PlannedDemand, 1e-9);
        Assert.Equal(whole.ReorderPoint!.Value, part.ReorderPoint!.Value, 1e-9);
        Assert.Equal(whole.SafetyStockCost * own / 100, part.SafetyStockCost, 1e-9);
    }

    [Theory]
    [InlineData(null, "no_demand", "demand_share is null while another vendor")]
    [InlineData(0.0, "no_demand", "demand_share is 0")]
    [InlineData(-1.0, "invalid_value", "demand_share is -1")]
    [InlineData(double.NaN, "invalid_value", "demand_share is NaN")]
    public void A_share_that_gives_no_demand_is_named(double? share, string code, string start)
    {
        var item = new ItemFacts { OtherPairs = 1, OtherShares = 30 };
        var facts = new PairFacts { Inputs = Paper.Example with { DemandShare = share }, Item = item };

        var problem = facts.Plan().Result.Problem!;

        Assert.Equal((code, InputColumn.DemandShare), (problem.Code, problem.Columns[0]));
        Assert.StartsWith(start, problem.Message);
    }

    [Theory]
    [InlineData(14, new[] { 18.0, 20 }, 14, 0, "")]
    [InlineData(14, new[] { 18.0, 20, 22 }, 20, 2, "lead_time_differs")]
    [InlineData(16, new[] { 18.0, 20, 22 }, 20, 2, "")]
    public void Enough_lots_give_the_lead_time_and_its_spread(
        double stated, double[] lots, double days, double spread, string warnings)
    {
        var inputs = Examples.Lead with { LeadTimeDays = stated, ServiceLevel = 0.95 };
        var totals = lots.Aggregate(default(LeadTimeTotals), (sums, lot) => sums.Add(lot));

        var planned = new PairFacts { Inputs = inputs, LeadTimes = totals }.Plan();

        Assert.Equal(
            Planner.Plan(inputs with { LeadTimeDays = days, LeadTimeSdDays = spread }).Plan, planned.Result.Plan);
        Assert.Equal(warnings, string.Join(' ', planned.Codes()));
    }

    [Fact]
    public void The_forecasts_errors_replace_a_stated_spread_and_the_cap_counts_days_of_the_forecasts_use()
    {
        var forecast = Forecast(Months(20, month => month % 2 == 0 ? 500 : 6500));
        Plan With(string changes) => Flawless.Changed($"fill_rate=0.99 {changes}").With(forecast).Plan().Result.Plan;

        var (stated, capped) = (With("daily_demand_sd=9000"), With("max_safety_days=3"));

        Assert.Equal(With("daily_demand_sd=null"), stated);
        Assert.InRange(stated.SafetyStock, 3000, 30_000);
        Assert.Equal(3 * forecast.Annual() / 365, capped.SafetyStock, 1e-9);
    }

    [Theory]
    [InlineData(new[] { 70.0, 30, -1 }, new[] { 0.7, 0.3, 1 })]
    [InlineData(new[] { 1e300, 1, 1 }, new[] { 1, 1e-300, 1e-300 })]
    public void Shares_are_weights_and_one_that_is_refused_stops_no_other_pair(double[] weights, double[] shares)
    {
        var item = ItemFacts.OfPairs(forecast: null, Array.ConvertAll(weights, weight => (double?)weight));

        Assert.Equal(shares, item.Zip(weights, (facts, weight) => facts.ShareOf(weight)));
    }

    [Fact]
    public void An_own_forecast_alone_pools_an_item_and_its_stated_demand_is_then_the_whole_items()
    {
        var item = ItemFacts.OfPairs(Forecast([], (March, 3000)), [null, null, null])[0];

        var planned = new PairFacts { Inputs = Paper.Example with { AnnualDemand = 36_000 }, Item = item }.Plan();

        Assert.Equal(12_000, planned.Result.Plan.PlannedDemand, 1e-9);
        Assert.Equal([WarningCode.SharedItem], planned.Codes());
    }

    [Fact]
    public void The_buyers_side_of_the_saving_against_todays_practice_is_the_worked_one()
    {
        var plan = Planner.Plan(Paper.Example with { CurrentDeliveryQty = 2500 }).Plan;

        Assert.Equal(3183.54, plan.BuyerSavingsVsCurrent!.Value, 0.005);
        Assert.Equal(-1919.85, plan.SidePaymentVsCurrent!.Value, 0.005);
    }
}
