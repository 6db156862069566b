using System.Net;
using System.Text;

namespace Hsu.Worker.Tests.Web;

public sealed class ApiTests : DatabaseTest
{
    [Fact]
    public async Task A_posted_run_can_be_followed_to_its_plans()
    {
        await Db.AddPairAsync("a/b?c");
        await Db.AddPairAsync("other");
        await using var worker = await Site.StartAsync(Db);

        var accepted = await worker.Http.PostAsync("/api/runs", Json("""{"product": "a/b?c"}"""));
        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        Assert.Equal(1, (await accepted.JsonAsync()).GetProperty("run_id").GetInt32());
        await Db.UntilAsync("select status = 'succeeded' from hsu.runs");

        var run = await (await worker.Http.GetAsync(accepted.Headers.Location)).JsonAsync();
        Assert.Equal(("http", 1), (run.GetProperty("trigger").GetString(), run.GetProperty("pairs_read").GetInt32()));
        Assert.Equal(await ColumnsAsync("runs"), run.EnumerateObject().Select(property => property.Name));

        var plan = (await (await worker.Http.GetAsync("/api/plans?product=a%2Fb%3Fc")).JsonAsync())
            .GetProperty("items")[0];
        Assert.Equal(201_358.50, plan.GetProperty("total_cost").GetDouble(), 0.005);
        Assert.Equal(await ColumnsAsync("current_plans"), plan.EnumerateObject().Select(property => property.Name));
    }

    [Fact]
    public async Task Following_next_gives_every_row_once()
    {
        await Db.AddPortfolioAsync(500);
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 0 where buyer = 'Site 3'");
        await Db.RunAsync();
        await Db.ExecuteAsync("""
            update hsu.pairs set lead_time_days = 400, annual_demand = 0.5, pack_size = null where buyer = 'Site 4';
            insert into hsu.stock select pair_id, date '2026-01-01' + pair_id::int, 0 from hsu.pairs
            """);
        await Db.RunAsync();
        int warnings = await Db.SingleAsync<int>("select count(*) from hsu.plan_warnings where buyer = 'Site 4'");
        Assert.True(warnings >= 50, "Each of the 25 pairs should have several warnings.");
        await using var worker = await Site.StartAsync(Db);

        (string First, int Rows)[] lists =
        [
            ("/api/plans", 475), ("/api/plans?buyer=Site+4&limit=5", 25), ("/api/exceptions?limit=7", 25),
            ("/api/changes?buyer=Site+4&limit=7", 50), ("/api/changes?run=2&limit=7", 25),
            ("/api/warnings?buyer=Site+4&limit=7", warnings), ("/api/warnings?code=long_lead_time&limit=7", 25),
            ("/api/orders?by=2026-01-21&limit=7", 19),
        ];
        foreach (var (first, rows) in lists)
        {
            List<string> ids = [];
            for (string? next = first; next is not null;)
            {
                var page = await (await worker.Http.GetAsync(next)).JsonAsync();
                ids.AddRange(page.GetProperty("items").EnumerateArray().Select(item => item.GetRawText()));
                next = page.GetProperty("next").GetString();
            }

            Assert.Equal((first, rows, rows), (first, ids.Count, ids.Distinct().Count()));
        }
    }

