namespace Hsu.Planning.Tests;

public sealed class PlanWarningTests
{
    private static readonly PairInputs Press = new([3, 50, 500, 450, 60, 35, 800, 1600, 5, 3, 4, 25, 40]);

    [Fact]
    public void Half_a_press_is_doubted_and_the_remedy_works()
    {
        var warning = Assert.Single(Warnings(Press.Stated()));

        Assert.Equal("fractional_qty", warning.Code);
        Assert.Equal("A delivery is 0.4997 units. If the product comes only whole, set pack_size 1.", warning.Message);
        Assert.Empty(Warnings((Press with { PackSize = 1 }).Stated()));
    }

    [Theory]
    [InlineData("lead_time_days=365", null, null)]
    [InlineData("lead_time_days=604800", "long_lead_time", "lead_time_days is 604,800")]
    [InlineData("annual_demand=200", "long_cover", "set max_batch_days")]
    [InlineData("annual_demand=200 max_batch_days=1000", null, null)]
    [InlineData("annual_demand=200 max_batch_days=30 min_delivery_qty=500", null, null)]
    public void A_long_time_is_doubted_unless_the_pair_has_a_word_on_it(string changes, string? code, string? words)
    {
        var warning = Warnings(Paper.Example.Changed(changes).Stated()).SingleOrDefault();

        Assert.Equal(code, warning?.Code);
        Assert.Contains(words ?? "", warning?.Message ?? "");
    }

    [Theory]
    [InlineData("unit_cost=2.5 change_threshold=0.99", null)]
    [InlineData("unit_cost=1 buyer_holding_cost=25", "is 25 times unit_cost a year. If 25% is meant, make it 0.25")]
    [InlineData("change_threshold=5", "change_threshold is 5, which is 500%")]
    public void A_percentage_that_was_written_as_a_factor_is_doubted(string changes, string? words)
    {
        var warning = Warnings(Paper.Example.Changed(changes).Stated()).SingleOrDefault();

        Assert.Equal(words is null ? null : "unlikely_input", warning?.Code);
        Assert.Contains(words ?? "", warning?.Message ?? "");
    }

    [Theory]
    [InlineData("pack_size=300", "pack_size 300 with deliveries of 1,000")]
    [InlineData("min_delivery_qty=1001", "min_delivery_qty 1,001 with deliveries of 1,000")]
    [InlineData("max_delivery_qty=999", "max_delivery_qty 999 with deliveries of 1,000")]
    [InlineData("max_batch_qty=5000 max_deliveries=5", "5,000 with a batch of 6,000, and max_deliveries 5 with 6 a")]
    [InlineData("min_interval_days=8", "min_interval_days 8 with deliveries 7.011 days apart")]
    [InlineData("max_interval_days=7", "max_interval_days 7 with deliveries 7.011 days apart")]
    [InlineData("max_batch_days=30", "max_batch_days 30 with a batch that covers 42.07 days")]
    [InlineData("max_interval_days=1 min_delivery_qty=1000", null)]
    [InlineData("min_interval_days=30 max_delivery_qty=1000 pack_size=0.1 max_batch_qty=6000", null)]
    public void A_pinned_or_stale_plan_names_the_limits_that_it_breaks(string changes, string? words)
    {
        var pinned = Paper.Example.Changed(changes).Stated() with { Pin = new Pin(6, 1000) };
        var stale = Paper.Example.Changed($"{changes} annual_demand=NaN").Stated();

        Assert.All(
            [Warnings(pinned), PlanWarnings.OfStale(stale, 6, 1000, pinned.Plan().Plan.DeliveryIntervalDays)],
            warnings =>
            {
                Assert.Equal(words is null ? null : "outside_limits", warnings.SingleOrDefault()?.Code);
                Assert.Contains(words ?? "", warnings.SingleOrDefault()?.Message ?? "");
            });
    }

    [Fact]
    public void A_stale_plan_is_judged_by_the_limits_that_make_sense()
    {
        var inputs = Paper.Example.Changed("pack_size=-5 max_batch_qty=NaN min_delivery_qty=900 max_delivery_qty=800");

        Assert.StartsWith(
            "The stale plan breaks min_delivery_qty 900 with deliveries of 791. ",
            Assert.Single(PlanWarnings.OfStale(inputs.Stated(), 7, 791, 5.5)).Message);
    }

    [Theory]
    [InlineData(null, "planned as free of defects")]
    [InlineData(0.02, "planned with its stated defect_rate of 2%")]
    public void Lots_that_aged_out_say_what_took_their_place(double? stated, string words)
    {
        var quality = Quality.StatedIn(new PairInputs { DefectRate = stated });

        Assert.Matches(
            $"2025-12-21.* 365 days.*{words}", PlanWarnings.NoRecentLots(new(2025, 12, 21), 365, quality).Message);
    }

    private static IReadOnlyList<PlanWarning> Warnings(Scenario scenario) =>
        PlanWarnings.Of(scenario, scenario.Plan().Plan);
}
