using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Lists;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Pages;

/// <summary>The pages that say what needs a planner, what to order, and what to tell a vendor.</summary>
public sealed partial class MorningPageTests : DatabaseTest, IDisposable
{
    private static readonly PairInputs Lead =
        Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 40, ServiceLevel = 0.95 };

    private readonly Visitor visitor = new();
    private string url = "";

    public void Dispose() => visitor.Dispose();

    [Fact]
    public async Task The_overview_leads_to_the_orders_changes_warnings_and_exceptions_of_the_night()
    {
        await Db.AddPairAsync("00417", Lead, vendor: "Zeta");
        await Db.AddPairAsync("nut", Lead, vendor: "Müller");
        await Db.AddPairAsync("plenty", Lead with { LeadTimeDays = 400 });
        await Db.AddPairAsync("idle", Paper.Example with { AnnualDemand = 0 });
        await Db.AddPairAsync("broken", Paper.Example with { SetupCost = null });
        await Db.RunAsync();
        await Db.ExecuteAsync("""
            update hsu.pairs set freight_cost = 50 * pair_id where pair_id < 3;
            insert into hsu.stock values (1, '2020-03-02', 200), (2, '2020-03-02', 200), (3, current_date, 99999)
            """);
        await Db.RunAsync();
        await Db.RunAsync(new PairFilter("plenty"));
        await using var worker = await Site.StartAsync(Db);
        url = worker.Url;

        Assert.Matches(
            "Orders due 2 orders .* 5 changes 3 by run 1, 2 by run 2 .* " +
                "1 warning .* 1 pair Cannot be planned, besides 1 with no demand .* as of 2026-06-30 .* every day at",
            await TextAsync("/"));
        Assert.Matches(
            "from 2020-03-02. .* nut Müller buyer 2020-03-02 overdue .* 00417 Zeta buyer 2020-03-02 overdue .* " +
                "2 orders",
            await TextAsync("/orders?by=2020-03-02"));
        Assert.Contains("href=\"/changes?run=2\">2 changes<", await visitor.ReadAsync($"{url}/runs"));
        Assert.Matches(
            @"nut Müller buyer 7 → 4 791.00 → 1,4.* \+.* 25 → 100 00417 Zeta .* 25 → 50 2 changes",
            await TextAsync("/changes?run=2"));
        Assert.Matches(
            "Run 3 covered only product \"plenty\". Also today: Run 1, 3 changes Run 2, 2 changes " +
                "The run changed no order.",
            await TextAsync("/changes?run=3"));
        Assert.Contains("href=\"/changes?run=2\">Show all", await visitor.ReadAsync($"{url}/changes?run=2&q=none"));
        await Db.AddPairAsync("old nut");
        await Db.ExecuteAsync("update hsu.pairs set active = false where product = 'old nut'");
        Assert.Matches(
            "1 plan .* Pairs without a plan old nut , from vendor to buyer Retired Times",
            await TextAsync("/plans?q=nut"));
        Assert.Matches("No plan matches.* idle , from vendor to buyer No demand", await TextAsync("/plans?q=idle"));
        Assert.Matches("Long lead time 1 .* plenty vendor buyer Long lead time ", await TextAsync("/warnings"));

        string exceptions = await TextAsync("/exceptions");
        Assert.Matches("Missing value 1 No demand 1 .* broken .* Folded away: 1 pair with no demand", exceptions);
        Assert.DoesNotContain("idle", exceptions);
        Assert.Matches("idle .* 1 exception ", await TextAsync("/exceptions?q=no_demand"));
        Assert.Contains(",idle,", await visitor.ReadAsync($"{url}/exceptions?handler=csv"));
        Assert.Contains("the year first", await visitor.ReadAsync($"{url}/orders?by=x", HttpStatusCode.BadRequest));

        var download = await visitor.GetAsync($"{url}/orders?handler=xlsx&by=2020-03-02");
        await using var workbook = new ZipArchive(await download.Content.ReadAsStreamAsync());
        using var sheet = new StreamReader(await workbook.GetEntry("xl/worksheets/sheet1.xml")!.OpenAsync());
        Assert.Equal("orders.xlsx", download.Content.Headers.ContentDisposition!.FileName);
        Assert.Matches("(?s)>Müller<.*>00417<(?!.*plenty)", await sheet.ReadToEndAsync());
    }

    [Fact]
    public async Task A_held_night_stays_on_the_overview_until_a_run_of_all_pairs_succeeds()
    {
        await Db.AddPortfolioAsync(20);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 0 where pair_id > 5");
        await Assert.ThrowsAsync<RunHeldException>(() => Db.RunAsync(null, "Hsu:Guard:MaxUpsetShare=0.2"));
        await Db.RunAsync(new PairFilter(Buyer: "Site 1"));
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        url = worker.Url;

        Assert.Matches("(?s)Run 2 was held, and changed nothing. .* 15 of 20 .* Force run 2", await TextAsync("/"));
        Assert.Matches("(?s)2 held .* 15 of 20 .* Force run 2", await TextAsync("/runs"));
        long behind = await Db.SingleAsync<long>("select max(pair_id) from hsu.current_plans");
        Assert.Matches("Run 2 was held .* past the guard", await TextAsync($"/pairs/{behind}"));
        Assert.Contains("Run 2 was held", await TextAsync($"/pairs/{behind}/edit"));
        Assert.DoesNotContain("was held", await TextAsync("/pairs/1"));
        Assert.DoesNotContain("hsu run", await TextAsync("/") + await TextAsync("/runs"));
        string vendor = await Db.SingleAsync<string>("select min(vendor) from hsu.pairs");
        foreach (string path in ResultLists.All.Where(list => list is { HasPage: true, NeedsRun: true })
            .Select(list => list.Path).Concat(["/vendors", $"/vendor?name={Uri.EscapeDataString(vendor)}"]))
        {
            Assert.Contains("Run 2 was held , so the plans behind this page are from before", await TextAsync(path));
        }

        await Db.RunAsync();

        Assert.DoesNotContain("was held", await TextAsync("/"));
        Assert.DoesNotContain("Force run", await TextAsync("/runs"));
    }

    [Fact]
    public async Task A_vendors_page_has_each_sides_gain_and_its_proposal_none_of_the_buyers_figures()
    {
        const string Vendor = " A/B & Söhne?#%2F+\n";
        await Db.AddPairAsync("bolt", Paper.Example with { CurrentDeliveryQty = 2500 }, Vendor);
        await Db.AddPairAsync("nut", vendor: Vendor);
        await Db.AddPairAsync("stale", vendor: Vendor);
        await Db.AddPairAsync("another's", vendor: " ");
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set setup_cost = null where product = 'stale'");
        await Db.RunAsync();
        await using var worker = await Site.StartAsync(Db);
        url = worker.Url;
        string name = Uri.EscapeDataString(Vendor);

        string page = await TextAsync($"/vendor?name={name}"), proposal = await TextAsync($"/proposal?name={name}");

        Assert.Matches(
            "Savings against today's practice 2,527.39 USD a year, on 1 of 2 plans " +
                "The buyer's own part: 3,183.54 " +
                "Savings against vendors who already batch 6,234.43 USD a year, on 2 plans .* lot 14,655.67 ",
            page);
        Assert.Matches(
            "buyer gains 3,183.54 6,944.5. 6,944.5. The vendor gains -656.1. -710.1. 7,711.1. " +
                "Together 2,527.39 6,234.4. 14,655.67 The vendor pays the buyer -1,919.85 -3,827.3. ",
            page);
        Assert.Matches("Missing value 1 .* every unit 52,061.64 .* bolt .* nut .* stale stale .* 3 plans", page);
        Assert.Matches("another's .* 1 plan ", await TextAsync("/vendor?name=%20"));
        await visitor.ReadAsync($"{url}/vendor?name=%00", HttpStatusCode.NotFound);
        Assert.Matches(
            "(?s)Söhne.* 2 2,527.39 USD on 1 plan buyer 3,183.54 6,234.4. USD", await TextAsync("/vendors?q=b+%26+s"));

        // Every number of the proposal, so that no other can slip in.
        Assert.Equal(
            [
                "2,500.00", "791.00", "5.55", "7", "5,536.99", "-1,919.85",
                "1,625.84", "791.00", "5.55", "7", "5,536.99", "-1,913.67", "3,833.52",
            ],
            Number().Matches(proposal[proposal.IndexOf("We propose", StringComparison.Ordinal)..])
                .Select(number => number.Value));
        Assert.Contains("3,833.52 USD a year , from us to you", proposal);
    }

    [GeneratedRegex(@"-?\d[\d,.]*")]
    private static partial Regex Number();

    private async Task<string> TextAsync(string path) => Form.TextOf(await visitor.ReadAsync(url + path));
}
