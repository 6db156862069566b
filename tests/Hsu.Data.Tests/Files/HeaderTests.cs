using Hsu.Data.Files;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class HeaderTests
{
    private const string Export = "Material;Lieferant;Werk;Ausschuss %;Ausschuss #;buyer\nP;V;B;2;17;Smith";

    private static readonly string[] Map =
        ["Material=product", "lieferant=Vendor", "Werk=buyer", "Ausschuss %=defect_rate", "buyer="];

    [Fact]
    public async Task An_unknown_column_is_reported_with_the_nearest_name()
    {
        var file = await OfAsync($"{PairKeys};Yearly demand;;setup_cost\nP;V;B;5;x;6");
        Assert.Equal([["P", "V", "B", 6d]], file.Rows);
        Assert.Equal(
            [
                "The column \"Yearly demand\" is unknown and left out. The nearest name is annual_demand.",
                "Column E has no name, and is left out.",
            ],
            file.Notices);
    }

    [Fact]
    public async Task The_map_renames_and_leaves_out() =>
        Assert.Equal([["P", "V", "B", 0.02]], (await OfAsync(Export, options: new() { Map = Map })).Rows);

    [Theory]
    [InlineData("Menge", "must read")]
    [InlineData("Menge=anual_demand", "The nearest is annual_demand")]
    [InlineData("Menge=annual_demand", "no column is called \"Menge\"")]
    [InlineData("Werk=vendor", "twice")]
    [InlineData("Ausschuss #=defect_rate", "both column D")]
    public Task A_wrong_map_is_refused(string entry, string fault) =>
        RefusedAsync(OfAsync(Export, options: new() { Map = [.. Map, entry] }), fault);

    [Theory]
    [InlineData($"{PairKeys};setup_cost;pack_sise", "--map \"pack_sise=pack_size\"")]
    [InlineData("product;Supplier;buyer;setup_cost", "vendor: the column is missing")]
    [InlineData($"{PairKeys};setup_cost;Setup Cost", "both column D")]
    [InlineData($"{PairKeys};production_rate (per day)", "takes units a year")]
    [InlineData($"{PairKeys};annual_demand (000s)", "the unit is \"000s\"")]
    [InlineData($"{PairKeys};lead_time_days\n;;;weeks", "the unit is \"weeks\"")]
    [InlineData($"{PairKeys};defect_rate (ppm)", "the unit is \"ppm\"")]
    [InlineData($"{PairKeys};buyer_holding_cost (%)", "is in percent")]
    [InlineData($"{LotKeys};received_qty", "right kind of file")]
    [InlineData("Title\nArtikel;Lieferant;Werk", "\"Artikel\", \"Lieferant\", \"Werk\"")]
    public Task A_header_that_could_mislead_is_refused(string header, string fault) =>
        RefusedAsync(OfAsync(header), fault);

    [Fact]
    public async Task A_row_of_units_may_give_the_percent_sign() =>
        Assert.Equal([0.005], (await OfAsync($"{PairKeys};defect_rate\n;;;%\nP;V;B;0.5")).Last);

    [Fact]
    public async Task The_map_confirms_a_unit()
    {
        var file = await ColumnAsync("VPE (Stk)", ["5"], new() { Map = ["VPE (Stk)=pack_size"] });
        Assert.Equal([5d], file.Last);
        Assert.Contains("Nothing is converted from \"Stk\"", Assert.Single(file.Notices));
    }

    [Theory]
    [InlineData("% defective")]
    [InlineData("Scrap % (avg)")]
    [InlineData("SCRAP_PCT")]
    public async Task A_mapped_title_keeps_its_percent_sign(string title) =>
        Assert.Equal([0.005], (await ColumnAsync(title, ["0.5"], new() { Map = [$"{title}=defect_rate"] })).Last);

    [Theory]
    [InlineData("setup_cost_usd")]
    [InlineData("Setup cost in USD")]
    [InlineData("Setup cost ($ per batch)")]
    [InlineData("SetupCost$")]
    public async Task A_title_may_name_the_currency(string title) =>
        Assert.Equal([5d], (await ColumnAsync(title, ["5"])).Last);

    [Fact]
    public async Task Each_template_has_every_column_and_reads_without_a_notice()
    {
        foreach (var layout in new[] { Layout.Pairs, Layout.Inspections })
        {
            byte[] bytes = File.ReadAllBytes(Repository.PathOf($"samples/{layout.Name}-template.csv"));
            var file = await OfAsync(bytes, layout);
            Assert.Equal(layout.Columns.Count, file.Rows[0].Length);
            Assert.Empty(file.Notices);
        }
    }
}
