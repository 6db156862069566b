using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class UnitTests
{
    [Theory]
    [InlineData("defect_rate", "%", "0.35", 0.0035)]
    [InlineData("defect_rate", "ppm", "350", 0.00035)]
    [InlineData("defect_rate", "ppm", "2%", 0.02)]
    [InlineData("annual_demand", "per day", "10", 3650)]
    [InlineData("annual_demand", "units/week", "14", 730)]
    [InlineData("annual_demand", "per month", "2000", 24_000)]
    [InlineData("buyer_holding_cost", "USD per unit per month", "0.25", 3)]
    [InlineData("lead_time_days", "seconds", "604800", 7)]
    [InlineData("lead_time_days", "hours", "36", 1.5)]
    [InlineData("max_batch_days", "weeks", "2", 14)]
    public async Task A_unit_converts_alike_in_a_map_a_title_and_a_row_of_units_and_says_so(
        string column, string unit, string cell, double expected)
    {
        ReadFile[] files =
        [
            await ColumnAsync("Theirs", [cell], new() { Map = [$"Theirs={column} ({unit})"] }),
            await ColumnAsync($"Theirs ({unit})", [cell], new() { Map = [$"Theirs={column}"] }),
            await ColumnAsync($"{column} ({unit})", [cell]),
            await OfAsync($"{PairKeys};{column}\n;;;{unit}\nP;V;B;{cell}"),
        ];
        Assert.All(files, file =>
        {
            Assert.Equal([expected], file.Last);
            Assert.Contains("is converted from", Assert.Single(file.Notices));
            Assert.Empty(file.Warnings);
        });
    }

    [Theory]
    [InlineData("annual_demand", "000s")]
    [InlineData("annual_demand", "thousands")]
    [InlineData("annual_demand", "months")]
    [InlineData("annual_demand", "per fortnight")]
    [InlineData("annual_demand", "per week per month")]
    [InlineData("production_rate", "per hour")]
    [InlineData("unit_cost", "per 100")]
    [InlineData("setup_cost", "per month")]
    [InlineData("daily_demand_sd", "per week")]
    [InlineData("lead_time_days", "working days")]
    [InlineData("lead_time_days", "per week")]
    [InlineData("defect_rate", "bp")]
    [InlineData("buyer_holding_cost", "%")]
    public async Task A_unit_that_is_not_understood_is_refused_wherever_it_stands(string column, string unit)
    {
        string title = $"Theirs ({unit})";
        await RefusedAsync(ColumnAsync("Theirs", ["1"], new() { Map = [$"Theirs={column} ({unit})"] }), unit, column);
        await RefusedAsync(ColumnAsync(title, ["1"], new() { Map = [$"{title}={column}"] }), unit, column);
        await RefusedAsync(ColumnAsync($"{column} ({unit})", ["1"]), unit, column);
    }

    [Fact]
    public async Task Every_unit_that_a_column_offers_is_understood()
    {
        foreach (var column in PairsTable.Numbers.Where(column => column.Units.Count > 0))
        {
            double[] values = await Task.WhenAll(column.Units.Select(async unit =>
            {
                string cell = column.Kind == ColumnKind.Count ? "1" : "0.5";
                return (double)(await ColumnAsync("x", [cell], new() { Map = [$"x={column} ({unit})"] })).Rows[0][^1]!;
            }));
            Assert.Distinct(values);
        }
    }

    [Fact]
    public async Task The_map_may_confirm_what_the_product_is_counted_in()
    {
        await RefusedAsync(ColumnAsync("pack_size (kg)", ["5"]), "--map \"pack_size (kg)=pack_size (units)\"");
        var file = await ColumnAsync("Bedarf (Stk/Jahr)", ["5"], new() { Map = ["Bedarf (Stk/Jahr)=annual_demand"] });
        Assert.Equal([5d], file.Last);
        Assert.Contains("=annual_demand (per year)", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("Monthly demand", "annual_demand", "(per month)", "per year")]
    [InlineData("DailyOutput", "production_rate", "(per day)", "per year")]
    [InlineData("Weeks to deliver", "lead_time_days", "(weeks)", "days")]
    [InlineData("Annual freight", "freight_cost", "Convert it", "per delivery")]
    [InlineData("Usage last 12 months", "annual_demand", "Convert it", "per year")]
    [InlineData("USAGE_90_DAYS", "annual_demand", "Convert it", "per year")]
    [InlineData("12-month avg weekly usage", "annual_demand", "(per week)", "per year")]
    [InlineData("Top 20 monthly usage", "annual_demand", "(per month)", "per year")]
    [InlineData("Monthly demand in thousands", "annual_demand", "\"thousands\"", "per year")]
    [InlineData("Demand '000", "annual_demand", "\"000\"", "per year")]
    [InlineData("PricePer100", "unit_cost", "\"Per100\"", "per unit")]
    [InlineData("Price/1,000", "unit_cost", "\"/1,000\"", "per unit")]
    [InlineData("Lead time working days", "lead_time_days", "\"working days\"", "days")]
    public async Task A_title_that_names_another_period_or_a_scale_is_a_warning_until_the_map_states_the_unit(
        string title, string column, string remedy, string own)
    {
        var doubted = await ColumnAsync(title, ["3"], new() { Map = [$"{title}={column}"] });
        var stated = await ColumnAsync(title, ["3"], new() { Map = [$"{title}={column} ({own})"] });

        Assert.Equal([3d, 3d], doubted.Last.Concat(stated.Last));
        Assert.Contains(remedy, Assert.Single(doubted.Warnings));
        Assert.Empty(stated.Warnings);
    }

    [Theory]
    [InlineData("% defective", "defect_rate", 0.005)]
    [InlineData("Scrap % (avg)", "defect_rate", 0.005)]
    [InlineData("SCRAP_PCT", "defect_rate", 0.005)]
    [InlineData("PPM rejected", "defect_rate", 5e-7)]
    [InlineData("Usage per month", "annual_demand", 6)]
    [InlineData("LT_in_weeks", "lead_time_days", 3.5)]
    [InlineData("Yearly usage", "annual_demand", 0.5)]
    [InlineData("Annual usage over 24 months", "annual_demand", 0.5)]
    [InlineData("Price at plant 1000", "unit_cost", 0.5)]
    public async Task A_mapped_title_keeps_its_unit(string title, string column, double expected)
    {
        var file = await ColumnAsync(title, ["0.5"], new() { Map = [$"{title}={column}"] });
        Assert.Equal([expected], file.Last);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("setup_cost_usd")]
    [InlineData("Setup cost in USD")]
    [InlineData("Setup cost ($ per batch)")]
    [InlineData("SetupCost$")]
    public async Task A_title_may_name_the_currency(string title) =>
        Assert.Equal([5d], (await ColumnAsync(title, ["5"])).Last);
}
