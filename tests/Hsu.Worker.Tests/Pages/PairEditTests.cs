using System.Net;
using Dapper;

namespace Hsu.Worker.Tests.Pages;

public sealed class PairEditTests : DatabaseTest, IDisposable
{
    private const string History = "select concat(input, ' ', new_value) from hsu.input_history order by changed_at";

    private static readonly (string, string) Save = ("save", "yes");

    private readonly Visitor visitor = new();
    private string url = "";

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task A_correction_is_shown_first_then_saved_and_never_overwrites_another()
    {
        await Db.AddPairAsync("bolt", Paper.Example with { UnitCost = 1000.0 / 3, OrderCost = null });
        await Db.ExecuteAsync(
            """
            insert into hsu.defaults (currency, input, value) values ('USD', 'order_cost', 100);
            select hsu.request_run()
            """);
        await using var worker = await ServeAsync();
        string form = await visitor.ReadAsync($"{url}/edit");
        Assert.Contains("Order cost USD per order Default 100 (for every pair in USD)", Form.TextOf(form));

        string shown = await PostAsync(
            "/edit", form, HttpStatusCode.OK, ("freight_cost", "5"), ("setup_cost", "300.0"));
        Assert.Matches(
            "saved yet. Freight cost: 25 → 5 USD per delivery Published With your changes Deliveries a batch 7 16 .* " +
                "Total cost USD a year 201,358.50 199,",
            Form.TextOf(shown));
        string misread = await PostAsync("/edit", shown, HttpStatusCode.BadRequest, ("fill_rate", "99"), Save);
        Assert.Contains("Fill rate is \"99\", with no percent sign", Form.TextOf(misread));
        Assert.Equal(("5", "99"), (Form.Of(misread)["freight_cost"], Form.Of(misread)["fill_rate"]));
        Assert.Contains("Save anyway", await PostAsync("/edit", form, HttpStatusCode.OK, ("setup_cost", ""), Save));
        Assert.Contains("nothing to save", await PostAsync("/edit", form, HttpStatusCode.OK, Save));
        string doubted = await PostAsync(
            "/edit", form, HttpStatusCode.OK, ("false_accept_rate", "0.5"), ("order_cost", "1.500"), Save);
        Assert.Matches(
            "\"1.500\" is read as 1.5. If you mean 1,500, .* \"0.5\" is read as 50%. If you mean 0.5%, .* " +
                "Order cost: the default 100 → 1.5 USD per order .* Save anyway",
            Form.TextOf(doubted));
        Assert.Empty(await Db.QueryAsync<string>(History));

        await Db.ExecuteAsync("update hsu.pairs set lead_time_days = 7");
        string conflict = await PostAsync("/edit", shown, HttpStatusCode.Conflict, Save);
        Assert.Contains("nothing was saved. Lead time: empty → 7 days", Form.TextOf(conflict));
        Assert.Equal(("5", "7"), (Form.Of(conflict)["freight_cost"], Form.Of(conflict)["lead_time_days"]));
        Assert.Equal(["lead_time_days 7"], await Db.QueryAsync<string>(History));

        string landed = Form.TextOf(await SaveAsync("/edit", conflict, Save));
        Assert.Matches("Your change is saved. Run 2 has published the result. Send 16 deliveries", landed);
        Assert.Matches("(?s)run 2 7 deliveries of 791 units 16 deliveries .* [Ff]reight cost 25 → 5", landed);
        Assert.Contains("Freight cost 25 → 5 USD per delivery pages from 127.0.0.1 as ", landed);
        Assert.Equal(["lead_time_days 7", "freight_cost 5"], await Db.QueryAsync<string>(History));
        Assert.Equal(1000.0 / 3, await Db.SingleAsync<double>("select unit_cost from hsu.pairs"));

        // The plan that is shown for a later start of the lots is the one that the run then publishes.
        await Db.ExecuteAsync(
            """
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty)
            select 1, age, current_date - 10 * age, 1000, case when age > 4 then 200 else 50 + age end
            from generate_series(1, 8) age
            """);
        Assert.Contains(
            "Defect rate changes no plan, since the pair's lots overrule it",
            Form.TextOf(await PostAsync(
                "/edit", await visitor.ReadAsync($"{url}/edit"), HttpStatusCode.OK, ("defect_rate", "1%"), Save)));
        string since = $"{DateOnly.FromDateTime(DateTime.UtcNow).AddDays(-45):O}";
        shown = await PostAsync(
            "/edit", await visitor.ReadAsync($"{url}/edit"), HttpStatusCode.OK, ("quality_since", since));
        await SaveAsync("/edit", shown, Save);
        double cost = await Db.SingleAsync<double>("select total_cost from hsu.current_plans where defect_rate < 0.05");
        Assert.Matches($"As of today, unchanged .* Total cost USD a year \\S+ \\S+ {cost:N2}", Form.TextOf(shown));
    }

