using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Tests.Explaining;

public sealed class PinCommandTests : DatabaseTest
{
    [Fact]
    public async Task A_pin_is_priced_stored_published_and_lifted()
    {
        await Db.AddPairAsync("bolt", Paper.Example with { MaxDeliveryQty = 900 });

        var pinned = (await Cli.RunAsync(
            "pin", "bolt", "--delivery-qty", "1000", "--until", "9999-12-31", "--reason", "it's agreed")).Exits(0);
        await Db.RunAsync();

        Assert.Contains("The pin costs 119.77 USD a year more than the optimum", pinned.Output);
        Assert.Contains("outside_limits: The pinned plan breaks max_delivery_qty 900", pinned.Errors);
        Assert.Equal(
            ("9999-12-31", "it's agreed", "pinned", 6),
            await Db.SingleAsync<(string, string, string, int)>(
                "select until::text, reason, basis, p.deliveries from hsu.pins, hsu.current_plans p"));

        Assert.Contains(
            "7 deliveries of 791 units, for 201,358.50 USD a year: 119.77 less.",
            (await Cli.RunAsync("unpin", "bolt", "vendor", "buyer")).Exits(0).Output);
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.pins"));
    }

    [Fact]
    public async Task A_role_that_may_only_pin_sets_and_lifts_a_pin_without_its_price()
    {
        string role = $"{Db.Name}_planner";
        await Db.AddPairAsync("bolt");
        await Db.Server.AdministerAsync($"create role {role} login password '{Db.Server.Password}'");
        await Db.ExecuteAsync($"""
            grant usage on schema hsu, hsu_internal to {role};
            grant select on hsu.pairs, hsu_internal.migrations to {role};
            grant select, insert, update, delete on hsu.pins to {role}
            """);

        Assert.Contains("there is no price", (await RunAsync("pin", "bolt", "--deliveries", "3")).Exits(0).Output);
        Assert.Contains("from 1 to 10,000", (await RunAsync("pin", "bolt", "--deliveries", "20000")).Exits(2).Errors);
        Assert.Contains("Did you mean \"bolt\"", (await RunAsync("pin", "blot", "--deliveries", "3")).Exits(2).Errors);
        Assert.Equal((3, role), await Db.SingleAsync<(int, string)>("select deliveries, pinned_by from hsu.pins"));

        (await RunAsync("unpin", "bolt")).Exits(0);
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.pins"));

        Task<Outcome> RunAsync(params string[] arguments) =>
            Cli.RunAsync([.. arguments, "--connection", Db.Server.ConnectionTo(Db.Name, role)]);
    }

    [Fact]
    public async Task A_pin_that_fixes_nothing_has_ended_or_has_no_price_is_refused()
    {
        await Db.AddPairAsync("bolt");
        var name = (await new PairFinder(Db.Database).MatchAsync(new("bolt"), 2, default)).Single();
        var pair = await PairState.ReadAsync(Db.Database, name, new(InProcess.Today, 365), 3, 6, default);

        Assert.Contains("Give at least one", Refusal(default, null));
        Assert.Contains("would end on 2026-06-29", Refusal(new(3, null), InProcess.Today.AddDays(-1)));
        Assert.Contains("The pin has deliveries 20,000", Refusal(new(20_000, null), InProcess.Today));
        Assert.Contains(
            "--delivery-qty is \"1,500\", and it must be a plain number",
            (await Cli.RunAsync("pin", "bolt", "--delivery-qty", "1,500")).Exits(2).Errors);

        string Refusal(Pin pin, DateOnly? until) =>
            Assert.Throws<UsageException>(() => PinQuote.Of(pair, pin, until)).Message;
    }
}
