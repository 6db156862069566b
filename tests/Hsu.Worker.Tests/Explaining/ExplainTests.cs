using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Explaining;

public sealed partial class ExplainTests : IAsyncLifetime
{
    private TestDatabase db = null!;
    private HsuCli hsu = null!;

    public async ValueTask InitializeAsync()
    {
        db = await TestDatabase.CreateAsync();
        hsu = new HsuCli(db);
        await db.AddPairAsync("bolt");
    }

    public ValueTask DisposeAsync()
    {
        hsu.Dispose();
        return db.DisposeAsync();
    }

    [Fact]
    public async Task It_follows_a_pair_from_unplanned_to_published_to_changed()
    {
        Assert.Contains("No run has published a plan for this pair yet.", await ExplainAsync());

        await RunAsync();
        string published = await ExplainAsync();
        Assert.Contains("This is the published plan, from run 1", published);
        Assert.Contains("Total 201,358.50 208,686.34 7,327.83", published);

        await db.ExecuteAsync("update hsu.pairs set max_delivery_qty = 400, lead_time_days = 7");
        string changed = await ExplainAsync();
        Assert.Contains("Send 14 deliveries of 400 units", changed);
        Assert.Contains("falls to 959.3 units", changed);
        Assert.Contains("have changed since the published plan (7 deliveries of 791 units for 201,358.50 USD", changed);
        Assert.Contains("max_delivery_qty 400 binds, at a cost of 782.55 USD a year. Without it: 7 ", changed);
    }

    [Fact]
    public async Task A_pair_that_cannot_be_planned_gets_its_exception_and_the_fate_of_its_plan()
    {
        await RunAsync();
        await db.ExecuteAsync("update hsu.pairs set production_rate = 52000");
        string broken = await ExplainAsync();
        Assert.Contains("This pair cannot be planned: production_too_slow.", broken);
        Assert.Contains("Raise it above 52,062.", broken);
        Assert.Contains("The inputs have changed since the last run. The next run keeps the published plan", broken);

        await RunAsync();
        Assert.Matches(
            @"Until the pair can be planned, the published plan \(7 deliveries .* stale", await ExplainAsync());

        await db.ExecuteAsync("update hsu.pairs set production_rate = 160000");
        Assert.Matches("which found production_too_slow and left the published plan .* stale", await ExplainAsync());

        await db.ExecuteAsync("update hsu.pairs set annual_demand = 0");
        Assert.Contains("The next run withdraws the published plan", await ExplainAsync());
    }

    [Fact]
    public async Task It_says_when_a_pair_is_inactive_or_deleted()
    {
        await RunAsync();
        await db.ExecuteAsync("update hsu.pairs set active = false");
        Assert.Matches("This pair is inactive.* The next run withdraws", await ExplainAsync());

        await db.ExecuteAsync("delete from hsu.pairs");
        Assert.Contains("This pair was deleted", await ExplainAsync());
        (await hsu.RunAsync("what-if", "bolt", "vendor", "buyer", "--vary", "freight_cost=5")).Exits(2);
    }

    [Fact]
    public async Task It_uses_the_lots_that_a_run_of_the_same_date_uses()
    {
        await db.ExecuteAsync("""
            insert into hsu.inspections values
                (1, 'a', '2020-01-01', 1000, 40, 20, 1), (1, 'b', '2020-02-01', 1200, 54, 24, 0),
                (1, 'c', '2020-03-01', 800, 26, 16, 2)
            """);
        (await hsu.RunAsync("run", "--as-of", "2020-03-01")).Exits(0);

        string then = await ExplainAsync("--as-of", "2020-03-01");
        Assert.Contains("This is the published plan", then);
        Assert.Contains("Quality comes from inspections: 3 lots in the 365 days to 2020-03-01. Defects 2.1%", then);
        Assert.Contains("or the lots in the window, have changed", await ExplainAsync());
        Assert.Contains(
            "Quality is as stated: 3 lots", await ExplainAsync("--as-of", "2020-03-01", "--Hsu:Quality:MinLots=4"));
    }

    [Fact]
    public async Task A_buyer_who_loses_is_shown_to()
    {
        await db.ExecuteAsync("update hsu.pairs set vendor_holding_cost = 20");

        Assert.Matches(@"1 delivery of 1,967.51 units.* Buyer [\d,.]+ 38,201.07 -146.07 ", await ExplainAsync());
    }

    [Fact]
    public async Task A_mistyped_name_is_refused_with_the_nearest()
    {
        var outcome = (await hsu.RunAsync("explain", "blot", "vendor", "buyer")).Exits(2);

        Assert.Contains("Did you mean \"bolt\" \"vendor\" \"buyer\"?", outcome.Errors);
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public async Task Names_cannot_control_the_terminal()
    {
        await db.AddPairAsync("red\e[31m\nline", currency: "\e[2J");

        string shown = (await hsu.RunAsync("explain", "red\e[31m\nline", "vendor", "buyer")).Exits(0).Output;
        string suggested = (await hsu.RunAsync("explain", "red", "vendor", "buyer")).Exits(2).Errors;

        Assert.StartsWith(@"red\u001B[31m\nline, from vendor to buyer", shown);
        Assert.DoesNotContain('\e', shown + suggested);
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private async Task RunAsync() => (await hsu.RunAsync("run")).Exits(0);

    /// <summary>The output on one line, so that no assertion depends on where it wraps.</summary>
    private async Task<string> ExplainAsync(params string[] options) =>
        Spaces().Replace((await hsu.RunAsync(["explain", "bolt", "vendor", "buyer", .. options])).Exits(0).Output, " ");
}
