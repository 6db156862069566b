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
    public async Task Emptied_cells_extreme_values_and_a_complete_file_that_was_cut_short_are_doubted()
    {
        await ImportAsync(InputTables.Pairs, Rows(",unit_cost,setup_cost", 30, _ => "5,1e-320"));

        await PreviewAsync(InputTables.Pairs, Rows(",unit_cost,setup_cost", 30, _ => ",1.7e308"));
        Assert.Equal(["setup_cost rises", "unit_cost goes"], Warnings.Select(said => string.Join(' ', said.Split(' ')[..2])));

        var preview = await PreviewAsync(InputTables.Pairs, Rows(",unit_cost", 20, _ => "5"), Complete);
        Assert.Contains("lacks 10 of the 30 rows", Assert.Single(Warnings));
        Assert.Equal((10, "P20"), (preview.Summary.Retired, preview.LeftOut[0][0]));
        await RefusedAsync(
            ImportAsync(InputTables.Inspections, "product,vendor,buyer,lot_ref,returned_qty", options: Complete),
            "never the whole table");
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
        $"product,vendor,buyer{titles}\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"P{i},V,B,{cells(i)}\n"));
}