    [Fact]
    public async Task A_pair_is_pinned_unpinned_retired_and_reactivated_and_a_waiting_run_is_named()
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync("select hsu.request_run()");
        await using var worker = await ServeAsync();
        string form = await visitor.ReadAsync($"{url}/pin"), unpinned = await visitor.ReadAsync(url);
        Assert.Contains("Give at least one", await PostAsync("/pin", form, HttpStatusCode.BadRequest, Save));

        const string Doubt = "Size of a delivery \"1.000\" is read as 1. If you mean 1,000, write that.";
        string doubted = await PostAsync("/pin", form, HttpStatusCode.OK, ("pin_delivery_qty", "1.000"), Save);
        Assert.Contains(Doubt, Form.TextOf(doubted));
        await PostAsync("/pin", doubted, HttpStatusCode.OK, ("pin_delivery_qty", "2.000"), ("save", Doubt));
        await SaveAsync("?handler=unpin", await SaveAsync("/pin", doubted, ("save", Doubt)));

        string shown = await PostAsync(
            "/pin", form, HttpStatusCode.OK, ("pin_delivery_qty", "1,000"), ("pin_reason", "<b>Agreed"));
        Assert.Matches("The pin costs [0-9.]+ USD a year more than the optimum, 7 deliveries", Form.TextOf(shown));
        string page = await SaveAsync("/pin", shown, Save);
        Assert.Matches(
            "pinned to deliveries of 1,000 units.* Set by pages from 127.0.0.1 .* for good: <b>Agreed",
            Form.TextOf(page));
        Assert.Equal("pinned 1000", await PlanAsync());

        string refused = await PostAsync("/pin", form, HttpStatusCode.Conflict, ("pin_deliveries", "2"), Save);
        Assert.Contains("Pinned size of a delivery: empty → 1,000", Form.TextOf(refused));
        await PostAsync("?handler=retire", unpinned, HttpStatusCode.Conflict);
        Assert.Equal("(,1000,t)", await Db.SingleAsync<string>(
            "select (deliveries, delivery_qty, active)::text from hsu.pins join hsu.pairs using (pair_id)"));

        page = await SaveAsync("?handler=unpin", page);
        Assert.Equal("optimal 791", await PlanAsync());
        page = await SaveAsync("?handler=retire", page);
        Assert.Null(await PlanAsync());

        // The lock keeps the run from publishing.
        await using var other = await Db.Database.OpenAsync();
        await other.ExecuteAsync("begin; lock hsu_internal.plans in share mode");
        using var waiting = await visitor.PostAsync($"{url}?handler=reactivate", page, Form.Of(page));
        Assert.Contains("Its run is waiting", await visitor.ReadAsync(worker.Url + waiting.Headers.Location));
        await other.ExecuteAsync("rollback");
        await Db.UntilAsync("select true from hsu.current_plans");
        Assert.Equal(["active false", "active true"], await Db.QueryAsync<string>(History));

