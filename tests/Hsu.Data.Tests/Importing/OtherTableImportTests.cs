using System.Data;
using Dapper;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Defaults, stock and pins.</summary>
public class OtherTableImportTests : ImportFixture
{
    private const string Defaults = "vendor,buyer,currency,input,value,times\n";
    private const string Stock = "product,vendor,buyer,counted_on,on_hand,on_order\n";
    private const string Pins = "product,vendor,buyer,deliveries,delivery_qty,until,reason\n";

    [Fact]
    public async Task Defaults_are_keyed_with_nulls_equal_and_a_value_takes_its_base_along()
    {
        const string Three = $"{Defaults},,,Order cost,25%,unit_cost\nV,,usd,order_cost,$40,\nNULL,B,,fill_rate,98%,";
        Assert.Equal(new ImportSummary(3, 0, 0, 0), await ImportAsync(InputTables.Defaults, Three));
        Assert.Equal(new ImportSummary(0, 0, 3, 0), await ImportAsync(InputTables.Defaults, Three));

        await ImportAsync(InputTables.Defaults, "input,value,times\npack_size,0.01,annual_demand");
        var preview = await PreviewAsync(InputTables.Defaults, "input,value\npack_size,12");
        await ImportAsync(InputTables.Defaults, "input,value\npack_size,12");

        Assert.Equal(["times annual_demand ", "value 0.01 12"], preview.Changes.Select(Words));
        Assert.Equal(
            "(,,,pack_size,12,) (,,,order_cost,0.25,unit_cost) (,B,,fill_rate,0.98,) (V,,USD,order_cost,40,)",
            await Db.SingleAsync<string>(
                "select string_agg(d::text, ' ' order by vendor desc, buyer desc, value desc) from hsu.defaults d"));
    }

    [Fact]
    public Task Each_default_that_cannot_be_stored_or_would_mislead_is_named() => RefusedEachAsync(
        InputTables.Defaults,
        Defaults,
        (",,,setup_cots,1,", "input: \"setup_cots\" is no numeric column of pairs. The nearest is setup_cost"),
        (",,,setup_cost,40,", "currency: the cell is empty, and setup_cost is an amount of money"),
        (",,,pack_size,-1,", "value: -1 is negative"),
        (",,,pack_size,,", "value: the cell is empty"),
        (",,,pack_size,1,setup_cost", "times: \"setup_cost\" cannot be a base"),
        (",,,unit_cost,1,annual_demand", "times: \"annual_demand\" cannot be the base of unit_cost"),
        (",,,service_level,95,", "value: 95 has no percent sign"),
        (",,USD,buyer_holding_cost,25%,", "value: 0.25 is written as a percentage"),
        (",,USD,order_cost,€40,", "value: 40 is written in €"),
        (",,,max_deliveries,2.5,", "value: 2.5 is not a whole number"));

    [Fact]
    public async Task A_default_for_a_name_that_no_pair_has_is_pointed_out()
    {
        await PairsAsync("\nA,Acme,B");
        await ImportAsync(
            InputTables.Defaults, $"{Defaults}Acme,B,,pack_size,1,\nACME,,,pack_size,1,\n,All,,pack_size,1,");

        Assert.EndsWith("fill nothing: ACME in line 3, All in line 4.", Assert.Single(Notices));
        Assert.Contains("vendor \"ACME\" (line 3), \"Acme\" (stored)", Assert.Single(Warnings));
    }

    [Fact]
    public async Task Fifty_thousand_defaults_import_and_import_again()
    {
        string file = Defaults + string.Concat(Enumerable.Range(0, 50_000).Select(i => $"V{i},,,pack_size,{i},\n"));
        await ImportAsync(InputTables.Defaults, file);
        Assert.Equal(
            new ImportSummary(0, 1, 49_999, 0), await ImportAsync(InputTables.Defaults, file.Replace(",7,", ",8,")));
    }

    [Fact]
    public async Task A_count_finds_its_one_active_vendor_and_is_of_today_unless_it_says()
    {
        await PairsAsync(",active\nA,Old,B,no\nA,V,B,\nC,V,B,\nC,W,B,");
        await RefusedAsync(
            ImportAsync(InputTables.Stock, "Item,Plant,On hand\nA,B,5\nC,B,5\nD,B,5"),
            "line 3, vendor: \"C\" for \"B\" comes from \"V\", \"W\"", "line 4, vendor: no active pair has \"D\"");

        await ImportAsync(InputTables.Stock, $"{Stock}A,,B,2026-12-01,-5,30\nC,W,B,,7,");
        Assert.Equal(["(2,2026-12-01,-5,30,)", "(4,2026-12-21,7,0,)"], await RowsAsync("stock"));

        await ImportAsync(InputTables.Stock, "product,buyer,on_hand\nA,B,25");
        Assert.Equal("(2,2026-12-21,25,30,)", (await RowsAsync("stock"))[0]);
        Assert.Contains("keeps the stored one: 30 in line 2", Assert.Single(Warnings));

        await RefusedEachAsync(
            InputTables.Stock,
            $"{Stock}A,V,B,,1,0\n",
            ("A,,B,,2,0", "on_hand: 2 contradicts 1"),
            ("C,V,B,,,0", "on_hand: the cell is empty"),
            ("C,V,B,,NaN,0", "on_hand: \"NaN\" is not a number"),
            ("C,X,B,,1,0", "product, vendor, buyer: the pair"));
    }

