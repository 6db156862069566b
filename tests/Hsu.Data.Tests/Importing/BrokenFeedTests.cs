using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Files that can be stored, but that move too much at once.</summary>
public class BrokenFeedTests : ImportFixture
{
    private static readonly ImportOptions Complete = new() { Complete = true };

    [Fact]
    public async Task A_count_is_doubted_just_beyond_each_limit()
    {
        (int Rows, Func<int, string> OnHand, string? Warning)[] cases =
        [
            (20, i => $"{90 + i}", null),
            (20, i => i < 4 ? "0" : "99", null),
            (20, i => i < 5 ? "0" : "99", "on_hand goes to zero or empty in 5 of the 20 rows that change: \"P0\""),
            (9, _ => "0", null),
            (10, _ => "0", "in 10 of the 10 rows"),
            (20, _ => "150", null),
            (20, i => i < 10 ? "1200" : "99", null),
            (20, i => i < 11 ? "151" : "99", "on_hand rises by over half in 11 of the 20 rows"),
            (20, _ => "67", null),
            (20, _ => "66", "on_hand falls by over a third in 20 of the 20 rows that change: \"P0\" / \"V\" / \"B\" " +
                "from 100 to 66"),
        ];
        await ImportAsync(InputTables.Stock, Rows(",on_hand", 20, _ => "100"), options: new() { AddPairs = true });

        foreach (var (rows, onHand, warning) in cases)
        {
            await PreviewAsync(InputTables.Stock, Rows(",on_hand", rows, onHand));
            Assert.Equal(warning is null ? 0 : 1, Warnings.Count);
            Assert.All(Warnings, said => Assert.Contains(warning!, said));
        }

        await RefusedAsync(
            ImportAsync(InputTables.Stock, Rows(",on_hand", 20, _ => "0"), new() { Strict = true }), "goes to zero");
    }

