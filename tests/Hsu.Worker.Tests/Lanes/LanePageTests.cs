using System.Net;
using System.Text.RegularExpressions;
using Hsu.Worker.Tests.Pages;

namespace Hsu.Worker.Tests.Lanes;

public sealed class LanePageTests : DatabaseTest, IDisposable
{
    private const string Lane = "/lane?name=V&buyer=buyer&currency=USD";
    private const string Rows =
        "select concat_ws(' ', vendor, weekdays, truck_cost, every_weeks) from hsu.lanes order by 1";

    private readonly Visitor visitor = new();
    private string url = "";

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task Terms_are_shown_first_then_saved_and_planned_and_can_be_taken_away_again()
    {
        await using var site = await ServeAsync("select", "--Hsu:AllowEdits=true");
        string vendor = await visitor.ReadAsync($"{url}/vendor?name=V");
        Assert.Contains("planned as if it had a truck to itself", vendor);

        string shown = await PostAsync(vendor, HttpStatusCode.OK, ("weekdays", "thu, mon"), ("truck_cost", "$200"));
        Assert.Matches(
            "Nothing is saved yet. A truck comes every 2 weeks, on Thursday. .* 2 plans would change .* " +
            "A 7 deliveries of 791 units 3 deliveries of 1,996.88 units every truck",
            Form.TextOf(shown));
        string retyped = await PostAsync(shown, HttpStatusCode.OK, Save(shown), ("truck_cost", "40.000"));
        Assert.Matches("If you mean 40,000, .* In 3 pairs the freight cost is half a truck", Form.TextOf(retyped));
        Assert.Empty(await Db.QueryAsync<string>(Rows));

        vendor = await SaveAsync(shown);
        Assert.Equal(["V Thu,Mon 200"], await Db.QueryAsync<string>(Rows));
        Assert.Matches(
            @"A truck comes every 2 weeks, on Thursday. .* once a week 52.1 [\d,.]+ \+[\d,.]+ " +
            "A truck every 2 weeks 26.1 " +
            @"246,905.92 planned A truck every 3 weeks 17.4 [\d,.]+ \+[\d,.]+ " +
            @"Each product alone.* 249,678.21 \+2,772.29",
            Form.TextOf(vendor));
        Assert.Equal(TableOf(shown), TableOf(vendor));
        Assert.Contains("\"truck_every_days\":14", await site.Http.GetStringAsync("/api/lanes?vendor=V"));
        Assert.Contains("246,905.92", await visitor.ReadAsync($"{url}/lanes"));
        Assert.Contains("which comes every 2 weeks, on Thursday.", await visitor.ReadAsync($"{url}/proposal?name=V"));

        string without = await PostAsync(vendor, HttpStatusCode.OK, ("remove", "true"));
        Assert.Contains("each product is planned alone", without);
        Assert.Contains("planned as if it had a truck to itself", await SaveAsync(without));
        Assert.Equal(7, await Db.SingleAsync<int>("select deliveries from hsu.current_plans where product = 'A'"));

        static string TableOf(string page) =>
            Form.TextOf(page.Split("The cost of each rhythm")[1].Split("</table>")[0]);
    }

    [Fact]
    public async Task An_edit_writes_only_the_lanes_own_row_and_nothing_that_is_wrong_or_overtaken()
    {
        await using var site = await ServeAsync(ThreePairs.Terms, "--Hsu:AllowEdits=true");
        string vendor = await visitor.ReadAsync($"{url}/vendor?name=V");
        Assert.Contains("It takes the terms for every vendor, in USD", Form.TextOf(vendor));

        string refused = await PostAsync(
            vendor, HttpStatusCode.BadRequest,
            ("weekdays", "Montag"), ("truck_cost", "€5"), ("every_weeks", "53"), ("min_truck_value", "-1"));
        Assert.Matches(
            "no list of weekdays.* here is USD.* from 1 to 52.* is -1, and it must be", Form.TextOf(refused));

        string shown = await PostAsync(vendor, HttpStatusCode.OK, ("every_weeks", "3"));
        await Db.ExecuteAsync("update hsu.lanes set truck_cost = 250");
        Assert.Contains("have changed since the last run", await visitor.ReadAsync($"{url}/vendor?name=V"));
        string conflict = await PostAsync(shown, HttpStatusCode.Conflict, Save(shown));
        Assert.Matches("250.00 a truck. Someone else has changed", Form.TextOf(conflict));

        Assert.Contains("That rhythm is agreed", await SaveAsync(conflict));
        await SaveAsync(conflict);
        Assert.Equal(["Mon,Tue,Wed,Thu,Fri 250", "V Mon,Tue,Wed,Thu,Fri 200 3"], await Db.QueryAsync<string>(Rows));
    }