        form = await visitor.ReadAsync($"{url}/edit");
        await Db.ExecuteAsync("delete from hsu.pairs");
        Assert.Contains(
            "deleted this pair", await PostAsync("/edit", form, HttpStatusCode.Conflict, ("setup_cost", "1"), Save));
    }

    [Fact]
    public async Task A_double_click_saves_once_and_the_page_says_what_became_of_the_plan()
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync("select hsu.request_run()");
        await using var worker = await ServeAsync();

        Assert.Contains("has published the result", await TwiceAsync("/edit", "/edit", ("freight_cost", "5"), Save));
        Assert.Contains("left the plan as it was", await TwiceAsync("/edit", "/edit", ("max_deliveries", "99"), Save));
        await TwiceAsync(
            "/pin", "/pin", ("pin_deliveries", "3"), ("pin_until", "2999-01-31"), ("pin_reason", "Deal"), Save);
        Assert.Matches(
            "Unpinned It was 3 deliveries a batch, until 2999-01-31, set by pages from 127.0.0.1: Deal pages from .* " +
                "Pinned To 3 deliveries .* Freight cost 25 → 5 .* The pair added",
            await TwiceAsync("", "?handler=unpin"));
        Assert.Contains(
            "could not plan the pair, so its old plan stays in force",
            await TwiceAsync("/edit", "/edit", ("setup_cost", ""), ("save", "missing_value")));
        Assert.Contains("The pair is retired, so it has no plan.", await TwiceAsync("", "?handler=retire"));
        Assert.Equal(
            ["freight_cost 5", "max_deliveries 99", "setup_cost ", "active false"],
            await Db.QueryAsync<string>(History));
        Assert.Equal(
            ["added", "pinned", "unpinned"],
            await Db.QueryAsync<string>("select event from hsu.pair_events order by happened_at"));

        // Both presses must be answered as saved. The browser shows the answer to the later one.
        async Task<string> TwiceAsync(string from, string to, params (string, string)[] typed)
        {
            string form = await visitor.ReadAsync(url + from);
            string[] next = await Task.WhenAll(
                PostAsync(to, form, HttpStatusCode.Found, typed), PostAsync(to, form, HttpStatusCode.Found, typed));
            await RunsEndedAsync();
            return Form.TextOf(await visitor.ReadAsync(worker.Url + next.Max()));
        }
    }

    [Fact]
    public async Task The_plan_that_is_shown_follows_the_forecast_and_the_lots_as_the_run_does()
    {
        await Db.AddPairAsync("bolt", Paper.Example with { LeadTimeDays = 7 });
        await Db.ExecuteAsync(
            """
            insert into hsu.own_forecasts values ('bolt', 'buyer', date_trunc('month', current_date + 40), 9000);
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, ordered_on, received_qty, rejected_qty)
            select 1, age, current_date - 10 * age, current_date - 13 * age, 1000, 40 from generate_series(1, 8) age;
            select hsu.request_run()
            """);
        await using var worker = await ServeAsync();
        string form = await visitor.ReadAsync($"{url}/edit");
        Assert.Contains("Lead time days In use, from the lots: 13.5.", Form.TextOf(form));
        Assert.Contains(
            "Lead time changes no plan, since the pair's lots overrule it: they give 13.5.",
            Form.TextOf(await PostAsync("/edit", form, HttpStatusCode.OK, ("lead_time_days", "9"), Save)));

        // The other eleven months take the stated demand, and the four later lots give another lead time.
        string since = $"{DateOnly.FromDateTime(DateTime.UtcNow).AddDays(-45):O}";
        string shown = await PostAsync(
            "/edit", form, HttpStatusCode.OK, ("annual_demand", "24,000"), ("quality_since", since));
        await SaveAsync("/edit", shown, Save);
        var (point, cost) = await Db.SingleAsync<(double, double)>(
            "select reorder_point, total_cost from hsu.current_plans " +
            "where planned_demand = 31000 and planned_lead_time_days = 7.5");
        Assert.Matches(
            $@"Reorder point units \S+ {point:N2} .* Total cost USD a year \S+ {cost:N2}", Form.TextOf(shown));
    }

    private Task RunsEndedAsync() => Db.UntilAsync("select bool_and(status = 'succeeded') from hsu.runs");

    private Task<string?> PlanAsync() =>
        Db.SingleAsync<string?>("select max(basis || ' ' || round(delivery_qty)) from hsu.current_plans");

    private async Task<Site> ServeAsync()
    {
        var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        url = $"{worker.Url}/pairs/1";
        await RunsEndedAsync();
        return worker;
    }

    private async Task<string> PostAsync(
        string path, string page, HttpStatusCode status, params (string, string)[] typed)
    {
        using var response = await visitor.PostAsync(url + path, page, Form.Of(page, typed));
        string html = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"{response.StatusCode}: {Form.TextOf(html)}");
        return status == HttpStatusCode.Found ? $"{response.Headers.Location}" : html;
    }

    /// <summary>The page that a saved edit leads to.</summary>
    private async Task<string> SaveAsync(string path, string page, params (string, string)[] typed)
    {
        string next = await PostAsync(path, page, HttpStatusCode.Found, typed);
        await RunsEndedAsync();
        return await visitor.ReadAsync($"{new Uri(new Uri(url), next)}");
    }
}
