using Hsu.Data;
using Hsu.Worker.Configuration;
using Hsu.Worker.Demo;
using Hsu.Worker.Runs;
using Microsoft.Extensions.Configuration;

namespace Hsu.Worker.Tests.Commands;

public sealed class DemoTests
{
    private const string PaperLine = "7 deliveries of 791, total cost 201,358.50, savings 7,327.83";

    [Fact]
    public async Task The_demo_plans_the_samples_and_its_suggestions_work()
    {
        using var cli = new HsuCli();
        string output = (await cli.RunAsync("demo")).Exits(0).Output;
        Assert.All(
            [PaperLine, "invented", "EUR", "USD", "runs_short", "production_too_slow"],
            words => Assert.Contains(words, output));
        Assert.Contains("against today's practice", output);
        Assert.Contains(" 0 changed", (await cli.RunAsync("demo")).Exits(0).Output);

        string[] suggested = [.. output.Split('\n').Where(line => line.Contains(" paper-example vendor buyer"))];
        Assert.Equal(2, suggested.Length);
        await Assert.AllAsync(suggested, async line =>
            Assert.Contains("201,358.50", (await cli.RunAsync(line.Trim().Split(' ')[1..])).Exits(0).Output));

        Assert.Contains(
            "safety stock", (await cli.RunAsync("explain", "gasket")).Exits(0).Output.ToLowerInvariant());
        var replay = (await cli.RunAsync("replay", "--format", "json")).Json();
        Assert.Equal(["current", "hsu", "current", "hsu"], replay.Select(row => $"{row.GetProperty("policy")}"));

        (await cli.RunAsync("demo", "--retire")).Exits(0);
        Assert.Empty((await cli.RunAsync("plans", "--format", "json")).Json());
        Assert.Contains(
            (await cli.RunAsync("demo", "--format", "json")).Json(),
            plan => plan.GetProperty("quality_source").GetString() == "inspections");
    }

    [Fact]
    public async Task On_any_day_the_company_has_something_for_every_list_and_nothing_of_an_earlier_day()
    {
        await using var db = await TestDatabase.CreateAsync();
        var settings = new Settings(new ConfigurationBuilder().Build());
        foreach (var today in new DateOnly[] { new(2041, 7, 1), new(2024, 2, 29), new(2026, 12, 27) })
        {
            await Samples.LoadAsync(db.Database, today, default);
            await new ManualRun(db.Database, settings) { IsForced = true }.RunAsync(PairFilter.All, today, default);

            Assert.Equal(["hose-clamp"], await db.QueryAsync<string>("select product from hsu.plan_exceptions"));
            Assert.Superset(
                new HashSet<string>
                {
                    "axle-stub overdue", "caliper-bracket runs_short", "stated", "usage", "own_forecast", "steady",
                    "seasonal", "sporadic", "demo-foundry", "proposed", "open",
                },
                (await db.QueryAsync<string>("""
                    select product || ' ' || code from hsu.supply_alerts where order_ref is not null
                    union select demand_source from hsu.current_plans union select pattern from hsu.forecasts
                    union select vendor from hsu.trucks union select status from hsu.delivery_schedule
                    """)).ToHashSet());
            Assert.Equal(
                (34, 24, true, 1, 0),
                await db.SingleAsync<(long, long, bool, long, long)>($"""
                    select (select count(*) from hsu.current_plans where safety_stock > 0),
                           count(distinct date_trunc('month', used_on))
                               filter (where used_on < date_trunc('month', date '{today:O}')),
                           max(used_on) < '{today:O}', (select count(*) from hsu.closed_days),
                           (select count(*) from hsu.defaults)
                    from hsu.usage
                    """));
        }

        var samples = new PairSet(db.Database, Samples.Pairs);
        Assert.False(await samples.HasOthersAsync(default));
        await db.ExecuteAsync("insert into hsu.defaults (input, value) values ('pack_size', 500)");
        Assert.True(await samples.HasOthersAsync(default));
    }

    [Fact]
    public async Task It_serves_the_samples_and_never_touches_a_configured_database()
    {
        await using var configured = await TestDatabase.CreateAsync(migrated: false);
        using var cli = new HsuCli(configured);
        await using var demo = new RunningWorker(cli, "demo", "--serve");
        await demo.ReadyAsync();

        Assert.Contains("demo-foundry", await demo.Http.GetStringAsync("/"));
        Assert.DoesNotContain("Hsu:AllowEdits", await demo.Http.GetStringAsync("/pairs/1/edit"));
        Assert.Contains(PaperLine, (await demo.Process.TerminateAsync()).Exits(0).Output);
        Assert.True(await configured.SingleAsync<bool>("select to_regnamespace('hsu') is null"));
    }

    [Fact]
    public async Task It_keeps_out_of_a_private_database_that_holds_the_users_own_pairs()
    {
        using var cli = new HsuCli();
        (await cli.RunAsync("import", "pairs", Repository.PathOf("samples/pairs-template.csv"))).Exits(0);

        Assert.Contains(PaperLine, (await cli.RunAsync("demo")).Exits(0).Output);
        Assert.Contains("Run 1 succeeded: 2 pairs read", (await cli.RunAsync("run")).Exits(0).Output);
    }
}
