using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Counts of stock as ERPs export them.</summary>
public class CountImportTests : ImportFixture
{
    private static readonly ImportOptions Complete = new() { Complete = true };

    protected override DateOnly ReadingDay => new(2026, 12, 24);

    [Fact]
    public async Task An_older_count_never_replaces_a_newer_unless_that_is_dated_in_the_future()
    {
        await CaseAsync(InputTables.Pairs, "items.csv");
        await CaseAsync(InputTables.Stock, "count-1.csv");

        Assert.Equal(new ImportSummary(0, 0, 1, 0), await CaseAsync(InputTables.Stock, "count-old.csv", Complete));
        Assert.Contains("stays: 2026-11-02 against 2026-12-23 in line 2", Assert.Single(Warnings));
        Assert.Equal(["Clip 2026-12-23 900 0", "Washer 2026-12-23 900 0"], await CountsAsync());

        await Db.ExecuteAsync("update hsu.stock set counted_on = '2062-12-23'");
        Assert.Equal(2, (await CaseAsync(InputTables.Stock, "count-1.csv")).Changed);
    }

    [Fact]
    public async Task A_pair_that_a_count_lacks_is_named_and_has_none_if_the_count_is_complete()
    {
        await CaseAsync(InputTables.Pairs, "items.csv");
        await CaseAsync(InputTables.Stock, "count-1.csv");
        var preview = await PreviewAsync(InputTables.Stock, Case("count-2.csv"));
        Assert.Equal(["on_hand", "counted_on"], preview.Changes.Select(change => change.Column));
        await CaseAsync(InputTables.Stock, "count-2.csv");
        Assert.Matches("older count stays: \"Washer\" / \"Norvale\" / \"Depot\".*--complete", Assert.Single(Notices));

        await PairsAsync(",active\nNut,V,Depot,yes\nOld,V,Depot,no\nFar,V,Other,yes");
        await ImportAsync(InputTables.Stock, "product,vendor,buyer,on_hand,on_order\nOld,V,Depot,7,0\nFar,V,Other,8,0");
        Assert.Equal(
            new ImportSummary(1, 1, 1, 0) { Removed = 1 }, await CaseAsync(InputTables.Stock, "count-2.csv", Complete));
        Assert.Equal(
            ["Clip 2026-12-24 890 0", "Far 2026-12-24 8 0", "Nut 2026-12-24 0 0", "Washer 2026-12-24 0 0"],
            await CountsAsync());
    }

    [Fact]
    public async Task Equal_bins_are_doubted_and_can_be_added_up_and_an_over_receipt_leaves_nothing_on_order()
    {
        await CaseAsync(InputTables.Pairs, "items.csv");
        await CaseAsync(InputTables.Stock, "bins-equal.csv");
        Assert.Contains("pass --sum", Assert.Single(Warnings));
        Assert.Equal(["Clip 2026-12-24 100 0"], await CountsAsync());

        await CaseAsync(InputTables.Stock, "bins-equal.csv", new() { Sum = true });
        Assert.Empty(Warnings);
        Assert.Equal(["Clip 2026-12-24 200 0"], await CountsAsync());

        await CaseAsync(InputTables.Stock, "over-received.csv");
        Assert.Contains("stored as 0: -2 in line 2", Assert.Single(Warnings));
        Assert.Equal(["Clip 2026-12-24 100 0", "Washer 2026-12-24 50 0"], await CountsAsync());
    }

    [Fact]
    public async Task Rows_of_unknown_pairs_are_refused_or_else_left_out_and_counted()
    {
        const string File = "product,vendor,buyer,on_hand\nClip,,Depot,1\nPen,,Depot,2\nClip,Nobody,Depot,3";
        await CaseAsync(InputTables.Pairs, "items.csv");

        await RefusedAsync(ImportAsync(InputTables.Stock, File), "2 faults", "pass --skip-unknown");
        await RefusedAsync(
            ImportAsync(InputTables.Stock, File, options: new() { SkipUnknown = true, AddPairs = true }), "Choose");
        Assert.Equal(
            new ImportSummary(1, 0, 0, 0) { Unknown = 2 },
            await ImportAsync(InputTables.Stock, File, options: new() { SkipUnknown = true }));
        Assert.Equal(["Clip 2026-12-24 1 0"], await CountsAsync());
    }

    [Fact]
    public async Task A_count_with_no_vendor_replaces_all_the_rows_of_a_pooled_item()
    {
        const string Whole = "product,buyer,counted_on,on_hand,on_order\nBolt,B,2026-12-20,70,5";
        await PairsAsync(",active\nBolt,Old,B,no\nBolt,V,B,yes\nBolt,W,B,yes");
        await ImportAsync(InputTables.Stock, """
            product,vendor,buyer,counted_on,on_hand,on_order,uncalled_qty
            Bolt,Old,B,2026-12-01,1,1,
            Bolt,W,B,2026-12-01,2,2,300
            """);
        await RefusedAsync(ImportAsync(InputTables.Stock, Whole), "comes from \"V\", \"W\"");

        await Db.ExecuteAsync("insert into hsu.usage values ('Bolt', 'B', '2026-01-01', 1, 4)");
        await ImportAsync(InputTables.Stock, Whole);
        string[] counted = ["Bolt 2026-12-20 0 0", "Bolt 2026-12-20 70 5", "Bolt 2026-12-20 0 0 300"];
        Assert.Equal(counted, await CountsAsync());

        // One pair's newer count makes that of the whole item out of date.
        await Db.ExecuteAsync("update hsu.stock set counted_on = '2026-12-22' where uncalled_qty > 0");
        await ImportAsync(InputTables.Stock, Whole.Replace("20,70", "21,60"));
        Assert.Contains("older than the stored one", Assert.Single(Warnings));
        Assert.Equal(counted[..2], (await CountsAsync())[..2]);
    }

    private Task<List<string>> CountsAsync() => Db.QueryAsync<string>("""
        select concat_ws(' ', product, counted_on, on_hand, on_order, uncalled_qty)
        from hsu.stock join hsu.pairs using (pair_id) order by product, vendor
        """);
}
