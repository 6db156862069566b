using Hsu.Data;
using Hsu.Planning;
using Microsoft.Extensions.Time.Testing;

namespace Hsu.Worker.Tests.Runs;

public sealed class ObservedQualityTests : DatabaseTest
{
    private const string Source = "select quality_source from hsu.current_plans";

    [Fact]
    public async Task The_sums_of_the_database_give_the_estimate_of_the_library()
    {
        await Db.AddPairAsync("p");
        (double, double, double?, double?)[] lots =
            [(1000, 140, 20, 1), (1200, 54, 44, null), (800, 26, null, 2), (350.5, 3, 0, 0), (90, 9, null, null)];
        var totals = default(InspectionTotals);
        foreach (var (received, rejected, wrongly, returned) in lots)
        {
            await AddLotAsync(0, received, rejected, wrongly, returned);
            totals = totals.Add(received, rejected, wrongly, returned);
        }

        await Db.RunAsync(new PairFilter("p"));

        var (g, sg, e1, s1, e2) = await Db.SingleAsync<(double, double, double, double, double)>(
            "select defect_rate, defect_rate_sd, false_reject_rate, false_reject_rate_sd, false_accept_rate " +
            "from hsu.current_plans");
        Assert.True(QualityEstimator.Estimate(Paper.Example, totals)
            .IsCloseTo(new(g, sg, e1, s1, e2, QualitySource.Inspections)));
        Assert.True(sg > 0 && s1 > 0);
        Assert.Equal("inspections", await Db.SingleAsync<string>(Source));
    }

    [Theory]
    [InlineData(-1, 365, "stated")]
    [InlineData(0, 365, "inspections")]
    [InlineData(364, 365, "inspections")]
    [InlineData(365, 365, "stated")]
    [InlineData(29, 30, "inspections")]
    [InlineData(30, 30, "stated")]
    public async Task The_window_holds_its_last_day_and_not_the_day_before_its_first(
        int daysAgo, int window, string source)
    {
        await Db.AddPairAsync("p");
        await AddLotAsync(daysAgo, 100, 5);
        await Db.RunAsync(null, $"Hsu:Quality:WindowDays={window}", "Hsu:Quality:MinLots=1");

        Assert.Equal(source, await Db.SingleAsync<string>(Source));
    }

    [Fact]
    public async Task The_command_takes_the_date_and_the_settings()
    {
        await Db.AddPairAsync("p");
        await AddLotAsync(0, 100, 5);

        (await Cli.RunAsync("run", "--as-of", "2026-06-30")).Exits(0);
        Assert.Equal("stated", await Db.SingleAsync<string>(Source));
        (await Cli.RunAsync("run", "--as-of", "2026-06-30", "--Hsu:Quality:MinLots", "1")).Exits(0);
        Assert.Equal("inspections", await Db.SingleAsync<string>(Source));
        Assert.Equal([InProcess.Today], await Db.QueryAsync<DateOnly>("select distinct as_of from hsu.runs"));
    }

    [Theory]
    [InlineData("Pacific/Auckland", 2)]
    [InlineData("UTC", 1)]
    public void The_time_zone_decides_what_today_is(string zone, int day) => Assert.Equal(
        new DateOnly(2026, 3, day),
        InProcess.Settings($"Hsu:Schedule:TimeZone={zone}")
            .Today(new FakeTimeProvider(new(2026, 3, 1, 13, 0, 0, TimeSpan.Zero))));

    [Fact]
    public async Task Records_with_every_unit_rejected_give_an_exception_and_no_failed_run()
    {
        await Db.AddPairAsync("p", Paper.Example with { DefectRate = null, DefectRateSd = null });
        await AddLotAsync(0, 100, 100);

        Assert.Equal(1, (await Db.RunAsync()).PairsFailed);
        Assert.Contains("hsu.inspections", await Db.SingleAsync<string>("select message from hsu.plan_exceptions"));
    }

    [Fact]
    public async Task The_same_lots_in_another_order_change_no_plan()
    {
        await Db.AddPortfolioAsync(200);
        await Db.ExecuteAsync(
            """
            insert into hsu.inspections
            select pair_id, lot, @Today, 100 + random() * 900, 5 + random() * 20, random() * 5, random()
            from hsu.pairs, generate_series(1, 30) lot
            """,
            new { InProcess.Today });
        await Db.RunAsync();
        await Db.ExecuteAsync(
            """
            with moved as (delete from hsu.inspections returning *)
            insert into hsu.inspections
            select pair_id, md5(lot_ref), inspected_on, received_qty, rejected_qty, false_reject_qty, returned_qty
            from moved order by random()
            """);

        Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
    }

    private Task<int> AddLotAsync(
        int daysAgo, double received, double rejected, double? wrongly = null, double? returned = null) =>
        Db.ExecuteAsync(
            "insert into hsu.inspections " +
            "values (1, gen_random_uuid(), @day, @received, @rejected, @wrongly, @returned)",
            new { day = InProcess.Today.AddDays(-daysAgo), received, rejected, wrongly, returned });
}
