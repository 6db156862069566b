namespace Hsu.Worker.Tests.Commands;

public sealed class DemoTests
{
    private const string PaperLine = "7 deliveries of 791, total cost 201,358.50, savings 7,327.83";

    [Fact]
    public async Task The_demo_plans_the_samples_and_its_suggestions_work()
    {
        using var cli = new HsuCli();
        string output = (await cli.RunAsync("demo")).Exits(0).Output;
        Assert.All([PaperLine, "EUR", "USD", "production_too_slow"], words => Assert.Contains(words, output));
        Assert.Contains(" 0 changed", (await cli.RunAsync("demo")).Exits(0).Output);

        string[] suggested = [.. output.Split('\n').Where(line => line.Contains(" paper-example vendor buyer"))];
        Assert.Equal(2, suggested.Length);
        await Assert.AllAsync(suggested, async line =>
            Assert.Contains("201,358.50", (await cli.RunAsync(line.Trim().Split(' ')[1..])).Exits(0).Output));

        (await cli.RunAsync("demo", "--retire")).Exits(0);
        Assert.Empty((await cli.RunAsync("plans", "--format", "json")).Json());
        Assert.Contains(
            (await cli.RunAsync("demo", "--format", "json")).Json(),
            plan => plan.GetProperty("quality_source").GetString() == "inspections");
    }

    [Fact]
    public async Task It_serves_the_samples_and_never_touches_a_configured_database()
    {
        await using var configured = await TestDatabase.CreateAsync(migrated: false);
        using var cli = new HsuCli(configured);
        await using var demo = new RunningWorker(cli, "demo", "--serve");
        await demo.ReadyAsync();

        Assert.Contains("demo-foundry", await demo.Http.GetStringAsync("/"));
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
