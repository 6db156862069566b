using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class HeaderTests
{
    private const string Export = "Material;Lieferant;Werk;Ausschuss %;Ausschuss #;buyer\nP;V;B;2;17;Smith";

    private static readonly string[] Map =
        ["Material=product", "lieferant=Vendor", "Werk=buyer", "Ausschuss %=defect_rate", "buyer="];

    [Fact]
    public async Task Foreign_columns_are_listed_in_one_line_with_no_hint_and_no_warning()
    {
        var file = await OfAsync($"{PairKeys};Colour;;setup_cost;Supplier\nP;V;B;red;x;6;North");
        Assert.Equal([["P", "V", "B", 6d]], file.Rows);
        Assert.Equal(
            ["Columns left out: \"Colour\", \"Supplier\".", "Column E has no name, and is left out."],
            file.Notices);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public async Task An_ERPs_titles_are_taken_for_the_keys_and_only_proposed_for_the_rest()
    {
        var file = await OfAsync(
            "Vendor;All\nPart No.;SupplierName;Plant;Avg monthly usage;Lead time (weeks);unit_costs\nP;V;B;10;2;5");

        Assert.Equal([["P", "V", "B"]], file.Rows);
        Assert.Equal(
            ["Reading \"Part No.\" as product, \"SupplierName\" as vendor, \"Plant\" as buyer."], file.Notices);
        Assert.EndsWith(
            "--map \"Avg monthly usage=annual_demand (per month)\" " +
            "--map \"Lead time (weeks)=lead_time_days (weeks)\" --map \"unit_costs=unit_cost\"",
            Assert.Single(file.Warnings));
    }

    [Fact]
    public async Task Every_title_that_fits_a_proposed_column_is_named()
    {
        var file = await OfAsync($"{PairKeys};Price;PurchasePrice\nP;V;B;13;9");
        Assert.StartsWith("\"Price\" (or \"PurchasePrice\") is left out", Assert.Single(file.Warnings));
        Assert.Empty(file.Notices);
    }

    [Fact]
    public async Task A_proposal_gives_a_shell_nothing_to_run() => Assert.EndsWith(
        "--map 'MOQ [`x'\"'\"'`]=min_delivery_qty'", Assert.Single((await ColumnAsync("MOQ [`x'`]", ["5"])).Warnings));

    [Theory]
    [InlineData("active", true)]
    [InlineData("inactive", false)]
    public async Task A_word_for_the_state_means_the_same_under_either_title(string title, bool yes) => Assert.Equal(
        [true, false, false, yes], (await ColumnAsync(title, ["Active", "Inactive", "OBSOLETE", "yes"])).Last);

    [Fact]
    public async Task One_title_may_feed_two_columns() => Assert.Equal(
        [["P0", "V", "B", 5d, 5d]],
        (await ColumnAsync("Lot", ["5"], new() { Map = ["Lot=pack_size", "Lot=min_delivery_qty"] })).Rows);

    [Fact]
    public async Task An_outline_shows_what_is_read_and_proposed_in_a_file_that_would_be_refused()
    {
        using var text = new MemoryStream(Encoded("SKU;Vendor;Weekly usage;Scrap;Colour\n007;V;5;2;red", "utf-8"));

        var outline = await FileOutline.ReadAsync(
            text, "file", InputTables.Pairs, new() { Map = ["Scrap=defect_rate (%)"] }, default);

        Assert.Equal(
            ["SKU 007 product", "Vendor V vendor", "Weekly usage 5 ", "Scrap 2 defect_rate%", "Colour red "],
            outline.Titles.Select(title =>
                $"{title.Text} {title.Examples.Single()} {string.Concat(title.ReadAs.Select(Words))}"));
        Assert.Equal(["", "", "annual_demandper week", "", ""], outline.Titles.Select(title => Words(title.Proposal)));

        static string Words(TitleReading? reading) => $"{reading?.Column}{reading?.Unit}";
    }

    [Fact]
    public async Task The_map_renames_and_leaves_out() =>
        Assert.Equal([["P", "V", "B", 0.02]], (await OfAsync(Export, options: new() { Map = Map })).Rows);

    [Theory]
    [InlineData("Menge", "must read")]
    [InlineData("Menge=anual_demand", "The nearest is annual_demand")]
    [InlineData("Menge=annual_demand", "no column is called \"Menge\"")]
    [InlineData("Werk=buyer", "twice")]
    [InlineData("Werk=", "twice")]
    [InlineData("Ausschuss #=defect_rate", "both column D")]
    public Task A_wrong_map_is_refused(string entry, string fault) =>
        RefusedAsync(OfAsync(Export, options: new() { Map = [.. Map, entry] }), fault);

    [Theory]
    [InlineData($"{PairKeys};setup_cost;pack_sise", "--map \"pack_sise=pack_size\"")]
    [InlineData("product;Partner;buyer;setup_cost", "vendor: the column is missing")]
    [InlineData("PO-2;Acme;2022-04-25;Item;1509;39.32;235", "none of the first 50 rows names a column")]
    [InlineData("Item;SKU;vendor;buyer", "--map \"Item=product\" or --map \"SKU=product\"")]
    [InlineData($"{PairKeys};deliveries;delivery_qty;total_cost;defect_rate", "\"hsu export pairs\"")]
    [InlineData($"{PairKeys};setup_cost;defaulted_inputs", "\"hsu export pairs\"")]
    [InlineData($"{PairKeys};setup_cost;Setup Cost", "both column D")]
    [InlineData($"{LotKeys};received_qty", "right kind of file")]
    [InlineData("Title\nTuote;Toimittaja;Tehdas", "\"Tuote\", \"Toimittaja\", \"Tehdas\"")]
    public Task A_header_that_could_mislead_is_refused(string header, string fault) =>
        RefusedAsync(OfAsync(header), fault);

    [Theory]
    [InlineData("vendr")]
    [InlineData("buyers")]
    [InlineData("currancy")]
    [InlineData("tims")]
    public Task A_typo_does_not_turn_a_default_into_another(string title) =>
        RefusedAsync(OfAsync($"{title};input;value\nx;pack_size;5", InputTables.Defaults), $"\"{title}\" is unknown");

    [Fact]
    public async Task Each_template_has_every_column_and_reads_without_a_notice()
    {
        foreach (var layout in new[] { InputTables.Pairs, InputTables.Inspections })
        {
            byte[] bytes = File.ReadAllBytes(Repository.PathOf($"samples/{layout.Name}-template.csv"));
            var file = await OfAsync(bytes, layout, new() { Today = new DateOnly(2026, 3, 1) });
            Assert.Equal(layout.Columns.Count, file.Rows[0].Length);
            Assert.Empty(file.Notices.Concat(file.Warnings));
        }
    }
}
