using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Data.Solving;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class NumberTests
{
    [Theory]
    [InlineData("1234.5", 1234.5)]
    [InlineData("1234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1 234,5", 1234.5)]
    [InlineData("1\u00a0234,5", 1234.5)]
    [InlineData("1\u202f234,567", 1234.567)]
    [InlineData("1'234.50", 1234.5)]
    [InlineData("CHF 1’234.50", 1234.5)]
    [InlineData("12,34,567", 1234567)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("0,125", 0.125)]
    [InlineData(".5", 0.5)]
    [InlineData("$1,234.50", 1234.5)]
    [InlineData("1.234,50 €", 1234.5)]
    [InlineData("12 zł", 12)]
    [InlineData("-$5", -5)]
    [InlineData("$ (1,234.50)", -1234.5)]
    [InlineData("12,5-", -12.5)]
    [InlineData("\u22127", -7)]
    [InlineData(" $ -   ", 0)]
    [InlineData("1.5E+05", 150000)]
    [InlineData("1,5e-3", 0.0015)]
    [InlineData("1.200E+03", 1200)]
    [InlineData("4,505E+02", 450.5)]
    [InlineData("１２００", 1200)]
    public async Task A_cost_reads_as_written(string cell, double expected) =>
        Assert.Equal([expected], (await ColumnAsync("setup_cost", [cell])).Last);

    [Theory]
    [InlineData("defect_rate", "0.07", 0.07)]
    [InlineData("defect_rate", "7%", 0.07)]
    [InlineData("defect_rate", "1,1 %", 0.011)]
    [InlineData("Defect rate (%)", "7", 0.07)]
    [InlineData("Defect rate in %", "0.7", 0.007)]
    [InlineData("defect_rate_pct", "0.7", 0.007)]
    [InlineData("defect_rate [%]", "7%", 0.07)]
    public async Task A_percentage_is_exactly_its_fraction(string title, string cell, double expected) =>
        Assert.Equal([expected], (await ColumnAsync(title, [cell])).Last);

    [Fact]
    public async Task Words_for_no_value_are_empty() =>
        Assert.Equal([null, null, null, null], (await ColumnAsync("pack_size", ["", "NULL", @"\N", "n/a"])).Last);

    [Theory]
    [InlineData("setup_cost", "about 5", "is not a number")]
    [InlineData("setup_cost", "5 MIO", "is not a number")]
    [InlineData("setup_cost", "5-10", "is not a number")]
    [InlineData("setup_cost", "(5", "is not a number")]
    [InlineData("setup_cost", "--5", "is not a number")]
    [InlineData("setup_cost", "1,2,3", "is not a number")]
    [InlineData("setup_cost", "12 34", "is not a number")]
    [InlineData("setup_cost", ".", "is not a number")]
    [InlineData("setup_cost", "NaN", "is not a number")]
    [InlineData("setup_cost", "Infinity", "is not a number")]
    [InlineData("setup_cost", "1e999", "too large")]
    [InlineData("setup_cost", "#N/A", "spreadsheet's error")]
    [InlineData("setup_cost", "-", "zero or unknown")]
    [InlineData("buyer_holding_cost", "25%", "is a percentage")]
    [InlineData("annual_demand", "$500", "is money")]
    [InlineData("defect_rate", "2", "Write 2% or 0.02")]
    [InlineData("defect_rate", "1", "no percent sign")]
    [InlineData("max_deliveries", "2.5", "whole number")]
    [InlineData("max_deliveries", "3000000000", "whole number")]
    [InlineData("active", "maybe", "neither true nor false")]
    public Task A_fault_names_line_column_value_and_rule(string title, string cell, string rule) =>
        RefusedAsync(ColumnAsync(title, [cell]), $"line 2, {title}: \"{cell}\"", rule);

    [Theory]
    [InlineData("0,5", 1500)]
    [InlineData("0.5", 1.5)]
    [InlineData("1.000.000", 1500)]
    public async Task The_last_line_settles_the_first(string evidence, double expected) => Assert.Equal(
        expected, (await ColumnAsync("setup_cost", [.. Enumerable.Repeat("1.500", 20_000), evidence])).Rows[0][^1]);

    [Fact]
    public async Task An_ambiguous_number_needs_the_option()
    {
        string[] cells = ["12", "1.500"];
        await RefusedAsync(
            ColumnAsync("setup_cost", cells), "line 3", "--decimal point for 1.5", "--decimal comma for 1500");
        var file = await ColumnAsync("setup_cost", cells, new() { DecimalMark = DecimalMark.Comma });
        Assert.Equal([12d, 1500d], file.Last);
    }

    [Fact]
    public async Task Mixed_decimal_marks_are_refused_even_with_the_option()
    {
        string[] cells = ["1.5", "2,5"];
        await RefusedAsync(ColumnAsync("setup_cost", cells), "line 3", "\"2,5\"", "\"1.5\" in line 2");
        await RefusedAsync(
            ColumnAsync("setup_cost", cells, new() { DecimalMark = DecimalMark.Point }), "line 3", "decimal points");
    }

    [Fact]
    public async Task Codes_and_unknown_columns_are_no_evidence() =>
        await RefusedAsync(OfAsync($"{PairKeys};note;setup_cost\n1.5;V;B;2.5;1.500"), "ambiguous");

    [Fact]
    public Task Two_currencies_in_one_row_are_refused() =>
        RefusedAsync(OfAsync($"{PairKeys};setup_cost (EUR);order_cost\nP;V;B;5;$6"), "order_cost", "one currency");

    [Theory]
    [InlineData("", "5 €", true)]
    [InlineData("USD", "£5", true)]
    [InlineData("eur", "5 €", false)]
    [InlineData("CAD", "$5", false)]
    [InlineData("", "$5", false)]
    public async Task A_sign_that_is_not_the_pairs_currency_gets_a_warning(string currency, string cost, bool warned)
    {
        var text = new MemoryStream(Encoded($"{PairKeys};currency;setup_cost\nP;V;B;{currency};{cost}", "utf-8"));
        using var file = await TableFile.OpenAsync(text, "file", InputTables.Pairs);
        _ = new FilePlans(file, Planning.Defaults.None, null, default);
        Assert.Equal(warned, Said(file.Warnings).Any(notice => notice.Contains("currency column")));
    }
}
