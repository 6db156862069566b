using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Tests.Pages;

public class WhatIfFormTests
{
    private static readonly Scenario Example = new(Paper.Example, Quality.StatedIn(Paper.Example));

    [Theory]
    [InlineData("52,500", new[] { 52500.0 })]
    [InlineData("1,250,000", new[] { 1250000.0 })]
    [InlineData("26,250; 52,500.5;", new[] { 26250, 52500.5 })]
    [InlineData("26,250, 52,500", new[] { 26250.0, 52500 })]
    [InlineData("5,25,100", new[] { 5.0, 25, 100 })]
    [InlineData("1000,500,250", new[] { 1000.0, 500, 250 })]
    [InlineData("12.5, 100, 200", new[] { 12.5, 100, 200 })]
    [InlineData("0.5,0.25,1", new[] { 0.5, 0.25, 1 })]
    public void Commas_part_values_only_where_they_cannot_group_thousands(string text, double[] values) =>
        Assert.Equal(values, Ask("setup_cost", text).Answers.Select(answer => answer.Values[0]!.Value));

    [Theory]
    [InlineData("100,200,300")]
    [InlineData("50,000,60,000")]
    [InlineData("52,500,60,500")]
    [InlineData("100 200 300")]
    [InlineData(";")]
    public void A_doubtful_list_is_refused_with_the_remedy(string text) =>
        Assert.Contains("Part the values with semicolons", Ask("setup_cost", text).Refusal);

    [Fact]
    public void A_rate_is_read_with_its_percent_sign_and_a_set_value_with_its_comma()
    {
        Assert.Equal([0.05, 0.1], Ask("defect_rate", "5%; 0.1").Answers.Select(answer => answer.Values[0]));
        var form = new WhatIfForm(Example, "USD", "freight_cost", "25", "delivery_qty", "1,000");
        Assert.Equal(1000, form.Answers.Single().Result.Plan.DeliveryQty);
    }

    [Fact]
    public void Every_suggestion_can_be_read_back_and_holds_the_value_in_use_at_no_change_of_cost()
    {
        var scenario = Example.With(InputColumn.FillRate, 0.993).With(InputColumn.LeadTimeDays, 7)
            .With(InputColumn.DailyDemandSd, 60).With(InputColumn.OrderCost, 1000.0 / 3)
            .With(InputColumn.FalseAcceptRate, 0.6);
        foreach (var lever in Lever.All.Where(lever => lever.ValueIn(scenario) > 0))
        {
            var form = new WhatIfForm(scenario, "USD", lever.Name, null, null, null);

            Assert.Null(form.Refusal);
            Assert.Equal(0, form.Answers.Single(answer => answer.Values[0] == form.Now).CostChange!.Value, 6);
        }
    }

    [Fact]
    public void The_chart_draws_the_change_of_cost_and_that_of_safety_stock_where_it_moves()
    {
        var counts = Ask("deliveries", "7; 1");
        var scenario = Example.With(InputColumn.MinSafetyStock, 100).With(InputColumn.LeadTimeDays, 7);
        var floors = new WhatIfForm(scenario, "USD", "min_safety_stock", "100; 300", null, null);

        Assert.Equal([new(1, counts.Answers[1].CostChange!.Value), new(7, 0)], counts.Chart()!.Series.Single().Points);
        Assert.Equal([new(100, 0), new(300, 200 * 5)], floors.Chart()!.Series[1].Points);
    }

    [Theory]
    [InlineData("setup_cost", "80,120", "If you mean two, write 80; 120.")]
    [InlineData("defect_rate", "0.5", "is read as 50%. If you mean 0.5%")]
    [InlineData("setup_cost", "200; 1.500", "is read as 1.5. If you mean 1,500")]
    public void A_number_with_two_readings_is_doubted(string vary, string values, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Ask(vary, values).Doubts));

    [Fact]
    public void A_size_outside_the_limits_is_marked_and_never_suggested()
    {
        var limited = Example.With(InputColumn.MaxDeliveryQty, 600).With(InputColumn.PackSize, 100);

        var typed = new WhatIfForm(limited, "USD", "delivery_qty", "600; 800", null, null).Answers;
        var suggested = new WhatIfForm(limited, "USD", "delivery_qty", null, null, null);

        Assert.Equal([false, true], typed.Select(answer => answer.BrokenLimits is not null));
        Assert.Equal("300; 500; 600", suggested.Values);
        Assert.Empty(suggested.Doubts);
    }

    private static WhatIfForm Ask(string vary, string values) => new(Example, "USD", vary, values, null, null);
}
