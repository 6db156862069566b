using System.Diagnostics;
using System.Net.Http.Json;
using Hsu.Data;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Runs;

public sealed class HeldRunTests : DatabaseTest
{
    private const string Guard = "Hsu:Guard:MaxUpsetShare=0.2";
    private const string Zeroed = "update hsu.pairs set annual_demand = 0 where pair_id % 5 > 0";

    private const string Published = """
        select md5(string_agg(line, '' order by line)) from (
            select v::text from hsu.plan_history v union all select v::text from hsu.plan_exceptions v
            union all select v::text from hsu.plan_changes v union all select v::text from hsu.plan_warnings v
            union all select v::text from hsu.savings_trend v union all select v::text from hsu_internal.vendor_totals v
            union all select v::text from hsu.quality_costs v) views (line)
        """;

    [Theory]
    [InlineData(Zeroed, "40 withdrawn", "annual_demand (40)")]
    [InlineData("update hsu.pairs set annual_demand = annual_demand / 12", "doubled or halved", "annual_demand (")]
    [InlineData("update hsu.pairs set annual_demand = null", "50 made stale", "annual_demand (50)")]
    [InlineData("delete from hsu.pairs", "50 withdrawn", "deleted pairs (50)")]
    public async Task A_broken_feed_is_held_until_it_is_forced(string feed, string counts, string cause)
    {
        await Db.AddPortfolioAsync(50);
        await Db.RunAsync();
        await Db.ExecuteAsync(feed);
        string before = await Db.SingleAsync<string>(Published);

        await Assert.ThrowsAsync<RunHeldException>(() => Db.RunAsync(null, Guard));
        var (status, upset, error) = await Db.SingleAsync<(string, int, string)>(
            "select status, pairs_upset, error from hsu.runs where is_held");
        Assert.Equal("failed", status);
        Assert.All([counts, cause, "Part 0", "Mend the feed", "--force"], part => Assert.Contains(part, error));
        Assert.Equal(before, await Db.SingleAsync<string>(Published));

        var forced = await new ManualRun(Db.Database, InProcess.Settings(Guard)) { IsForced = true }
            .RunAsync(PairFilter.All, InProcess.Today, default);
        Assert.Equal(upset, forced.Upsets.Count);
        Assert.NotEqual(before, await Db.SingleAsync<string>(Published));
        Assert.Equal(0, (await Db.RunAsync(null, Guard)).Upsets.Count);
    }

    [Theory]
    [InlineData(50, 10, null, false)]
    [InlineData(50, 11, null, true)]
    [InlineData(20, 9, null, false)]
    [InlineData(100, 10, "Vendor 0", true)]
    public async Task The_guard_takes_more_than_its_share_of_the_scope_and_at_least_ten(
        int pairs, int retired, string? vendor, bool isHeld)
    {
        await Db.AddPortfolioAsync(pairs);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set active = pair_id > @retired", new { retired });

        var fault = await Record.ExceptionAsync(() => Db.RunAsync(new PairFilter(Vendor: vendor), Guard));
        Assert.Equal(isHeld ? typeof(RunHeldException) : null, fault?.GetType());
    }

    [Fact]
    public async Task A_dry_run_lists_the_changes_and_the_verdict_and_the_command_line_holds_and_warns()
    {
        await Db.AddPortfolioAsync(50);
        await Db.RunAsync();
        await Db.ExecuteAsync(Zeroed);
        string before = await Db.SingleAsync<string>(Published);

        var dry = await Cli.RunAsync("run", "--dry-run", "--format", "json", $"--{Guard}");
        Assert.Contains("hold it, unless it is forced.\nIt would upset 40 of 50 published plans (80%", dry.Errors);
        Assert.Equal(before, await Db.SingleAsync<string>(Published));
        Assert.Equal(1, await Db.SingleAsync<int>("select count(*) from hsu.runs"));
        Assert.All(dry.Json(), row => Assert.Equal("null", row.GetProperty("run_id").GetRawText()));

        Assert.Matches(
            @"Run 2 was held\. It would upset 40 .*\nThe commonest .*\n(- Part .* → 0\n){3}Nothing was published.*$",
            (await Cli.RunAsync("run", $"--{Guard}")).Exits(1).Errors);
        var unguarded = (await Cli.RunAsync("run", "--as-of", "2026-06-30")).Exits(0);
        Assert.Contains("as of 2026-06-30, not today.\nOf the failed: 40 with no demand, 0 to mend.", unguarded.Output);
        Assert.Contains("Set Hsu:Guard:MaxUpsetShare", unguarded.Errors);
        Assert.Equal(
            await Db.QueryAsync<string>(
                "select cause from hsu.plan_changes where run_id = 3 order by old_total_cost desc"),
            dry.Json().Select(row => row.GetProperty("cause").GetString()));
    }

    [Fact]
    public async Task A_dry_run_whose_list_is_not_being_read_holds_up_no_run()
    {
        // More than a pipe holds.
        await Db.AddPortfolioAsync(500);
        var start = Cli.StartInfo("run", "--dry-run", "--format", "json");
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var dry = Process.Start(start)!;
        try
        {
            await dry.StandardOutput.BaseStream.ReadExactlyAsync(new byte[1]);

            Assert.Equal(500, (await Db.RunAsync().WaitAsync(Wait.Deadline)).PairsRead);
            Assert.False(dry.HasExited);
        }
        finally
        {
            dry.Kill();
        }
    }

    [Fact]
    public async Task A_worker_does_not_retry_a_held_run_and_shows_it_in_the_metrics_until_it_is_forced()
    {
        await Db.AddPortfolioAsync(50);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set current_delivery_qty = 100");
        await Db.ExecuteAsync($"{Zeroed}; select hsu.request_run()");
        await using var worker = await Cli.ServeAsync($"--{Guard}");
        await HeldIsAsync(1);

        (await worker.Http.PostAsJsonAsync("/api/runs", new { force = true })).EnsureSuccessStatusCode();
        await HeldIsAsync(0);
        await worker.Process.SaysAsync("upset 40 plans");
        Assert.Contains("against today's practice, known for 10 pairs", worker.Process.Errors);
        Assert.Equal(
            [("succeeded", false), ("failed", true), ("succeeded", false)],
            await Db.QueryAsync<(string, bool)>("select status, is_held from hsu.runs order by run_id"));

        Task HeldIsAsync(int value) => Wait.UntilAsync(async () => (await worker.Http.GetStringAsync("/metrics"))
            .Split('\n').Any(line => line.StartsWith("hsu_last_run_held", StringComparison.Ordinal)
                && line.Contains($"}} {value}", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_forced_request_merges_only_with_another_forced_one() => Assert.Equal(
        (1, 2, 1, 2),
        await Db.SingleAsync<(int, int, int, int)>(
            "select hsu.request_run(), hsu.force_run(), hsu.request_run(), hsu.force_run()"));
}
