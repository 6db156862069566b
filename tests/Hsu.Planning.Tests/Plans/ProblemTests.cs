namespace Hsu.Planning.Tests;

public sealed class ProblemTests
{
    private static readonly PairInputs Example = Paper.Example;

    public static TheoryData<string> Columns { get; } = [.. InputColumn.All.Select(column => column.Name)];

    [Theory]
    [InlineData("annual_demand", 0.0, "no_demand", "annual_demand is 0")]
    [InlineData("setup_cost", null, "missing_value", "setup_cost is null")]
    [InlineData("production_rate", 0.0, "invalid_value", "production_rate is 0")]
    [InlineData("screening_rate", 0.0, "invalid_value", "screening_rate is 0")]
    [InlineData("buyer_holding_cost", 0.0, "invalid_value", "buyer_holding_cost is 0")]
    [InlineData("defect_rate", 2.0, "invalid_value", "2% is 0.02")]
    [InlineData("false_accept_rate", 0.98, "invalid_value", "add up to 1 or more")]
    [InlineData("defect_rate_sd", 0.15, "invalid_value", "from 0 to 0.14")]
    [InlineData("false_reject_rate_sd", 0.15, "invalid_value", "false_reject_rate_sd is 0.15")]
    [InlineData("max_deliveries", 2.5, "invalid_value", "whole number")]
    [InlineData("inspection_cost", 1e308, "invalid_value", "inspection_cost is 1E+308")]
    [InlineData("production_rate", 52_000.0, "production_too_slow", "52,000 gives 49,941 good units")]
    [InlineData("production_rate", 52_000.0, "production_too_slow", "above 52,062")]
    [InlineData("screening_rate", 52_000.0, "screening_too_slow", "at least 52,062")]
    [InlineData("freight_cost", 0.0, "unbounded_deliveries", "set max_deliveries")]
    [InlineData("vendor_holding_cost", 0.0, "unbounded_deliveries", "vendor_holding_cost 0")]
    public void A_bad_value_is_named_with_its_remedy(string column, double? value, string code, string words)
    {
        var problem = Planner.Plan(Example.With(InputColumn.Find(column)!, value)).Problem!;

        Assert.Equal(code, problem.Code);
        Assert.Contains(words, problem.Message);
    }

    [Theory]
    [MemberData(nameof(Columns))]
    public void No_column_takes_a_negative_or_non_finite_number(string column) => Assert.All(
        [-1, double.NaN, double.PositiveInfinity, double.NegativeInfinity],
        value =>
        {
            var problem = Planner.Plan(Example.With(InputColumn.Find(column)!, value)).Problem!;
            Assert.Equal("invalid_value", problem.Code);
            Assert.StartsWith(column + " is ", problem.Message);
        });

    [Theory]
    [InlineData(10, 0, 6, 0, "pack_size 10 is above max_delivery_qty 6")]
    [InlineData(0, 500, 400, 0, "min_delivery_qty 500 is above max_delivery_qty 400")]
    [InlineData(0, 500, 0, 400, "min_delivery_qty 500 is above max_batch_qty 400")]
    [InlineData(10, 11, 19, 0, "Raise max_delivery_qty to at least 20")]
    public void Conflicting_limits_are_named(double pack, double least, double most, double batch, string words)
    {
        var inputs =
            Example with { PackSize = pack, MinDeliveryQty = least, MaxDeliveryQty = most, MaxBatchQty = batch };
        var problem = Planner.Plan(inputs).Problem!;

        Assert.Equal("conflicting_limits", problem.Code);
        Assert.Contains(words, problem.Message);
    }

    [Fact]
    public void The_first_code_that_applies_wins()
    {
        (string Code, Func<PairInputs, PairInputs> Spoil)[] lastFirst =
        [
            ("unbounded_deliveries", inputs => inputs with { FreightCost = 0 }),
            ("conflicting_limits", inputs => inputs with { PackSize = 10, MaxDeliveryQty = 6 }),
            ("screening_too_slow", inputs => inputs with { ScreeningRate = 1 }),
            ("production_too_slow", inputs => inputs with { ProductionRate = 1 }),
            ("invalid_value", inputs => inputs with { OrderCost = 0 }),
            ("missing_value", inputs => inputs with { DefectCost = null }),
            ("no_demand", inputs => inputs with { AnnualDemand = 0 }),
        ];

        var spoilt = Example;
        foreach (var (code, spoil) in lastFirst)
        {
            spoilt = spoil(spoilt);
            Assert.Equal(code, Planner.Plan(spoilt).Problem?.Code);
        }
    }

    [Fact]
    public void Output_must_exceed_demand_while_screening_may_equal_it()
    {
        // 100,000 × 0.98 × 0.98 is 96,040 exactly.
        var edge = Example with { AnnualDemand = 96_040 };

        Assert.Equal("production_too_slow", Planner.Plan(edge with { ProductionRate = 100_000 }).Problem?.Code);
        Assert.Null(Planner.Plan(edge with { ScreeningRate = 100_000 }).Problem);
    }

    [Fact]
    public void Asking_for_the_plan_of_a_problem_throws_its_message() => Assert.Contains(
        "annual_demand is 0",
        Assert.Throws<InvalidOperationException>(() => Planner.Plan(Example with { AnnualDemand = 0 }).Plan).Message);

    [Theory]
    [InlineData(0, 100)]
    [InlineData(1, 0)]
    [InlineData(1, double.NaN)]
    [InlineData(1, double.PositiveInfinity)]
    public void An_impossible_policy_has_no_price(int deliveries, double quantity) =>
        Assert.Null(Planner.Price(Example, Quality.StatedIn(Example), deliveries, quantity));
}
