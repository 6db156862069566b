using System.Net;
using System.Text.Json;
using static Hsu.Worker.Tests.Deliveries.Depot;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>The schedule on the pages, in the API and in the terminal.</summary>
public sealed class SchedulePageTests : DatabaseTest
{
    [Fact]
    public async Task The_overview_leads_with_shortages_by_date_and_value_and_a_pair_s_page_draws_its_stock()
    {
        foreach (var (product, price, onHand) in new[] { ("later", 90, 500), ("cheap", 1, 0), ("dear", 50, 0) })
        {
            long id = await Db.AddPairAsync(product, Lead with { UnitCost = price });
            await Db.CountAsync(id, onHand, DaysToToday);
            await Db.OrderAsync(id, $"<PO {id}>", DaysToToday + 10, 3164);
        }

        await Db.ScheduleAsync(DaysToToday);
        await using var site = await Site.StartAsync(Db);

        Assert.Matches("3 items will run short.* dear .* cheap .* later .* <PO 1> ", await site.TextAsync("/"));
        Assert.Matches(" dear .* cheap .* later .*Hurry order <PO 1>", await site.TextAsync("/alerts"));
        Assert.Matches("Projected stock.* open <PO 1> 3,164 .* 791 ", await site.TextAsync("/pairs/1"));
        Assert.Contains("<PO 3>", await site.TextAsync("/deliveries?status=open"));

        await Db.CountAsync(1, 400, DaysToToday);
        Assert.Contains("Counts or open orders have changed since the last run", await site.TextAsync("/"));
        Assert.Contains("This schedule is stale", await site.TextAsync("/pairs/1"));

        // Like its plan, a deleted pair's schedule stays under its old names until the next run.
        await Db.ExecuteAsync("delete from hsu.pairs");
        Assert.Contains("cheap", await site.TextAsync("/deliveries"));
        Assert.Equal([true], await Db.QueryAsync<bool>("select distinct is_stale from hsu.delivery_schedule"));
    }

    [Fact]
    public async Task A_vendor_s_schedule_has_weeks_and_batches_and_no_money()
    {
        await Db.CountAsync(await Db.AddPairAsync("=bolt", Lead), 3000);
        await Db.CountAsync(await Db.AddPairAsync("nut", Lead, vendor: "other"), 3000);
        await Db.OrderAsync(1, "PO 7", dueIn: 8, 1);
        await Db.ScheduleAsync(settings: "Hsu:HorizonDays=44");
        await using var site = await Site.StartAsync(Db);

        string page = await site.TextAsync("/vendor/schedule?name=vendor");
        string[] file = await FileAsync(site, "/vendor/schedule?name=vendor");

        Assert.Contains("Start B1 on 2026-03-06, B2 on 2026-04-13 1 791 B1 791 791 791 1,582 791 791 B2", page);
        Assert.DoesNotMatch("USD|15,8|nut", page);
        Assert.Equal(3, file.Length);
        Assert.StartsWith("product,buyer,status,2026-03-09,2026-03-16,", file[0]);
        Assert.StartsWith("'=bolt,buyer,open,1,,", file[1]);
        Assert.Contains("B1: start on 2026-03-06, first delivery in the week from 2026-03-16; B2", file[2]);
    }

    [Fact]
    public async Task A_truck_says_whether_it_was_filled_and_downloads_as_one_order_unless_it_is_stale()
    {
        await Db.ExecuteAsync(
            """
            insert into hsu.lanes (vendor, currency, weekdays, every_weeks, min_truck_value)
            values ('full', 'USD', 'Mon', 1, 30000), ('light', 'USD', 'Mon', 1, 1e6)
            """);
        var pair = Paper.Example with { LeadTimeDays = 7, UnitCost = 20, MinDeliveryQty = 1400, PackSize = 100 };
        await Db.CountAsync(await Db.AddPairAsync("bolt", pair with { MaxDeliveryQty = 1400 }, vendor: "full"), 1000);
        await Db.CountAsync(await Db.AddPairAsync("nut", pair with { MaxDeliveryQty = 1400 }, vendor: "full"), 2000);
        await Db.CountAsync(await Db.AddPairAsync("pin", pair, vendor: "light"), 1000);
        await Db.ScheduleAsync();
        await using var site = await Site.StartAsync(Db);
        const string Truck = "/truck?vendor=full&buyer=buyer&currency=USD&on=2026-03-09";

        string orders = await site.TextAsync("/orders?by=2026-03-02");
        Assert.Contains("Mon 2026-03-09 filled up full buyer 2026-03-02 overdue 2 56,000.00 USD", orders);
        Assert.Contains("Mon 2026-03-09 below minimum light", orders);
        Assert.Contains("Mon 2026-03-09 filled up", await site.TextAsync("/vendor?name=full"));
        Assert.Contains("nut brought forward", await site.TextAsync(Truck));
        Assert.Equal(
            [
                "vendor,buyer,product,order_on,arrives_on,qty,deliveries,value,currency",
                "full,buyer,bolt,2026-03-02,2026-03-09,1400,1,28000,USD",
                "full,buyer,nut,2026-03-02,2026-03-09,1400,1,28000,USD",
            ],
            await FileAsync(site, Truck));

        await Db.OrderAsync(1, "PO 1", dueIn: 7, 1400);
        using var refused = await site.Http.GetAsync($"{Truck}&handler=csv");
        Assert.Equal(HttpStatusCode.Redirect, refused.StatusCode);
        Assert.Contains("cannot be downloaded as an order now", await site.TextAsync(Truck));

        await Db.ScheduleAsync();
        Assert.StartsWith("full,buyer,nut,", Assert.Single((await FileAsync(site, Truck))[1..]));
    }

    [Fact]
    public async Task The_routes_page_through_the_rows_that_the_commands_print()
    {
        foreach (string vendor in (string[])["Litware, Inc.", "Acme", "Zeta"])
        {
            long id = await Db.AddPairAsync("bolt", Lead, vendor);
            await Db.CountAsync(id, 0);
            await Db.OrderAsync(id, "PO 1", dueIn: -1, 2000);
        }

        await Db.ScheduleAsync(settings: "Hsu:HorizonDays=9");
        await using var site = await Site.StartAsync(Db);
        foreach (string list in (string[])["deliveries", "alerts", "trucks"])
        {
            List<JsonElement> rows = [];
            for (string? next = $"/api/{list}?limit=2"; next is not null;)
            {
                var page = JsonElement.Parse(await site.Http.GetStringAsync(next));
                rows.AddRange(page.GetProperty("items").EnumerateArray());
                next = page.GetProperty("next").GetString();
            }

            var printed = (await Cli.RunAsync(list, "--format", "json")).Json();
            Assert.InRange(printed.Length, 6, 30);
            Assert.Equal(printed.Select(Text).Order(), rows.Select(Text).Order());
        }

        static string Text(JsonElement row) => string.Join(' ', row.EnumerateObject().Select(cell => cell.Value));
    }

    private static async Task<string[]> FileAsync(Site site, string page) =>
        (await site.Http.GetStringAsync($"{page}&handler=csv")).TrimStart('\uFEFF').TrimEnd()
            .ReplaceLineEndings("\n").Split('\n');
}
