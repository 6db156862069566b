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
            Of the failed: 1 with no demand, 0 to mend.
            3 pairs recomputed, 2 orders changed, 0 plans upset.
            1 plan in EUR: cost 201,358.50 a year, of which quality 190,545.61. Savings a year:
              3,117.22 against vendors who already batch
              7,327.83 against vendors who make each delivery by itself (the paper's figure)
              The buyer's own part, before any payment: 3,472.27 of either.
            1 plan in USD: cost 201,358.50 a year, of which quality 190,545.61. Savings a year:
              3,117.22 against vendors who already batch
              7,327.83 against vendors who make each delivery by itself (the paper's figure)
              The buyer's own part, before any payment: 3,472.27 of either.

            """,
            (await Cli.RunAsync("run")).Exits(0).Output);
    }

    [Theory]
    [InlineData("plans", "current_plans")]
    [InlineData("changes", "plan_changes")]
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
    public async Task No_rows_are_still_valid_json_and_the_reason_goes_to_standard_error()
    {
        var plans = await Cli.RunAsync("plans", "--format", "json");

        Assert.Empty(plans.Json());
        Assert.Contains("plan them with \"hsu run\"", plans.Errors);
    }

    [Fact]
    public async Task Changes_are_the_last_runs_with_the_largest_first_and_runs_show_what_was_unusual()
    {
        await Db.AddPairAsync("a little");
        await Db.AddPairAsync("a lot");
        await Db.AddPairAsync("not at all");
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 50 * pair_id where pair_id < 3");
        await Db.RunAsync();
        await Db.ExecuteAsync("""
            insert into hsu_internal.runs (trigger, requested_by, status, is_held, as_of, started_at, finished_at)
            values ('cli', 'test', 'failed', true, (now() at time zone 'UTC')::date, now(), now())
            """);

        var changes = (await Cli.RunAsync("changes")).Exits(0);
        string runs = (await Cli.RunAsync("runs", "--Hsu:Schedule:TimeZone=UTC")).Exits(0).Output;

        Assert.Matches(@"-\na lot .* freight_cost 25 → 100\na little .* freight_cost 25 → 50\n$", changes.Output);
        Assert.Matches("Run 2, of all pairs, .* Run 3 came after it, but was held", changes.Errors);
        Assert.Matches(@"3  cli +failed \(held\) {14}\d.*\n +2  cli +succeeded +2026-06-30 ", runs);
    }

    [Fact]
    public async Task Orders_come_earliest_first_up_to_a_date_with_the_age_of_the_oldest_count()
    {
        var lead = Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 40, ServiceLevel = 0.95 };
        foreach (string product in new[] { "in six days", "at once", "next year" })
        {
            await Db.AddPairAsync(product, lead);
        }

        await Db.RunAsync();
        await Db.ExecuteAsync(
            "insert into hsu.stock values (1, '2020-03-01', 3000), (2, '2020-03-02', 200), (3, '2020-03-03', 60000)");

        var orders = (await Cli.RunAsync("orders", "--by", "2020-03-07")).Exits(0);

        Assert.Matches(@"-\n2020-03-02 .* at once +buyer +3 .*\n2020-03-07 .* in six days .*\n$", orders.Output);
        Assert.Matches(@"The oldest count of stock is [\d,]+ days old, from 2020-03-01\.", orders.Errors);
    }
}
