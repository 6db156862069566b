using System.Net;
using System.Reflection;
using Hsu.Data.Editing;
using Hsu.Worker.Pages;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Tests.Pages;

public class EditGuardTests : DatabaseTest
{
    private const string Token = "correct-horse-battery";

    private const string Tables =
        """
        select concat(
            (select json_agg(p order by pair_id) from hsu.pairs p), (select json_agg(p) from hsu.pins p),
            (select json_agg(h) from hsu.input_history h), (select count(*) from hsu.runs where trigger = 'http'))
        """;

    private static readonly string[] Writes =
    [
        "/recompute?handler=force&held=1", "/pairs/1/edit", "/pairs/1/edit?handler=other", "/pairs/1/pin",
        "/pairs/1?handler=unpin", "/pairs/1?handler=retire", "/pairs/1?handler=reactivate", "/pairs/1/forecast",
        "/defaults/new", "/defaults/edit?input=pack_size&handler=remove", "/rename",
    ];

    /// <summary>A form that each of the writes would accept.</summary>
    private Dictionary<string, string> fields = [];

    [Fact]
    public void Every_post_to_a_page_is_an_edit_but_signing_in_recomputing_and_replaying()
    {
        var unguarded =
            from type in typeof(PageSetup).Assembly.GetTypes()
            where type.IsSubclassOf(typeof(PageModel))
            from handler in type.GetMethods()
            where handler.Name.StartsWith("OnPost", StringComparison.Ordinal)
                && handler.GetCustomAttribute<EditAttribute>() is null
            select $"{type.Name}.{handler.Name}";

        Assert.Equal(
            [
                "RecomputeModel.OnPostAsync", "ReplayModel.OnPostAsync", "ReplayModel.OnPostStopAsync",
                "SignInModel.OnPostAsync", "SignInModel.OnPostOutAsync",
            ],
            unguarded.Order());
    }

    [Fact]
    public async Task With_edits_off_each_write_is_refused_and_recomputing_still_works()
    {
        string before = await SetUpAsync();
        await using var worker = await Site.StartAsync(Db);
        using var visitor = new Visitor();
        string page = await visitor.ReadAsync($"{worker.Url}/pairs/1");

        foreach (string write in Writes)
        {
            using var refusal = await visitor.PostAsync(worker.Url + write, page, fields);
            Assert.Equal(HttpStatusCode.Forbidden, refusal.StatusCode);
            Assert.Contains("--Hsu:AllowEdits=true", await refusal.Content.ReadAsStringAsync());
        }

        Assert.Equal(before, await Db.SingleAsync<string>(Tables));
        Assert.Equal(HttpStatusCode.Found, (await visitor.PostAsync($"{worker.Url}/recompute", page)).StatusCode);
    }

    [Fact]
    public async Task With_edits_on_each_write_needs_the_token_an_antiforgery_token_and_this_site()
    {
        string before = await SetUpAsync();
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true", $"--Hsu:ApiToken={Token}");
        using Visitor planner = new(), stranger = new();
        string signIn = $"{worker.Url}/sign-in", strangersPage = await stranger.ReadAsync(signIn);
        await planner.PostAsync(signIn, await planner.ReadAsync(signIn), Token);
        string page = await planner.ReadAsync($"{worker.Url}/pairs/1");

        foreach (string url in Writes.Select(write => worker.Url + write))
        {
            var unsigned = await stranger.PostAsync(url, strangersPage, fields);
            Assert.Equal("/sign-in?back=%2F&unsaved=true", $"{unsigned.Headers.Location}");
            using var script = new FormUrlEncodedContent(fields);
            Assert.Equal(HttpStatusCode.Unauthorized, (await worker.Http.PostAsync(url, script)).StatusCode);
            Assert.Equal(HttpStatusCode.BadRequest, (await planner.PostAsync(url, page: "", fields)).StatusCode);
            Assert.Equal(HttpStatusCode.BadRequest, (await planner.PostAsync(url, strangersPage, fields)).StatusCode);
            var fromElsewhere = await planner.PostAsync(url, page, fields, origin: "https://elsewhere.invalid");
            Assert.Equal(HttpStatusCode.Forbidden, fromElsewhere.StatusCode);
        }

        Assert.Equal(before, await Db.SingleAsync<string>(Tables));

        Assert.Equal("/?run=2", $"{(await planner.PostAsync(worker.Url + Writes[0], page)).Headers.Location}");
        Assert.Equal("Acme", await Db.SingleAsync<string>("select vendor from hsu.runs where is_forced"));
        var notHeld = await planner.PostAsync($"{worker.Url}/recompute?handler=force&held=2", page);
        Assert.Contains("Run 2 was not held", await notHeld.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.Found, (await planner.PostAsync(worker.Url + Writes[1], page, fields)).StatusCode);
    }

    /// <summary>A pinned pair and a held run. Returns the tables as they then stand.</summary>
    private async Task<string> SetUpAsync()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme");
        await Db.ExecuteAsync("insert into hsu.pins (pair_id, deliveries) values (1, 5)");
        await Db.ExecuteAsync(
            """
            insert into hsu_internal.runs
                (trigger, requested_by, vendor, status, started_at)
            values ('sql', 'test', 'Acme', 'running', now());
            update hsu_internal.runs set status = 'failed', finished_at = now(), error = 'Held.', is_held = true
            """);
        fields = new()
        {
            ["seen"] = $"{await PairEditor.ReadAsync(Db.Database, 1, default)}",
            ["freight_cost"] = "61",
            ["pin_deliveries"] = "2",
            ["save"] = "yes",
        };
        return await Db.SingleAsync<string>(Tables);
    }
}