    [Fact]
    public async Task Only_an_import_of_pins_changes_a_pin_and_it_says_who_did()
    {
        const string Pin = $"{Pins}A,V,B,3,,9999-12-31,n/a";
        var pages = new ImportOptions { ChangedThrough = "pages" };
        await PairsAsync(",setup_cost\nA,V,B,1\nC,V,B,1");
        await ImportAsync(InputTables.Pins, Pin, options: pages);
        var pinned = await VersionsAsync("pins");
        Assert.Contains("(1,3,,9999-12-31,n/a,\"pages as ", Assert.Single(pinned));

        await ImportAsync(InputTables.Pairs, "product,vendor,buyer,setup_cost,deliveries\nA,V,B,2,9", options: pages);
        await ImportAsync(InputTables.Pins, Pin);
        Assert.Equal(pinned, await VersionsAsync("pins"));
        Assert.StartsWith("pages as ", await Db.SingleAsync<string>("select changed_by from hsu.input_history"));

        await ImportAsync(InputTables.Pins, "product,vendor,buyer,until\nA,V,B,2026-12-20");
        Assert.Contains("already ended: 2026-12-20 in line 2", Assert.Single(Warnings));
        Assert.StartsWith("(1,3,,2026-12-20,n/a,", Assert.Single(await RowsAsync("pins")));
        Assert.DoesNotContain("pages", Assert.Single(await RowsAsync("pins")));

        await RefusedEachAsync(
            InputTables.Pins,
            Pins,
            ("A,V,B,,,,", "deliveries, delivery_qty: both are empty"),
            ("C,V,B,0,,,", "deliveries: 0 is not above 0"),
            ("C,V,B,1.5,,,", "deliveries: \"1.5\" is not a whole number"),
            ("C,V,B,,-2,,", "delivery_qty: -2 is not above 0"));
    }

    [Fact]
    public async Task A_dry_run_lists_the_largest_changes_first_whatever_is_stored()
    {
        await PairsAsync(",setup_cost,order_cost,pack_size\nA,V,B,100,100,\nC,V,B,100,-1e308,5");
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 'NaN' where product = 'C'");

        var preview = await PreviewAsync(
            InputTables.Pairs,
            "product,vendor,buyer,setup_cost,order_cost,pack_size,freight_cost\nA,V,B,101,10,3,\nC,V,B,100,1e308,,2");

        Assert.Equal(
            [
                "order_cost -1e+308 1e+308", "freight_cost NaN 2", "pack_size 5 ", "order_cost 100 10",
                "setup_cost 100 101", "pack_size  3",
            ],
            preview.Changes.Select(Words));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public async Task No_other_import_comes_between_a_preview_and_its_confirmation(bool isConfirmed, int stored)
    {
        await using var other = await Db.Database.BeginAsync(IsolationLevel.ReadCommitted, default);

        var summary = await WithAsync(InputTables.Defaults, "input,value\npack_size,1", null, file =>
            Importer.ImportIfAsync(Db.Database, file, new(), Confirm, default));

        Assert.Equal((stored, stored), (summary?.Added ?? 0, (await RowsAsync("defaults")).Count));

        bool Confirm(ImportPreview preview)
        {
            Assert.Equal(1, preview.Summary.Added);
            Assert.False(other.Connection.ExecuteScalar<bool>("select pg_try_advisory_xact_lock(1215526217)"));
            return isConfirmed;
        }
    }

    private static string Words(ChangedCell change) => $"{change.Column} {change.OldValue} {change.NewValue}";

    private Task<List<string>> RowsAsync(string table) =>
        Db.QueryAsync<string>($"select t::text from hsu.{table} t order by 1");

    private async Task RefusedEachAsync(Layout layout, string top, params (string Row, string Fault)[] cases)
    {
        var before = await VersionsAsync(layout.Name);
        int first = top.Count(c => c == '\n') + 1;
        await RefusedAsync(
            ImportAsync(layout, top + string.Join('\n', cases.Select(each => each.Row))),
            [$"{cases.Length} faults", .. cases.Select((each, i) => $"line {first + i}, {each.Fault}")]);
        Assert.Equal(before, await VersionsAsync(layout.Name));
    }
}
