namespace Hsu.Planning.Tests;

/// <summary>The paper's example with one thing changed.</summary>
public sealed class WorkedValueTests
{
    private static readonly PairInputs Example = Paper.Example;

    [Theory]
    [InlineData("pack_size", 0, 7, 790.9983, 201_358.50, 1625.84, 7327.83, 3117.22)]
    [InlineData("pack_size", 300, 6, 900, 201_392.50, 1500, 8084.83, 3167.12)]
    [InlineData("max_delivery_qty", 400, 14, 400, 202_141.06, 400, 44_834.96, 12_010.88)]
    [InlineData("min_delivery_qty", 2000, 3, 2000, 202_940.17, 2000, 4243.09, 1687.70)]
    [InlineData("max_batch_qty", 3000, 4, 750, 202_830.89, 1625.84, 5855.45, 5855.45)]
    [InlineData("max_deliveries", 12, 12, 412.3130, 198_963.42, 1454.20, 9955.80, 4757.67, 0)]
    [InlineData("vendor_holding_cost", 20, 1, 1967.5096, 213_037.18, 1625.84, 410.39, 410.39)]
    public void The_plan_and_both_baselines_follow_the_change(
        string column, double value, int n, double q, double total, double alone, double savings, double cautious,
        double freight = 25)
    {
        var plan = Planner.Plan(Example.With(InputColumn.Find(column)!, value) with { FreightCost = freight }).Plan;

        Assert.Equal(n, plan.Deliveries);
        Assert.Equal(q, plan.DeliveryQty, 0.00005);
        Assert.Equal(total, plan.Cost.Total, 0.005);
        Assert.Equal(alone, plan.IndependentQty, 0.005);
        Assert.Equal(savings, plan.Savings, 0.005);
        Assert.Equal(cautious, plan.SavingsVsBatchingVendor, 0.005);
    }

    [Fact]
    public void The_cost_splits_between_buyer_and_vendor()
    {
        var cost = Planner.Plan(Example).Plan.Cost;

        Assert.Equal(34_728.80, cost.Buyer, 0.005);
        Assert.Equal(166_629.70, cost.Vendor, 0.005);
    }

    [Fact]
    public void The_side_payment_evens_out_a_loss_to_the_buyer()
    {
        var plan = Planner.Plan(Example with { VendorHoldingCost = 20 }).Plan;

        Assert.Equal(-146.07, plan.BuyerSavings, 0.005);
        Assert.Equal(410.39 / 2, plan.BuyerSavings + plan.SidePayment, 0.005);
        Assert.Equal(410.39 / 2, plan.VendorSavings - plan.SidePayment, 0.005);
    }

    [Fact]
    public void The_interval_and_the_reorder_point_count_accepted_units()
    {
        var plan = Planner.Plan(Example with { LeadTimeDays = 10 }).Plan;

        Assert.Equal(7 * 790.9983, plan.BatchQty, 0.001);
        Assert.Equal(365 * 790.9983 * 0.9604 / 50_000, plan.DeliveryIntervalDays, 1e-6);
        Assert.Equal(50_000 * (1 + (0.0004 / 0.9604)) * 10 / 365, plan.ReorderPoint!.Value, 1e-9);
        Assert.Null(Planner.Plan(Example).Plan.ReorderPoint);
    }

    [Theory]
    [InlineData(0.1, 0.3, 0.3, 0.3)]
    [InlineData(0.1, 0, 0.7, 0.7)]
    [InlineData(0.07, 0.21, 0.27, 0.21)]
    [InlineData(1.1, 3.3, 3.3, 3.3)]
    public void Packs_follow_decimal_arithmetic(double pack, double least, double most, double expected)
    {
        var inputs = Example with { PackSize = pack, MinDeliveryQty = least, MaxDeliveryQty = most, MaxDeliveries = 3 };
        var plan = Planner.Plan(inputs).Plan;

        Assert.Equal(expected, plan.DeliveryQty);
        Assert.Equal((double)(3 * (decimal)expected), plan.BatchQty);
    }

    [Fact]
    public void A_tie_goes_to_the_smaller_count()
    {
        // Without defects, a = 1 and b = 1 here, so n (n+1) F b equals (Sv + SB) a at n = 3.
        var tie = new PairInputs(new double?[InputColumn.All.Count]);
        tie = InputColumn.All.Where(column => column.IsRequired)
            .Aggregate(tie, (inputs, column) => inputs.With(column, 0)) with
        {
            AnnualDemand = 1000,
            ProductionRate = 2000,
            ScreeningRate = 4000,
            SetupCost = 120,
            FreightCost = 10,
            VendorHoldingCost = 2,
            BuyerHoldingCost = 1,
        };

        Assert.Equal(3, Planner.Plan(tie).Plan.Deliveries);
        Assert.Equal(4, Planner.Plan(tie with { SetupCost = 120.001 }).Plan.Deliveries);
    }

    [Fact]
    public void A_stated_maximum_above_the_ceiling_gives_the_ceiling() => Assert.Equal(
        Planner.MostDeliveries, Planner.Plan(Example with { FreightCost = 0, MaxDeliveries = 50_000 }).Plan.Deliveries);
}
