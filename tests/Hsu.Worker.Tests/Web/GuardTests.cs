using System.Net;

namespace Hsu.Worker.Tests.Web;

public sealed class GuardTests : DatabaseTest
{
    private const string Token = "correct-horse-battery";

    [Fact]
    public async Task With_a_token_only_the_health_routes_are_open()
    {
        Cli.Environment["Hsu__ApiToken"] = Token;
        await using var worker = await Cli.ServeAsync();
        string?[] wrong =
            [null, "Bearer", "Bearer wrong", $"Bearer {Token}x", $"Bearer {Token[..^1]}", $"Basic {Token}", Token];

        foreach (string route in (string[])["/api/plans", "/api/exceptions", "/metrics", "/openapi/v1.json"])
        {
            await Assert.AllAsync(wrong, header =>
                SendAsync(worker.Http, HttpMethod.Get, route, "Authorization", header)
                    .IsProblemAsync(HttpStatusCode.Unauthorized));
            Assert.True((await SendAsync(worker.Http, HttpMethod.Get, route, "Authorization", $"Bearer {Token}"))
                .IsSuccessStatusCode);
        }

        await worker.Http.PostAsync("/api/runs", null).IsProblemAsync(HttpStatusCode.Unauthorized);
        await worker.Http.GetAsync("/api/runs/1").IsProblemAsync(HttpStatusCode.Unauthorized);
        Assert.Equal(HttpStatusCode.OK, (await worker.Http.GetAsync("/health/live")).StatusCode);
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.runs where trigger = 'http'"));
        Assert.DoesNotContain(Token, (await worker.Process.TerminateAsync()).Errors);
    }

    [Theory]
    [InlineData("--urls", "http://0.0.0.0:0")]
    [InlineData("--urls", "http://127.0.0.1:0;http://*:0")]
    [InlineData("--Kestrel:Endpoints:Open:Url", "http://[::]:0")]
    public async Task With_no_token_the_worker_will_not_listen_beyond_loopback(string option, string value)
    {
        string line = Assert.Single((await Cli.RunAsync("serve", option, value)).Exits(2).Errors.Trim().Split('\n'));

        Assert.StartsWith("Hsu:ApiToken is not set", line);
    }

    [Fact]
    public async Task A_page_from_another_site_can_neither_start_a_run_nor_read_plans()
    {
        await using var worker = await Site.StartAsync(Db);
        (string Name, string Value)[] foreign =
        [
            ("Host", "rebound.example"), ("Host", "localhost.example"), ("Origin", "https://other.example"),
            ("Origin", "null"),
            ("Origin", "http://127.0.0.1:1"), ("Sec-Fetch-Site", "cross-site"),
        ];

        await Assert.AllAsync(foreign, async header =>
        {
            await SendAsync(worker.Http, HttpMethod.Get, "/api/plans", header.Name, header.Value)
                .IsProblemAsync(HttpStatusCode.Forbidden);
            await SendAsync(worker.Http, HttpMethod.Post, "/api/runs", header.Name, header.Value)
                .IsProblemAsync(HttpStatusCode.Forbidden);
        });
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.runs where trigger = 'http'"));
        Assert.True(
            (await SendAsync(worker.Http, HttpMethod.Post, "/api/runs", "Origin", worker.Url)).IsSuccessStatusCode);
        Assert.True(
            (await SendAsync(worker.Http, HttpMethod.Get, "/api/plans", "Host", "localhost:80")).IsSuccessStatusCode);
    }

    [Fact]
    public async Task A_port_that_is_taken_gives_one_line()
    {
        await using var worker = await Site.StartAsync(Db);
        string line = Assert.Single(
            (await Cli.RunAsync("serve", "--urls", worker.Url)).Exits(1).Errors.Trim().Split('\n'));

        Assert.Contains("address already in use", line);
    }

    private static async Task<HttpResponseMessage> SendAsync(
        HttpClient http, HttpMethod method, string route, string header, string? value)
    {
        using var request = new HttpRequestMessage(method, route);
        if (value is not null)
        {
            request.Headers.TryAddWithoutValidation(header, value);
        }

        return await http.SendAsync(request);
    }
}
