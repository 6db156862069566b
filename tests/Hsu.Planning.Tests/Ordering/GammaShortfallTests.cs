using MathNet.Numerics.Distributions;
using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class GammaShortfallTests
{
    private const double DailyUse = 10;

    [Theory]
    [InlineData(0.95, 14, 300, 200)]
    [InlineData(0.99, 3, 20, 50)]
    [InlineData(0.9, 0, 5, 30)]
    [InlineData(0.98, 60, 10, 0.25)]
    public void The_fill_rate_comes_true_where_use_is_gamma(double target, int leadTime, double size, double theta)
    {
        double safety = Shortfall(leadTime, theta).ForFillRate(target, size);

        Assert.True(safety > 0);
        Assert.Equal(target, Follow(leadTime, size, theta, safety).FillRate, (1 - target) / 5);
    }

    [Theory]
    [InlineData(0.9, 14, 600, 40)]
    [InlineData(0.95, 3, 100, 5)]
    public void The_service_level_comes_true_where_use_is_gamma(
        double target, int leadTime, double size, double theta) =>
        Assert.Equal(
            target,
            Follow(leadTime, size, theta, Shortfall(leadTime, theta).ForServiceLevel(target)).ServiceLevel,
            (1 - target) / 5);

    [Fact]
    public void The_normal_curve_takes_over_without_a_leap_where_the_gamma_is_all_but_normal()
    {
        double Safety(double shape) => Shortfall(199, 2000 / shape).ForFillRate(0.99, 10);

        Assert.Equal(1, Safety(2001) / Safety(1999), 0.025);
    }

    [Theory]
    [InlineData("lead_time_sd_days=5")]
    [InlineData("defect_rate_sd=0.13")]
    [InlineData("fill_rate=0.999")]
    [InlineData("service_level=0.999")]
    public void Late_deliveries_uneven_lots_and_higher_targets_add_to_a_forecasts_safety_stock(string change)
    {
        var forecast = Forecast(Months(23, month => 3500 + (300 * (month % 5))));
        var inputs = Paper.Example with { LeadTimeDays = 14, FillRate = 0.99 };
        double Safety(PairInputs pair) => pair.With(forecast).Plan().Result.Plan.SafetyStock;

        Assert.InRange(Safety(inputs.Changed(change)) / Safety(inputs), 1.02, 5);
    }

    [Theory]
    [InlineData("fill_rate=0.95", false)]
    [InlineData("service_level=0.95", false)]
    [InlineData("service_level=0.95 daily_demand_sd=600", true)]
    [InlineData("fill_rate=0.95 daily_demand_sd=600", true)]
    [InlineData("daily_demand_sd=600", false)]
    public void A_stated_spread_that_is_too_large_for_the_normal_curve_is_noticed(string changes, bool isMissed) =>
        Assert.Equal(isMissed, Explanation.Of(Examples.Lead.Changed(changes).Stated())!.MissedTarget?.Likely < 0.925);

    private static GammaShortfall Shortfall(int leadTime, double theta) =>
        new(DailyUse, leadTime, theta * DailyUse * (leadTime + 1));

    /// <summary>Orders each morning on which the day's expected use would end below the reorder point.</summary>
    private static (double FillRate, double ServiceLevel) Follow(int leadTime, double size, double theta, double safety)
    {
        const int Days = 400_000;
        var use = new Gamma(DailyUse / theta, 1 / theta, new Random(1));
        double point = (DailyUse * (leadTime + 1)) + safety, net = point, position = point, asked = 0, served = 0;
        double[] arrivals = new double[Days + leadTime];
        int deliveries = 0, late = 0;
        for (int day = 0; day < Days; day++)
        {
            position += arrivals[day + leadTime] = size * Math.Max(0, Math.Floor((point - position) / size) + 1);
            (deliveries, late) = arrivals[day] > 0 ? (deliveries + 1, late + (net < 0 ? 1 : 0)) : (deliveries, late);
            double used = use.Sample();
            net += arrivals[day];
            (asked, served) = (asked + used, served + Math.Clamp(net, 0, used));
            (net, position) = (net - used, position - used);
        }

        return (served / asked, 1 - ((double)late / deliveries));
    }
}
