using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Lists of open purchase lines as ERPs export them.</summary>
public class OpenOrderImportTests : ImportFixture
{
    private const string Pairs = "\nClip,Acme,Depot\nNut,Acme,Depot\nNut,Bolton,Depot\nClip,Acme,North";
    private const string Open = "Item,Supplier,Plant,PO Number,Due date,Open qty";

    private static readonly ImportOptions Complete = new() { Complete = true };

    [Fact]
    public async Task An_order_has_several_lines_and_what_is_closed_or_received_is_not_open()
    {
        await PairsAsync(Pairs);

        var summary = await OrdersAsync("""
            PO Number,Line,Item,Supplier,Plant,Due date,Qty ordered,Qty received,Status
            4501,10,Clip,Acme,Depot,2027-01-11,100,,Open
            4501,20,Clip,Acme,Depot,2027-01-11,100,,Open
            4501,30,Clip,Acme,Depot,2027-02-08,0.3,0.1,Partially received
            4501,40,Nut,Acme,Depot,2027-01-11,500,520,Open
            4502,10,Nut,Bolton,Depot,2027-01-11,500,100,Closed
            4503,10,Gone,Nobody,Depot,2020-01-13,500,500,Received
            """);

        Assert.Equal(new ImportSummary(2, 0, 0, 0), summary);
        Assert.Equal(
            ["Clip Acme Depot 4501 2027-01-11 200", "Clip Acme Depot 4501 2027-02-08 0.2"], await StoredAsync());
        Assert.Contains(Notices, notice => notice.Contains("3 closed or received lines"));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Qty Rcvd", "30", "received_qty", 70)]
    [InlineData("GR Qty", "30", "received_qty", 70)]
    [InlineData("Qty left to deliver", "30", "open_qty", 30)]
    [InlineData("Deletion Indicator", "L", "closed", 0)]
    public async Task A_title_that_may_say_how_much_will_not_come_is_not_passed_over(
        string title, string cell, string column, double open)
    {
        await PairsAsync(Pairs);
        string list = $"Item,Plant,PO,Due,Qty,Last GR date,{title}\nClip,Depot,1,2027-01-11,100,2026-12-01,{cell}";

        await OrdersAsync(list);
        Assert.EndsWith($"--map \"{title}={column}\"", Assert.Single(Warnings));
        Assert.Contains(Notices, notice => notice.Contains("all that was ordered counts as open"));

        await ImportAsync(InputTables.OpenOrders, list, new() { Map = [$"{title}={column}"], Strict = true });
        Assert.Equal(open, await Db.SingleAsync<double>("select coalesce(sum(open_qty), 0) from hsu.open_orders"));
    }

    [Fact]
    public async Task A_status_closes_a_line_only_where_nothing_more_will_come()
    {
        await PairsAsync(Pairs);
        string[] open = ["Open", "Not received", "Partly delivered", "Not closed", "Partially cancelled", "Hold"];
        string[] closed = ["Fully received", "Cancelled", "Closed (partial)", "Closed, not received", "Erledigt"];

        await OrdersAsync($"{Open},Status" + string.Concat(
            open.Concat(closed).Select(status => $"\nClip,Acme,Depot,\"{status}\",2027-01-11,5,\"{status}\"")));

        Assert.Equal(open.Order(), (await Db.QueryAsync<string>("select order_ref from hsu.open_orders")).Order());
        Assert.Contains("takes its lines as open: \"Hold\" in line 7", Assert.Single(Warnings));
    }

    [Fact]
    public async Task A_list_that_lacks_stored_lines_says_so_and_removes_them_if_it_is_complete()
    {
        await PairsAsync(Pairs);
        await OrdersAsync(
            $"{Open}\nClip,Acme,Depot,1,2027-01-11,5\nNut,Acme,Depot,2,2027-01-11,6\nClip,Acme,North,3,2027-01-11,7");
        string postponed = $"{Open}\nClip,Acme,Depot,1,2027-01-18,5\nNut,Acme,Depot,2,2027-01-11,0";

        Assert.Equal(new ImportSummary(1, 0, 0, 0) { Removed = 1 }, await OrdersAsync(postponed));
        Assert.Matches("lacks 1 stored line, .*\"1\" / \"2027-01-11\".*pass --complete", Assert.Single(Warnings));

        Assert.Equal(new ImportSummary(0, 0, 1, 0) { Removed = 1 }, await OrdersAsync(postponed, Complete));
        Assert.Empty(Warnings);
        Assert.Equal(["Clip Acme Depot 1 2027-01-18 5", "Clip Acme North 3 2027-01-11 7"], await StoredAsync());
    }

    [Fact]
    public async Task On_a_day_with_nothing_open_a_complete_list_leaves_nothing()
    {
        await PairsAsync(Pairs);
        await OrdersAsync($"{Open}\nClip,Acme,Depot,1,2027-01-11,5\nClip,Acme,North,3,2026-12-14,7");
        await OrdersAsync($"{Open}\nClip,Acme,Depot,1,2027-01-11,5", Complete);
        Assert.Contains(Notices, notice => notice.Contains("no row for \"North\", whose stored lines are all overdue"));

        await OrdersAsync($"{Open}\nClip,Acme,North,9,2027-01-11,0", Complete);
        await ImportAsync(
            InputTables.OpenOrders, "Item,PO Number,Due date,Open qty", new() { Set = ["buyer=Depot"] }, Complete);
        Assert.Empty(await StoredAsync());

        // Here no row and no option says whose list it is.
        await OrdersAsync($"{Open}\nClip,Acme,Depot,1,2027-01-11,5");
        await OrdersAsync(Open, Complete);
        Assert.Contains("names no buyer", Assert.Single(Warnings));
        Assert.Single(await StoredAsync());
    }

    [Fact]
    public async Task A_line_needs_its_vendor_only_where_its_item_has_several()
    {
        await PairsAsync(Pairs);
        const string Header = "Item,Plant,Order,ETA,Outstanding\n";

        await OrdersAsync($"{Header}Clip,Depot,007,2025-01-13,5\nNut,Depot,008,2027-01-11,0");
        Assert.Equal(["Clip Acme Depot 007 2025-01-13 5"], await StoredAsync());
        Assert.Contains("overdue by more than a year", Assert.Single(Warnings));

        await RefusedAsync(OrdersAsync($"{Header}Nut,Depot,008,2027-01-11,5"), "line 2", "Acme", "Bolton");
        await RefusedAsync(OrdersAsync($"{Header}Clip,Depot,008,2027-01-11,"), "line 2", "--empty-as-zero open_qty");
        await RefusedAsync(OrdersAsync($"{Header}Clip,Depot,008,,5"), "line 2", "ETA");
    }

    [Fact]
    public async Task A_closed_line_needs_no_date()
    {
        await PairsAsync(Pairs);

        await OrdersAsync($"{Open},Status\nClip,Acme,Depot,1,,5,Cancelled\nClip,Acme,Depot,2,2027-01-11,5,Open");

        Assert.Equal(["Clip Acme Depot 2 2027-01-11 5"], await StoredAsync());
    }

    private Task<ImportSummary> OrdersAsync(string text, ImportOptions? options = null) =>
        ImportAsync(InputTables.OpenOrders, text, options: options);

    private Task<List<string>> StoredAsync() => Db.QueryAsync<string>("""
        select concat_ws(' ', product, vendor, buyer, order_ref, due_on, open_qty)
        from hsu.open_orders join hsu.pairs using (pair_id) order by 1
        """);
}
