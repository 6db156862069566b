using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class DemandWarningTests
{
    [Theory]
    [InlineData("max_safety_days=1", 137.0434, "max_safety_days 1 holds the safety stock at 137 units")]
    [InlineData("max_safety_days=1 min_safety_stock=200", 200, "max_safety_days 1 holds the safety stock at 200")]
    [InlineData("max_safety_days=1 min_safety_stock=300", 300, null)]
    [InlineData("max_safety_days=2", 248.3471, null)]
    [InlineData("max_safety_days=0", 248.3471, null)]
    [InlineData("min_safety_stock=60000", 60_000, "The safety stock of 60,000 units is above a year's use of 50,021")]
    public void The_cap_limits_the_safety_stock_but_not_its_floor(string changes, double units, string? warning)
    {
        var planned = Examples.Lead.Changed($"service_level=0.95 {changes}").With(null).Plan();

        Assert.Equal(units, planned.Result.Plan.SafetyStock, 0.001);
        Assert.Equal(warning is null ? [] : [WarningCode.CostlySafetyStock], planned.Codes());
        Assert.All(planned.Warnings, found => Assert.StartsWith(warning, found.Message));
    }

    [Theory]
    [InlineData(290, false)]
    [InlineData(5000, true)]
    public void One_month_far_above_the_rest_is_named(double peak, bool isOdd)
    {
        var planned = Paper.Example.With(Forecast(Months(20, month => month == 16 ? peak : 100))).Plan();

        Assert.Equal(isOdd, planned.Warnings.Any(warning =>
            warning.Code == WarningCode.OddMonth
            && warning.Message.StartsWith("The use of 5,000 in 2025-11", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(45, "")]
    [InlineData(46, "old_usage")]
    public void Usage_that_ends_over_45_days_ago_is_old(int days, string warnings)
    {
        var forecast = Forecast(Rows(Months(12, _ => 1000)), March.AddDays(days - 1));

        Assert.Equal(warnings, string.Join(' ', Paper.Example.With(forecast).Plan().Codes()));
    }

    [Theory]
    [InlineData(true, false, null, 6_000, "shared_item")]
    [InlineData(true, false, 1.0, 12_000, "")]
    [InlineData(false, true, null, 50_000, "shared_item")]
    [InlineData(false, false, null, 50_000, "")]
    public void Several_vendors_with_no_shares_are_doubted(
        bool hasUsage, bool sameDemand, double? share, double demand, string warnings)
    {
        var item = new ItemFacts
        {
            Forecast = hasUsage ? Forecast(Months(12, _ => 1000)) : null,
            OtherPairs = 1,
            OthersStateSameDemand = sameDemand,
        };

        var planned = new PairFacts { Inputs = Paper.Example with { DemandShare = share }, Item = item }.Plan();

        Assert.Equal((demand, warnings), (planned.Result.Plan.PlannedDemand, string.Join(' ', planned.Codes())));
    }
}