    [Fact]
    public async Task Orders_that_leave_a_count_are_doubted_unless_they_have_arrived()
    {
        const string Titles = ",on_hand,on_order";
        await ImportAsync(InputTables.Stock, Rows(Titles, 20, _ => "100,50"), options: new() { AddPairs = true });

        await PreviewAsync(InputTables.Stock, Rows(Titles, 20, i => i < 8 ? "145,0" : "95,50"));
        Assert.Empty(Warnings);
        await PreviewAsync(InputTables.Stock, Rows(Titles, 20, _ => "95,0"));
        Assert.StartsWith("on_order goes to zero or empty in 20 of the 20", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(
        "inspections", "product,vendor,buyer,lot_ref,inspected_on,received_qty,rejected_qty",
        "P#,V,B,1,2026-12-01,99,")]
    [InlineData("defaults", "vendor,input,value", "V#,pack_size,")]
    [InlineData("pins", "product,vendor,buyer,deliveries,delivery_qty", "P#,V,B,1,", "")]
    [InlineData("usage", "product,buyer,used_on,days,qty", "P#,B,2026-11-01,30,")]
    [InlineData("usage", "product,buyer,2026-10,2026-11", "P#,B,5,", "")]
    [InlineData("own_forecasts", "product,buyer,month,qty", "P#,B,2027-01-01,")]
    [InlineData("open_orders", "product,vendor,buyer,order_ref,due_on,open_qty", "P#,V,B,PO-1,2027-01-04,")]
    [InlineData("lanes", "vendor,currency,truck_cost", "V#,USD,")]
    public async Task Every_table_doubts_a_column_that_is_wiped_and_one_that_doubles(
        string name, string titles, string row, string wiped = "0")
    {
        var table = InputTables.Find(name)!;
        await ImportAsync(InputTables.Pairs, Rows(",unit_cost", 12, _ => "5"));
        await ImportAsync(table, File("20"));

        Assert.Empty(await DoubtsAsync("21"));
        Assert.Contains("goes to zero or empty in 12 ", Assert.Single(await DoubtsAsync(wiped)));
        Assert.Contains("rises by over half in 12 ", Assert.Single(await DoubtsAsync("40")));

        string File(string value) =>
            $"{titles}\n" + string.Concat(Enumerable.Range(0, 12).Select(i => $"{row.Replace("#", $"{i}")}{value}\n"));

        Task<string[]> DoubtsAsync(string value) => WithAsync(table, File(value), null, async file =>
        {
            await Importer.PreviewAsync(Db.Database, file, new(), null, default);
            return Said([.. file.Warnings.Where(warning => warning.NeedsConfirmation)]);
        });
    }

    [Fact]
    public async Task The_month_so_far_may_grow()
    {
        await ImportAsync(InputTables.Pairs, Rows(",unit_cost", 12, _ => "5"));
        await ImportAsync(InputTables.Usage, Month("2,20"));

        Assert.Equal(12, (await ImportAsync(InputTables.Usage, Month("5,50"))).Changed);
        Assert.Empty(Warnings);

        static string Month(string cells) => "product,buyer,used_on,days,qty\n" +
            string.Concat(Enumerable.Range(0, 12).Select(i => $"P{i},B,2026-12-01,{cells}\n"));
    }

    [Fact]
    public async Task Emptied_cells_extreme_values_and_a_complete_file_that_was_cut_short_are_doubted()
    {
        await ImportAsync(InputTables.Pairs, Rows(",unit_cost,setup_cost", 30, _ => "5,1e-320"));

        await PreviewAsync(InputTables.Pairs, Rows(",unit_cost,setup_cost", 30, _ => ",1.7e308"));
        Assert.Equal(
            ["setup_cost rises", "unit_cost goes"], Warnings.Select(said => string.Join(' ', said.Split(' ')[..2])));

        var preview = await PreviewAsync(InputTables.Pairs, Rows(",unit_cost", 20, _ => "5"), Complete);
        Assert.Contains("lacks 10 of the 30 rows", Assert.Single(Warnings));
        Assert.Equal((10, "P20"), (preview.Summary.Retired, preview.LeftOut[0][0]));
        await RefusedAsync(
            ImportAsync(InputTables.Inspections, "product,vendor,buyer,lot_ref,returned_qty", options: Complete),
            "never the whole table");
    }

    [Fact]
    public async Task A_retired_pair_that_is_listed_again_is_named_with_the_way_back()
    {
        await CaseAsync(InputTables.Pairs, "items.csv");
        await CaseAsync(InputTables.Pairs, "items-new-vendor.csv", Complete);

        await CaseAsync(InputTables.Pairs, "items.csv", Complete);
        Assert.Matches("1 pair .*\"Clip\" / \"Norvale\".*active=true", Assert.Single(Notices));

        await ImportAsync(InputTables.Pairs, Case("items.csv"), new() { Set = ["active=true"] }, Complete);
        Assert.DoesNotContain(Notices, notice => notice.Contains("retired"));
        Assert.Equal([1, 2], await Db.QueryAsync<long>("select pair_id from hsu.pairs where active order by 1"));
    }

    [Fact]
    public async Task A_new_name_that_doubles_planned_items_is_doubted_unless_the_old_pair_is_retired()
    {
        await CaseAsync(InputTables.Pairs, "items.csv");

        await PreviewAsync(InputTables.Pairs, Case("items-new-vendor.csv"));
        Assert.Matches(
            "\"Ostrand\" would supply 1 item beside \"Norvale\".*\"Clip\".*" +
            "hsu rename vendor \"Norvale\" \"Ostrand\".*--complete",
            Assert.Single(Warnings));
        await PreviewAsync(InputTables.Pairs, Case("items.csv").Replace("Depot", "Main depot"));
        Assert.Matches("2 items.*hsu rename buyer \"Depot\" \"Main depot\"", Assert.Single(Warnings));
        await PreviewAsync(InputTables.Pairs, "product,vendor,buyer,demand_share\nClip,Ostrand,Depot,1");
        Assert.Empty(Warnings);

        Assert.Equal(
            new ImportSummary(1, 0, 1, 0) { Retired = 1 },
            await CaseAsync(InputTables.Pairs, "items-new-vendor.csv", Complete));
        Assert.Empty(Warnings);
        Assert.Equal(
            ["Clip Ostrand", "Washer Norvale"],
            await Db.QueryAsync<string>("select product || ' ' || vendor from hsu.pairs where active order by 1"));
    }

    private static string Rows(string titles, int count, Func<int, string> cells) =>
        $"product,vendor,buyer{titles}\n" +
        string.Concat(Enumerable.Range(0, count).Select(i => $"P{i},V,B,{cells(i)}\n"));
}
