using System.Net;
using Hsu.Worker.Pages.Upload;
using Hsu.Worker.Tests.Pages;

namespace Hsu.Worker.Tests.Uploads;

public class UploadPageTests : DatabaseTest
{
    private const string Token = "correct-horse-battery";
    private const string Sheet = "product,vendor,buyer,freight_cost\nbolt,Acme,Plant,61\n<b>nut</b>,Acme,Plant,5\n";

    private const string Tables =
        "select concat((select json_agg(p) from hsu.pairs p), (select json_agg(h) from hsu.input_history h))";

    private static readonly string[] Handlers = ["", "?handler=store", "?handler=discard"];

    [Fact]
    public async Task With_edits_off_each_write_is_refused_and_the_downloads_still_come()
    {
        string before = await SetUpAsync();
        await using var worker = await Cli.ServeAsync();
        using var visitor = new Visitor();
        string data = $"{worker.Url}/data", form = await visitor.ReadAsync(worker.Url);

        await RefusedAsync(visitor.PostAsync(data, Upload(form)));
        await RefusedAsync(visitor.PostAsync(data, form));
        foreach (string handler in Handlers)
        {
            await RefusedAsync(visitor.PostAsync($"{data}/{Guid.NewGuid()}{handler}", form));
        }

        Assert.Equal(before, await Db.SingleAsync<string>(Tables));
        string page = await visitor.ReadAsync(data);
        Assert.Contains("--Hsu:AllowEdits=true", page);
        Assert.DoesNotContain("type=\"file\"", page);
        Assert.Contains("bolt,Acme,Plant,", await visitor.ReadAsync($"{data}?handler=csv&table=pairs"));
        Assert.StartsWith("PK", await visitor.ReadAsync($"{data}?handler=xlsx&table=pins"));
        Assert.Contains("no table", await visitor.ReadAsync($"{data}?handler=csv&table=x", HttpStatusCode.BadRequest));

        static async Task RefusedAsync(Task<HttpResponseMessage> post)
        {
            using var refusal = await post;
            Assert.Equal(HttpStatusCode.Forbidden, refusal.StatusCode);
            Assert.Contains("--Hsu:AllowEdits=true", await refusal.Content.ReadAsStringAsync());
        }
    }

    [Fact]
    public async Task A_file_is_stored_only_as_previewed_and_confirmed_from_this_site_and_leaves_nothing_behind()
    {
        string before = await SetUpAsync();
        var temporary = Directory.CreateDirectory(Cli.Folder.PathOf("tmp"));
        (Cli.Environment["TMPDIR"], Cli.Environment["DOTNET_EnableDiagnostics"]) = (temporary.FullName, "0");
        await using var worker = await Cli.ServeAsync("--Hsu:AllowEdits=true", $"--Hsu:ApiToken={Token}");
        using Visitor planner = new(), stranger = new();
        string signIn = $"{worker.Url}/sign-in", data = $"{worker.Url}/data";
        string strangersPage = await stranger.ReadAsync(signIn);
        await planner.PostAsync(signIn, await planner.ReadAsync(signIn), Token);
        string page = await planner.ReadAsync(data);

        string held = worker.Url + (await planner.PostAsync(data, Upload(page))).Headers.Location;
        string preview = await planner.ReadAsync(held);
        Assert.Contains("Pairs: 1 added, 1 changed, 0 unchanged.", Form.TextOf(preview));
        Assert.Contains("Freight cost: 25 → 61 per delivery", Form.TextOf(preview));
        Assert.DoesNotContain("<b>", preview);

        await RefusedAsync(data, token => Upload(token));
        foreach (string handler in Handlers)
        {
            await RefusedAsync(held + handler, token => Confirmation(token, preview));
        }

        var tooLarge = Upload(page, new ByteArrayContent(new byte[HeldUploads.MostBytes + (1 << 20)]));
        await SaysAsync(planner.PostAsync(data, tooLarge), HttpStatusCode.RequestEntityTooLarge, "larger than 100 MB");
        await SaysAsync(planner.PostAsync(data, page), HttpStatusCode.BadRequest, "No file came");
        var elsewhere = planner.PostAsync($"{data}/{Guid.NewGuid()}?handler=store", Confirmation(page, preview));
        await SaysAsync(elsewhere, HttpStatusCode.Gone, "Choose the file again");
        Assert.EndsWith("outdated=true#result", await StoreAsync(preview, column: "order_cost"));
        Assert.Equal(before, await Db.SingleAsync<string>(Tables));

        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 30");
        Assert.EndsWith("outdated=true#result", await StoreAsync(preview));
        Assert.Equal(30, await Db.SingleAsync<double>("select freight_cost from hsu.pairs"));

        preview = await planner.ReadAsync(held);
        Assert.Equal([held, held], await Task.WhenAll(StoreAsync(preview), StoreAsync(preview)));
        Assert.Contains("1 added, 1 changed", await planner.ReadAsync(held));
        Assert.StartsWith(
            "pages from 127.0.0.1",
            await Db.SingleAsync<string>("select changed_by from hsu.input_history where new_value = '61'"));

        Assert.Equal(HttpStatusCode.Found, (await planner.PostAsync(data, Upload(page))).StatusCode);
        await worker.Process.KillAsync();
        Assert.Empty(temporary.GetFileSystemInfos());

        async Task<string> StoreAsync(string seen, string column = "freight_cost") => worker.Url +
            (await planner.PostAsync($"{held}?handler=store", Confirmation(page, seen, column))).Headers.Location;

        async Task RefusedAsync(string url, Func<string, HttpContent> body)
        {
            var unsigned = await stranger.PostAsync(url, body(strangersPage));
            Assert.Equal("/sign-in?back=%2F&unsaved=true", $"{unsigned.Headers.Location}");
            Assert.Equal(HttpStatusCode.Unauthorized, (await worker.Http.PostAsync(url, body(page))).StatusCode);
            Assert.Equal(HttpStatusCode.BadRequest, (await planner.PostAsync(url, body(""))).StatusCode);
            Assert.Equal(HttpStatusCode.BadRequest, (await planner.PostAsync(url, body(strangersPage))).StatusCode);
            var fromElsewhere = await planner.PostAsync(url, body(page), origin: "https://elsewhere.invalid");
            Assert.Equal(HttpStatusCode.Forbidden, fromElsewhere.StatusCode);
        }
    }

    private static async Task SaysAsync(Task<HttpResponseMessage> post, HttpStatusCode status, string words)
    {
        using var answer = await post;
        Assert.Contains(words, await answer.Content.ReadAsStringAsync());
        Assert.Equal(status, answer.StatusCode);
    }

    private static MultipartFormDataContent Upload(string page, HttpContent? file = null) => new()
    {
        { new StringContent(Visitor.TokenOf(page)), Visitor.TokenField },
        { new StringContent("pairs"), "table" },
        { file ?? new StringContent(Sheet), "file", "items.csv" },
    };

    private static FormUrlEncodedContent Confirmation(string page, string preview, string column = "freight_cost") =>
        new(Form.Of(
                preview, ("table", "pairs"), ("skipincomplete", ""),
                ("column.0", "product"), ("column.1", "vendor"), ("column.2", "buyer"), ("column.3", column))
            .Append(new(Visitor.TokenField, Visitor.TokenOf(page))));

    private async Task<string> SetUpAsync()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme", buyer: "Plant");
        return await Db.SingleAsync<string>(Tables);
    }
}
