using System.Text.Json;
using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Tests.Explaining;

public class WhatIfTests
{
    private static readonly string[] Command = ["what-if", "bolt", "vendor", "buyer"];

    [Fact]
    public async Task An_unchanged_value_gives_the_published_plan_to_the_bit_and_nothing_is_stored()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var hsu = new HsuCli(db);
        await db.AddPairAsync("bolt", Paper.Example with { PackSize = 12, LeadTimeDays = 3 });
        (await hsu.RunAsync("run")).Exits(0);

        var outcome = await hsu.RunAsync([.. Command, "--vary", "freight_cost=25,5", "--format", "json"]);

        var published = (await hsu.RunAsync("plans", "--format", "json")).Json().Single();
        Assert.All(
            outcome.Json()[0].EnumerateObject()
                .Where(cell => cell.Name is not ("freight_cost" or "code" or "message" or "cost_change")),
            cell => Assert.Equal(published.GetProperty(cell.Name).GetRawText(), cell.Value.GetRawText()));
        Assert.Equal(0, outcome.Json()[0].GetProperty("cost_change").GetDouble());
        Assert.Empty(outcome.Errors);
        Assert.Equal(
            (25.0, 1L), await db.SingleAsync<(double, long)>("select freight_cost, run_id from hsu.pairs, hsu.runs"));
    }

    [Fact]
    public async Task A_value_that_cannot_be_planned_gives_a_row_with_its_code_in_every_format()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var hsu = new HsuCli(db);
        await db.AddPairAsync("bolt");
        string[] question = [.. Command, "--vary", "freight_cost=0,-1,null,25", "--set", "pack_size=null"];

        var rows = (await hsu.RunAsync([.. question, "--format", "json"])).Json();
        var csv = (await hsu.RunAsync([.. question, "--format", "csv"])).Exits(0);
        string table = (await hsu.RunAsync(question)).Exits(0).Output;

        Assert.Equal(
            ["unbounded_deliveries", "invalid_value", "missing_value", null],
            rows.Select(row => row.GetProperty("code").GetString()));
        Assert.Equal(JsonValueKind.Null, rows[0].GetProperty("total_cost").ValueKind);
        Assert.StartsWith("freight_cost,currency,deliveries,delivery_qty,", csv.Output);
        Assert.Contains("No run has published a plan", csv.Errors);
        Assert.Matches("(?s)unbounded_deliveries.*201,358.50", table);
    }

    [Fact]
    public async Task A_varied_rate_overrides_its_part_of_the_estimate()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var hsu = new HsuCli(db);
        await db.AddPairAsync("bolt");
        await db.ExecuteAsync("""
            insert into hsu.inspections values
                (1, 'a', '2020-01-01', 1000, 40, 20, 1), (1, 'b', '2020-02-01', 1200, 54, 24, 0),
                (1, 'c', '2020-03-01', 800, 26, 16, 2)
            """);

        var row = (await hsu.RunAsync([.. Command, "--vary=defect_rate=0.1", "--as-of=2020-03-01", "--format=json"]))
            .Json().Single();

        Assert.Equal(0.1, row.GetProperty("defect_rate").GetDouble());
        Assert.Equal(0.0204290, row.GetProperty("false_reject_rate").GetDouble(), 1e-7);
        Assert.Equal(0.0476190, row.GetProperty("false_accept_rate").GetDouble(), 1e-7);
    }

    [Fact]
    public async Task A_count_or_a_size_is_priced_against_the_present_plan()
    {
        var scenario = new Scenario(Paper.Example, Quality.StatedIn(Paper.Example));
        var question = new WhatIf([Variation.FromOption("--vary", "deliveries=3,null,0")], []);
        var counts = question.ToRows(question.Answer(scenario), "USD");
        var size = new WhatIf([], [Variation.FromOption("--set", "delivery_qty=1000")]).Answer(scenario).Single();

        var rows = await counts.Values.ToListAsync();

        Assert.Equal(["deliveries", "cost_change"], counts.Brief!.Take(2));
        Assert.Equal("cost_change", counts.Columns[^1]);
        Assert.Equal([3, 7, 0], rows.Select(row => (int)row[0]!));
        Assert.Equal([865.74, 0, null], rows.Select(row => row[^1] is double x ? Math.Round(x, 2) : (double?)null));
        Assert.Equal(119.77, size.CostChange!.Value, 0.005);
        Assert.Throws<UsageException>(() => Lever.Deliveries.Set(scenario, 2.5));
    }

    [Theory]
    [InlineData("current_delivery_qty=2500", true)]
    [InlineData("freight_cost=5", false)]
    public void The_table_shows_the_saving_against_today_where_that_is_known(string vary, bool isShown)
    {
        var question = new WhatIf([Variation.FromOption("--vary", vary)], []);
        var rows = question.ToRows(
            question.Answer(new Scenario(Paper.Example, Quality.StatedIn(Paper.Example))), "USD");

        Assert.Equal(isShown, rows.Brief!.Contains("savings_vs_current"));
    }

    [Fact]
    public void A_rate_is_typed_in_the_terminal_as_on_a_page() =>
        Assert.Equal([0.02, 0.05, null], Variation.FromOption("--vary", "defect_rate=2%,0.05,null").Values);

    [Theory]
    [InlineData("freight=5", "", "The nearest is freight_cost.")]
    [InlineData("freight_cost", "", "--vary is \"freight_cost\", and it must be a column, an equals sign")]
    [InlineData("freight_cost=", "", "freight_cost has the value \"\"")]
    [InlineData("freight_cost=2%", "", "it is not a rate")]
    [InlineData("freight_cost=NaN", "", "is not a number")]
    [InlineData("freight_cost=1e999", "", "too large for a number")]
    [InlineData("annual_demand=50,000", "", "write 50000 for 50,000")]
    [InlineData("freight_cost=1,2 setup_cost=1", "", "freight_cost has 2 values and setup_cost has 1.")]
    [InlineData("freight_cost=1", "freight_cost=2", "freight_cost is given more than once.")]
    [InlineData("freight_cost=1", "setup_cost=1,500", "setup_cost is set to 2 values")]
    public void A_wrong_question_is_refused_with_the_remedy(string vary, string set, string message)
    {
        var refusal = Assert.Throws<UsageException>(() => new WhatIf(Read("--vary", vary), Read("--set", set)));

        Assert.Contains(message, refusal.Message);

        static Variation[] Read(string option, string texts) =>
            [.. texts.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(text => Variation.FromOption(option, text))];
    }
}
