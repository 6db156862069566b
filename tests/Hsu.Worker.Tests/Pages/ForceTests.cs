using System.Net;
using Hsu.Data.Runs;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Pages;

public class ForceTests : DatabaseTest
{
    private const string Guard = "Hsu:Guard:MaxUpsetShare=0.2";

    private const string Plans = "select count(*) from hsu.current_plans";

    [Fact]
    public async Task An_old_button_publishes_nothing_and_a_double_click_on_the_latest_forces_once()
    {
        await HoldAsync();
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true", $"--{Guard}");
        using var visitor = new Visitor();
        string page = await visitor.ReadAsync(site.Url);
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 0");

        Assert.Contains("the inputs have changed after it", await RefusalAsync(2));
        Assert.DoesNotContain("Force run", await visitor.ReadAsync(site.Url));
        await Assert.ThrowsAsync<RunHeldException>(() => Db.RunAsync(null, Guard));
        Assert.Contains("run 3 has taken its place", await RefusalAsync(2));
        Assert.Equal(20, await Db.SingleAsync<int>(Plans));

        var presses = await Task.WhenAll(PressAsync(3), PressAsync(3));
        Assert.All(presses, press => Assert.Equal("/?run=4", $"{press.Headers.Location}"));
        await Db.UntilAsync("select status = 'succeeded' from hsu.runs where run_id = 4");
        Assert.Equal(
            (0, 4), (await Db.SingleAsync<int>(Plans), await Db.SingleAsync<int>("select count(*) from hsu.runs")));

        Task<HttpResponseMessage> PressAsync(int run) =>
            visitor.PostAsync($"{site.Url}/recompute?handler=force&held={run}", page);

        async Task<string> RefusalAsync(int run)
        {
            using var response = await PressAsync(run);
            Assert.Equal(HttpStatusCode.Conflict, response.StatusCode);
            return await response.Content.ReadAsStringAsync();
        }
    }

    [Theory]
    [InlineData("delete from hsu.pairs where pair_id <= 5")]
    [InlineData("insert into hsu.defaults (input, value) values ('pack_size', 1e6)")]
    [InlineData("insert into hsu.pins (pair_id, deliveries) values (1, 2)")]
    [InlineData("insert into hsu.usage select product, buyer, '2026-01-01', 31, 0 from hsu.pairs")]
    [InlineData("insert into hsu.own_forecasts select product, buyer, '2026-07-01', 0 from hsu.pairs")]
    [InlineData("insert into hsu.lanes (every_weeks) values (52)")]
    [InlineData("update hsu.pairs set buyer = 'Another' where pair_id = 1")]
    public async Task A_change_between_the_press_and_its_run_brings_the_guard_back(string change)
    {
        await HoldAsync();
        Assert.Equal(3, (await new HeldRuns(Db.Database).ForceAsync(2, "test", default))?.ForcedBy);
        await Db.ExecuteAsync(change);

        await using var site = await Site.StartAsync(Db, $"--{Guard}");
        await Db.UntilAsync("select finished_at is not null from hsu.runs where run_id = 3");

        Assert.True(await Db.SingleAsync<bool>("select is_held from hsu.runs where run_id = 3"));
        Assert.Equal(20, await Db.SingleAsync<int>(Plans));
    }

    /// <summary>Run 1 publishes 20 plans, and run 2 is held, since it would withdraw 15.</summary>
    private async Task HoldAsync()
    {
        await Db.AddPortfolioAsync(20);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 0 where pair_id > 5");
        await Assert.ThrowsAsync<RunHeldException>(() => Db.RunAsync(null, Guard));
    }
}
