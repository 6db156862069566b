namespace Hsu.Worker.Tests.Commands;

public sealed class OutputTests : DatabaseTest
{
    [Fact]
    public async Task A_run_sums_itself_up_and_exits_with_0_despite_exceptions()
    {
        await Db.AddPairAsync("a");
        await Db.AddPairAsync("b", currency: "EUR");
        await Db.AddPairAsync("c", Paper.Example with { AnnualDemand = 0 });

        Assert.Equal(
            """
            Run 1 succeeded: 3 pairs read, 2 changed, 1 failed.
            currency  pairs  total_cost  independent_cost   savings
            --------  -----  ----------  ----------------  --------
            EUR           1  201,358.50        208,686.34  7,327.83
            USD           1  201,358.50        208,686.34  7,327.83

            """,
            (await Cli.RunAsync("run")).Exits(0).Output);
    }

    [Theory]
    [InlineData("plans", "current_plans")]
    [InlineData("exceptions", "plan_exceptions")]
    [InlineData("runs", "runs")]
    public async Task Csv_and_json_have_the_columns_of_the_view(string command, string view)
    {
        await Db.AddPairAsync("good");
        await Db.AddPairAsync("bad", Paper.Example with { AnnualDemand = 0 });
        await Db.RunAsync();
        var columns = await Db.QueryAsync<string>(
            "select attname::text from pg_attribute where attrelid = ('hsu.' || @view)::regclass order by attnum",
            new { view });

        Assert.Equal(
            columns, (await Cli.RunAsync(command, "--format", "csv")).Exits(0).Output.Split('\n')[0].Split(','));
        Assert.Equal(
            columns,
            Assert.Single((await Cli.RunAsync(command, "--format", "json")).Json()).EnumerateObject()
                .Select(column => column.Name));
    }

    [Fact]
    public async Task Names_stay_text_in_every_format()
    {
        const string Vendor = "two\nlines \u001b[31m\"red\"";
        await Db.AddPairAsync("=1+1", Paper.Example with { VendorHoldingCost = 20 }, Vendor, "@buyer");
        await Db.AddPairAsync("other");
        await Db.RunAsync();

        string csv = (await Cli.RunAsync("plans", "--buyer", "@buyer", "--format", "csv")).Exits(0).Output;
        Assert.Contains("\n1,'=1+1,\"two\nlines \u001b[31m\"\"red\"\"\",'@buyer,USD,", csv);
        Assert.Contains(",-146.0", csv);
        Assert.DoesNotContain("other", csv);
        Assert.Contains(@"two\nlines \u001B[31m", (await Cli.RunAsync("plans")).Exits(0).Output);
        Assert.Equal(
            Vendor, (await Cli.RunAsync("plans", "--format", "json")).Json()[0].GetProperty("vendor").GetString());
    }

    [Fact]
    public async Task No_rows_are_still_valid_json() =>
        Assert.Empty((await Cli.RunAsync("plans", "--format", "json")).Json());
}