    [Fact]
    public async Task Without_edits_the_terms_are_only_shown()
    {
        await using var site = await ServeAsync(ThreePairs.Terms);

        Assert.DoesNotContain("Change the terms", await visitor.ReadAsync($"{url}/vendor?name=V"));
        await PostAsync(await visitor.ReadAsync($"{url}/pairs/1"), HttpStatusCode.Forbidden, ("truck_cost", "1"));
    }

    [Fact]
    public async Task A_pairs_page_plans_the_whole_lane_for_what_it_tries()
    {
        await using var site = await ServeAsync(ThreePairs.Terms, "--Hsu:AllowEdits=true");

        string page = Form.TextOf(await visitor.ReadAsync($"{url}/pairs/1?vary=max_delivery_qty&values=1200"));
        Assert.Contains("This pair rides every truck", page);
        Assert.Matches(@"1,200 once a week \+3,756.\d\d [-+][\d,.]+ 6 998.44", page);
        Assert.Matches(
            @"100 every 2 weeks -2,607.14 0.00 3 1,996.88 .* 200 now every 2 weeks 0.00 ",
            Form.TextOf(await visitor.ReadAsync($"{url}/pairs/1?vary=truck_cost")));

        string form = await visitor.ReadAsync($"{url}/pairs/1/edit");
        using var shown = await visitor.PostAsync(
            $"{url}/pairs/1/edit", form, Form.Of(form, ("max_delivery_qty", "1200")));
        Assert.Matches(
            "truck then comes once a week, not every 2 weeks.* 1,996.88 998.44",
            Form.TextOf(await shown.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task In_a_very_long_lane_the_page_keeps_the_published_rhythm_and_the_terminal_plans_all_of_it()
    {
        await using var site = await ServeAsync(
            $"""
            {ThreePairs.Terms};
            insert into hsu.pairs (product, vendor, buyer) select i, 'V', 'buyer' from generate_series(1, 1000) i
            """);
        using var hsu = new HsuCli(Db);

        Assert.Matches(
            "which comes every 2 weeks, on Monday. This pair rides .* the rows keep its published rhythm",
            Form.TextOf(await visitor.ReadAsync($"{url}/pairs/1")));
        Assert.Contains("Use hsu what-if", await visitor.ReadAsync($"{url}/pairs/1?vary=truck_cost&values=1"));
        var tried = await hsu.RunAsync("what-if", "A", "--set", "max_delivery_qty=1200", "--format", "json");
        Assert.Equal(7, tried.Json()[0].GetProperty("truck_every_days").GetDouble());
    }

    private static (string, string) Save(string page) =>
        ("save", WebUtility.HtmlDecode(Regex.Match(page, "name=\"save\" value=\"([^\"]+)\"").Groups[1].Value));

    private async Task<Site> ServeAsync(string terms, params string[] settings)
    {
        await Db.AddThreePairsAsync();
        await Db.ExecuteAsync($"{terms};");
        await Db.RunAsync();
        var site = await Site.StartAsync(Db, settings);
        url = site.Url;
        return site;
    }

    private async Task<string> PostAsync(string page, HttpStatusCode status, params (string, string)[] typed)
    {
        using var response = await visitor.PostAsync(url + Lane, page, Form.Of(page, typed));
        Assert.Equal(status, response.StatusCode);
        return await response.Content.ReadAsStringAsync();
    }

    /// <summary>The vendor's page, once the run that follows has ended.</summary>
    private async Task<string> SaveAsync(string page)
    {
        using var response = await visitor.PostAsync(url + Lane, page, Form.Of(page, Save(page)));
        Assert.Equal(HttpStatusCode.Redirect, response.StatusCode);
        await Wait.UntilAsync(() => Db.SingleAsync<bool>("select every(finished_at is not null) from hsu.runs"));
        string vendor = await visitor.ReadAsync(url + response.Headers.Location);
        Assert.Contains("notice succeeded", vendor);
        return vendor;
    }
}
