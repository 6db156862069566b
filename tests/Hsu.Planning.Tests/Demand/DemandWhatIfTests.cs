using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class DemandWhatIfTests
{
    private static readonly PairFacts Facts = Examples.Lead.Changed("fill_rate=0.99")
        .With(Forecast(Months(12, month => 900 + (200 * (month % 2))), (March, 4000)));

    [Fact]
    public void A_demand_scales_every_month_and_the_spread_grows_with_its_root()
    {
        var scenario = Facts.ToScenario();

        var more = scenario.With(InputColumn.AnnualDemand, 4 * scenario[InputColumn.AnnualDemand]);

        Assert.Equal(16_000, more.Months!.Quantities[0], 1e-9);
        Assert.Equal(4 * scenario.Plan().Plan.PlannedDemand, more.Plan().Plan.PlannedDemand);
        Assert.Equal(2 * scenario[InputColumn.DailyDemandSd]!.Value, more[InputColumn.DailyDemandSd]!.Value, 1e-9);
    }

    [Theory]
    [InlineData(30_000.0)]
    [InlineData(null)]
    public void A_spread_that_is_given_holds_whatever_the_demand_and_whichever_comes_first(double? demand)
    {
        var scenario = Facts.ToScenario();

        var first = scenario.With(InputColumn.DailyDemandSd, 75).With(InputColumn.AnnualDemand, demand);
        var last = scenario.With(InputColumn.AnnualDemand, demand).With(InputColumn.DailyDemandSd, 75);

        Assert.Equal(75, first[InputColumn.DailyDemandSd]);
        Assert.Equal(last.Plan().Plan, first.Plan().Plan);
        Assert.True(first.Plan().Plan.SafetyStock > scenario.Plan().Plan.SafetyStock);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    public void An_emptied_demand_plans_as_a_run_would(int months)
    {
        var forecast = Forecast(Months(months, _ => 1000));

        var plan = Examples.Lead.With(forecast).ToScenario().With(InputColumn.AnnualDemand, null).Plan().Plan;

        Assert.Equal(12_000, plan.PlannedDemand);
        Assert.Equal(Examples.Lead.Changed("annual_demand=null").With(forecast).Plan().Result.Plan, plan);
    }

    [Theory]
    [InlineData("annual_demand", -5, "invalid_value")]
    [InlineData("annual_demand", 0, "no_demand")]
    [InlineData("daily_demand_sd", -5, "invalid_value")]
    public void A_value_that_a_pair_could_not_have_is_refused_here_too(string name, double value, string code)
    {
        var column = InputColumn.Find(name)!;

        var problem = Facts.ToScenario().With(column, value).Plan().Problem!;

        Assert.Equal((code, column), (problem.Code, problem.Columns[0]));
    }

    [Fact]
    public void A_lead_time_overrules_that_of_the_lots_and_leaves_their_spread()
    {
        var scenario = (Facts with { LeadTimes = new LeadTimeTotals(3, 60, 1208) }).ToScenario();

        var quick = scenario.With(InputColumn.LeadTimeDays, 7);

        Assert.Equal((7, 2), (quick.Plan().Plan.LeadTimeDays, quick[InputColumn.LeadTimeSdDays]));
        Assert.Equal(20, scenario.With(InputColumn.LeadTimeDays, null).Plan().Plan.LeadTimeDays);
    }
}
