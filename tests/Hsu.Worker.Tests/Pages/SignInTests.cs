using System.Net;

namespace Hsu.Worker.Tests.Pages;

public class SignInTests
{
    private const string Token = "correct-horse-battery";

    [Fact]
    public async Task The_pages_ask_for_the_token_and_the_cookie_opens_only_them()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var hsu = new HsuCli(db);
        await using var worker = await hsu.ServeAsync($"--Hsu:ApiToken={Token}");
        using var visitor = new Visitor();
        string[] paths = ["/", "/plans?handler=csv", "/exceptions", "/pairs/1", "/runs?handler=state&id=1"];
        foreach (string path in paths)
        {
            var turnedAway = await visitor.GetAsync(worker.Url + path);
            Assert.Equal($"/sign-in?back={Uri.EscapeDataString(path)}", turnedAway.Headers.Location?.OriginalString);
        }

        string url = $"{worker.Url}/sign-in?back=%2Fruns", form = await visitor.ReadAsync(url);
        Assert.NotEmpty(await visitor.ReadAsync($"{worker.Url}/site.css"));
        string? dropped = Location(await visitor.PostAsync($"{worker.Url}/recompute", form));
        Assert.Equal("/sign-in?back=%2F&unsaved=true", dropped);
        Assert.Contains("what you just sent was not saved", await visitor.ReadAsync(worker.Url + dropped));

        var wrong = await visitor.PostAsync(url, form, "incorrect-horse");
        Assert.Equal(HttpStatusCode.Forbidden, wrong.StatusCode);
        Assert.DoesNotContain("horse", await wrong.Content.ReadAsStringAsync());

        var right = await visitor.PostAsync(url, form, Token);
        Assert.Equal("/runs", Location(right));
        Assert.EndsWith("; path=/; samesite=lax; httponly", right.Headers.GetValues("Set-Cookie").Single());
        string page = await visitor.ReadAsync($"{worker.Url}/runs");
        await visitor.ReadAsync($"{worker.Url}/api/plans", HttpStatusCode.Unauthorized);

        await visitor.PostAsync($"{worker.Url}/sign-in?handler=out", page);
        await visitor.ReadAsync($"{worker.Url}/runs", HttpStatusCode.Found);
        Assert.DoesNotContain("horse", worker.Process.Errors);

        // Behind a proxy that ends TLS, and sent by a link that would lead off the site.
        var proxied = await visitor.PostAsync(
            $"{worker.Url}/sign-in?back=//elsewhere.invalid", form, Token, worker.Url.Replace("http:", "https:"));
        Assert.Contains("; secure", proxied.Headers.GetValues("Set-Cookie").Single());
        Assert.Equal("/", Location(proxied));
    }

    [Fact]
    public async Task A_script_opens_the_pages_with_the_bearer_token_and_gets_401_without_it()
    {
        await using var db = await TestDatabase.CreateAsync();
        await using var worker = await Site.StartAsync(db, $"--Hsu:ApiToken={Token}");
        foreach (string path in (string[])["/", "/plans?handler=csv", "/runs"])
        {
            foreach (string? token in (string?[])[null, "incorrect-horse", Token])
            {
                worker.Http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
                using var response = await worker.Http.GetAsync(path);
                Assert.Equal(token == Token ? HttpStatusCode.OK : HttpStatusCode.Unauthorized, response.StatusCode);
            }
        }
    }

    [Fact]
    public async Task Cookies_and_forms_hold_across_workers_and_restarts_until_the_token_changes()
    {
        await using var db = await TestDatabase.CreateAsync();
        using var visitor = new Visitor();
        string overview;
        await using (var first = await Site.StartAsync(db, $"--Hsu:ApiToken={Token}"))
        {
            await visitor.PostAsync($"{first.Url}/sign-in", await visitor.ReadAsync($"{first.Url}/sign-in"), Token);
            overview = await visitor.ReadAsync(first.Url);
        }

        await using var second = await Site.StartAsync(db, $"--Hsu:ApiToken={Token}");
        Assert.Equal("/?run=1", Location(await visitor.PostAsync($"{second.Url}/recompute", overview)));

        await using var changed = await Site.StartAsync(db, "--Hsu:ApiToken=another-long-token");
        await visitor.ReadAsync(changed.Url, HttpStatusCode.Found);
        string url = $"{changed.Url}/sign-in";
        Assert.Equal("/", Location(await visitor.PostAsync(url, await visitor.ReadAsync(url), "another-long-token")));
    }

    [Fact]
    public async Task Two_tabs_can_sign_in_and_signing_out_ends_a_copy_of_the_cookie_on_every_worker()
    {
        await using var db = await TestDatabase.CreateAsync();
        await using var one = await Site.StartAsync(db, $"--Hsu:ApiToken={Token}");
        await using var other = await Site.StartAsync(db, $"--Hsu:ApiToken={Token}");
        using Visitor visitor = new(), colleague = new();
        string url = $"{one.Url}/sign-in", tab = await visitor.ReadAsync(url), secondTab = await visitor.ReadAsync(url);
        await colleague.PostAsync(url, await colleague.ReadAsync(url), Token);

        var signedIn = await visitor.PostAsync(url, tab, Token);
        Assert.Equal("/", Location(await visitor.PostAsync(url, secondTab, Token)));
        other.Http.DefaultRequestHeaders.Add("Cookie", signedIn.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        Assert.Equal(HttpStatusCode.OK, (await other.Http.GetAsync("/runs")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await visitor.PostAsync($"{url}?handler=out", "")).StatusCode);
        await visitor.PostAsync($"{url}?handler=out", await visitor.ReadAsync(one.Url));

        Assert.Equal("/sign-in?back=%2Fruns", Location(await other.Http.GetAsync("/runs")));
        await colleague.ReadAsync($"{other.Url}/runs");
    }

    private static string? Location(HttpResponseMessage response) => response.Headers.Location?.OriginalString;
}
