namespace Hsu.Planning.Tests.Explaining;

public class StockCurveTests
{
    [Fact]
    public void The_area_under_each_curve_gives_that_partys_holding_cost()
    {
        Assert.All(RandomPairs.Draw(500), scenario =>
        {
            var (inputs, explanation) = (scenario.Inputs, Explanation.Of(scenario)!);
            var plan = explanation.Plan;
            double batchDays = plan.Deliveries * plan.DeliveryIntervalDays;
            double buyers = Planner.Price(
                inputs with { VendorHoldingCost = 0 }, plan.Quality, plan.Deliveries, plan.DeliveryQty)!.Value.Holding;

            Assert.Equal(buyers, inputs.BuyerHoldingCost!.Value * Area(explanation.BuyerStock) / batchDays, 1e-6);
            Assert.Equal(
                plan.Cost.Holding - buyers,
                inputs.VendorHoldingCost!.Value * Area(explanation.VendorStock) / batchDays,
                1e-6);
        });
    }

    [Fact]
    public void Time_runs_forward_and_the_vendor_ends_with_nothing()
    {
        Assert.All(RandomPairs.Draw(500), scenario =>
        {
            var explanation = Explanation.Of(scenario)!;
            foreach (var curve in new[] { explanation.BuyerStock, explanation.VendorStock })
            {
                Assert.Equal(curve.OrderBy(level => level.Day), curve);
                Assert.All(curve, level => Assert.InRange(level.Units, 0, explanation.Plan.BatchQty + 1e-9));
            }

            Assert.Equal(new StockLevel(0, explanation.Plan.DeliveryQty), explanation.BuyerStock[0]);
            Assert.Equal(0, explanation.VendorStock[^1].Units);
        });
    }

    private static double Area(IReadOnlyList<StockLevel> curve) =>
        curve.Zip(curve.Skip(1), (from, to) => (to.Day - from.Day) * (from.Units + to.Units) / 2).Sum();
}
