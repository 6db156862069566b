using System.Net;

namespace Hsu.Worker.Tests.Pages;

public sealed class DefaultsPageTests : FormTest
{
    private const string Stored =
        "select concat_ws(' ', vendor, currency, input, value, times) from hsu.defaults " +
        "order by input, vendor nulls first";

    private static readonly (string, string) Save = ("save", "yes");

    [Fact]
    public async Task A_default_is_counted_added_changed_and_removed_and_a_double_click_does_no_harm()
    {
        await Db.AddPairAsync("bolt", vendor: "Müller & Söhne");
        await Db.AddPairAsync("nut", Paper.Example with { PackSize = 5 }, "Müller & Söhne");
        await Db.AddPairAsync("pin");
        await Db.ExecuteAsync("insert into hsu.defaults (input, value) values ('pack_size', 10 / 3.0::float8)");
        await using var site = await ServeAsync();
        Assert.Contains("Pack size 3.333333 units every pair 2 of 3", await TextAsync("/defaults"));

        string form = await ReadAsync("/defaults/new");
        (string, string)[] typed = [("input", "pack_size"), ("value", "1,000"), ("vendor", " Müller & Söhne ")];
        Assert.Contains(
            "Pack size would be 1,000 units for 1 of the 2 pairs that it is for",
            Form.TextOf(await PostAsync("/defaults/new", form, HttpStatusCode.OK, typed)));
        Assert.Single(await Db.QueryAsync<string>(Stored));
        await TwiceAsync("/defaults/new", form, [.. typed, Save]);
        Assert.Matches(
            "The default is saved.* every pair 1 of 3 Pack size 1,000 units vendor Müller & Söhne 1 of 2",
            await TextAsync("/defaults?done=saved"));
        Assert.DoesNotContain("every pair 1", await TextAsync("/defaults?q=MÜLLER+pack"));

        const string General =
            "/defaults/edit?input=pack_size", Own = $"{General}&vendor=M%C3%BCller%20%26%20S%C3%B6hne";
        await TwiceAsync(General, await ReadAsync(General), Save);
        form = await ReadAsync(Own);
        await TwiceAsync(Own, form, ("value", "2%"), ("times", "annual_demand"), Save);
        Assert.Equal(
            ["pack_size 3.3333333333333335", "Müller & Söhne pack_size 0.02 annual_demand"],
            await Db.QueryAsync<string>(Stored));

        // The form from before that change neither overwrites it nor removes it.
        Assert.Contains(
            "changed this default meanwhile: 0.02 × annual demand",
            Form.TextOf(await PostAsync(Own, form, HttpStatusCode.Conflict, ("value", "7"), Save)));
        form = await PostAsync($"{Own}&handler=remove", form, HttpStatusCode.Conflict);
        await TwiceAsync($"{Own}&handler=remove", form);
        Assert.Contains("has removed this default", await PostAsync(Own, form, HttpStatusCode.BadRequest, Save));
        Assert.Equal(["pack_size 3.3333333333333335"], await Db.QueryAsync<string>(Stored));

        Assert.Contains(
            "There is such a default already",
            await PostAsync(
                "/defaults/new", await ReadAsync("/defaults/new"), HttpStatusCode.Conflict, typed[0], typed[1], Save));
    }

    [Fact]
    public async Task A_wrong_default_is_refused_and_a_doubtful_one_takes_a_second_press()
    {
        await Db.AddPairAsync("bolt");
        await using var site = await ServeAsync();
        string form = await ReadAsync("/defaults/new");
        (string Input, string Value, string Times, string Vendor, HttpStatusCode Status, string Says)[] cases =
        [
            ("setup_cost", "300", "", "", HttpStatusCode.BadRequest, "Name its currency"),
            ("fill_rate", "95", "", "", HttpStatusCode.BadRequest, "with no percent sign"),
            ("pack_size", "-1", "", "", HttpStatusCode.BadRequest, "must be 0 or more"),
            ("pack_size", " ", "", "", HttpStatusCode.BadRequest, "The value is empty"),
            ("pack_size", "1", "", "a\0b", HttpStatusCode.BadRequest, "Vendor"),
            ("unit_cost", "2", "annual_demand", "", HttpStatusCode.BadRequest, "takes only a plain value"),
            ("", "1", "", "", HttpStatusCode.BadRequest, "Choose the input"),
            ("pack_size", "1.500", "", "", HttpStatusCode.OK, "If you mean 1,500"),
            ("defect_rate", "0.5", "", "", HttpStatusCode.OK, "If you mean 0.5%"),
            ("fill_rate", "100%", "", "", HttpStatusCode.OK, "is below 100%"),
            ("buyer_holding_cost", "25", "unit_cost", "", HttpStatusCode.OK, "25 times the price"),
            ("pack_size", "6", "", "vendro", HttpStatusCode.OK, "No active pair has these names"),
        ];
        foreach (var (input, value, times, vendor, status, says) in cases)
        {
            Assert.Contains(says, Form.TextOf(await PostAsync(
                "/defaults/new", form, status,
                ("input", input), ("value", value), ("times", times), ("vendor", vendor), Save)));
        }

        Assert.Empty(await Db.QueryAsync<string>(Stored));
        (string, string)[] typed = [("input", "setup_cost"), ("value", "€300"), ("currency", "eur")];
        string doubted = await PostAsync("/defaults/new", form, HttpStatusCode.OK, [.. typed, Save]);
        await TwiceAsync("/defaults/new", doubted, typed[0], Form.Button(doubted, "Save anyway"));
        Assert.Equal(["EUR setup_cost 300"], await Db.QueryAsync<string>(Stored));
    }

    [Fact]
    public async Task A_pair_that_the_defaults_miss_for_its_currency_is_told_so()
    {
        var lacking = Paper.Example with { SetupCost = null };
        await Db.AddPairAsync("bolt", lacking, currency: "EUR");
        await Db.AddPairAsync("nut", lacking with { OrderCost = null });
        await Db.AddPairAsync("pin", lacking with { OrderCost = null }, "Acme", currency: "EUR");
        await Db.ExecuteAsync(
            """
            insert into hsu.defaults (vendor, currency, input, value)
            values (null, 'USD', 'setup_cost', 300), ('Acme', 'EUR', 'setup_cost', 300)
            """);
        await Db.RunAsync();
        await using var site = await ServeAsync();

        const string Said = "The defaults in USD do not fill pairs in EUR (1 with a missing value)";
        Assert.Contains(Said, await TextAsync("/exceptions"));
        Assert.Contains(Said, await TextAsync("/defaults"));
        Assert.Contains(Said, await TextAsync("/pairs/1"));
        Assert.Contains(Said, (await Cli.RunAsync("exceptions")).Errors);
        Assert.DoesNotContain("do not fill", await TextAsync("/exceptions?vendor=Acme"));
    }

    private async Task TwiceAsync(string path, string form, params (string, string)[] typed) => await Task.WhenAll(
        PostAsync(path, form, HttpStatusCode.Found, typed), PostAsync(path, form, HttpStatusCode.Found, typed));
}