    [Fact]
    public async Task Wrong_requests_get_problem_details_and_start_nothing()
    {
        await using var worker = await Site.StartAsync(Db);
        var http = worker.Http;

        await http.GetAsync("/api/plans?limit=1001").IsProblemAsync(HttpStatusCode.BadRequest, "from 1 to 1000");
        await http.GetAsync("/api/plans?limit=x")
            .IsProblemAsync(HttpStatusCode.BadRequest, "limit is \"x\", and it must be");
        await http.GetAsync("/api/plans?prodcut=a").IsProblemAsync(HttpStatusCode.BadRequest, "\"prodcut\" is not");
        await http.GetAsync("/api/exceptions?buyer=%00").IsProblemAsync(HttpStatusCode.BadRequest, "NUL");
        await http.GetAsync("/api/plans?after=1,2").IsProblemAsync(HttpStatusCode.BadRequest, "a whole number");
        await http.GetAsync("/api/changes?after=1,x").IsProblemAsync(HttpStatusCode.BadRequest, "a run's number");
        await http.GetAsync("/api/orders?by=1.2.26").IsProblemAsync(HttpStatusCode.BadRequest, "the year first");
        await http.GetAsync("/api/warnings?code=x").IsProblemAsync(HttpStatusCode.BadRequest, "long_cover");
        await http.GetAsync("/api/runs/7").IsProblemAsync(HttpStatusCode.NotFound, "no run 7");
        await http.GetAsync("/api/nothing").IsProblemAsync(HttpStatusCode.NotFound);
        await http.PostAsync("/api/runs?product=a", null).IsProblemAsync(HttpStatusCode.BadRequest, "JSON body");
        await http.PostAsync("/api/runs", Json("{")).IsProblemAsync(HttpStatusCode.BadRequest, "The body is wrong");
        await http.PostAsync("/api/runs", Json("""{"force": "yes"}"""))
            .IsProblemAsync(HttpStatusCode.BadRequest, "true or false");
        await http.PostAsync("/api/runs", Json("""{"prodcut": "a"}"""))
            .IsProblemAsync(HttpStatusCode.BadRequest, "prodcut");
        await http.PostAsync("/api/runs", Json("""{"product": "a"}"""))
            .IsProblemAsync(HttpStatusCode.BadRequest, "No pair has");
        await http.PostAsync("/api/runs", new StringContent("{}")).IsProblemAsync(HttpStatusCode.UnsupportedMediaType);
        await http.PostAsync("/api/runs", Json($$"""{"product": "{{new string('a', 70_000)}}"}"""))
            .IsProblemAsync(HttpStatusCode.RequestEntityTooLarge);

        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.runs where trigger = 'http'"));
    }

    [Fact]
    public async Task Starting_runs_is_rate_limited_and_reading_is_not()
    {
        await using var worker = await Site.StartAsync(Db, "--Hsu:RunRequestsPerMinute=1");

        Assert.Equal(HttpStatusCode.Accepted, (await worker.Http.PostAsync("/api/runs", null)).StatusCode);
        await worker.Http.PostAsync("/api/runs", null)
            .IsProblemAsync(HttpStatusCode.TooManyRequests, "Hsu:RunRequestsPerMinute");
        Assert.Equal(HttpStatusCode.OK, (await worker.Http.GetAsync("/api/runs/1")).StatusCode);
    }

    [Fact]
    public async Task The_OpenAPI_document_has_every_route_and_the_columns_of_a_plan()
    {
        await using var worker = await Site.StartAsync(Db);
        var paths = System.Text.Json.Nodes.JsonNode.Parse(
            await worker.Http.GetStringAsync("/openapi/v1.json"))!["paths"]!;
        var page = paths["/api/plans"]!["get"]!["responses"]!["200"]!["content"]!["application/json"]!["schema"]!;

        Assert.Equal(
            [
                "/api/alerts", "/api/changes", "/api/deliveries", "/api/exceptions", "/api/forecasts", "/api/lanes",
                "/api/orders", "/api/plans", "/api/runs", "/api/runs/{id}", "/api/stock-values", "/api/trucks",
                "/api/warnings", "/health/live", "/health/ready",
            ],
            paths.AsObject().Select(path => path.Key).Order(StringComparer.Ordinal));
        Assert.Equal(
            await ColumnsAsync("current_plans"),
            page["properties"]!["items"]!["items"]!["properties"]!.AsObject().Select(column => column.Key));
        Assert.Equal(
            ["product", "vendor", "buyer", "by", "limit", "after"],
            paths["/api/orders"]!["get"]!["parameters"]!.AsArray().Select(parameter => $"{parameter!["name"]}"));
    }

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");

    private Task<List<string>> ColumnsAsync(string view) => Db.QueryAsync<string>(
        "select attname::text from pg_attribute where attrelid = ('hsu.' || @view)::regclass order by attnum",
        new { view });
}
