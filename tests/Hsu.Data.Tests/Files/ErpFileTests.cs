using System.Text.RegularExpressions;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

/// <summary>Files as ERPs and spreadsheets write them. A hint is pasted as it is printed, and must then work.</summary>
public class ErpFileTests
{
    private static readonly ReadOptions AtDepot = new() { Set = ["buyer=Depot"], Today = new(2026, 12, 24) };
    private static readonly ReadOptions FromNorvale = new() { Set = ["vendor=Norvale", "buyer=Depot"] };

    [Fact]
    public async Task Two_titles_that_could_be_one_key_are_a_question()
    {
        string refusal = await RefusedAsync(
            CaseAsync("two-vendor-titles.csv"), "--map \"Supplier=vendor\" or --map \"Vendors=vendor\"");
        var file = await CaseAsync("two-vendor-titles.csv", new() { Map = [Maps(refusal)[0]] });
        Assert.Equal([["Clip", "Norvale", "Depot", 3650d, 10d]], file.Rows);

        await RefusedAsync(
            CaseAsync("two-product-titles-empty.csv", FromNorvale), "\"SKU=product\" or --map \"products=product\"");
    }

    [Fact]
    public async Task A_percent_sign_that_only_pads_is_no_percentage() =>
        Assert.Equal([0.005, 0.005], (await CaseAsync("padded-format.xlsx")).Last);

    [Fact]
    public async Task A_bare_number_is_a_date_from_the_workbooks_own_epoch()
    {
        var file = await CaseAsync("dates-1904.xlsx", AtDepot with { Set = [] }, InputTables.Inspections);
        Assert.Equal(4, file.Rows.Count(row => new DateOnly(2026, 12, 1).Equals(row[4])));
        Assert.Contains("44895 is 2026-12-01", Assert.Single(file.Notices));
    }

    [Fact]
    public async Task Empty_rejects_count_as_zero_if_asked_and_skipping_them_warns_of_the_bias()
    {
        var skipping = AtDepot with { Map = ["Receipt=lot_ref"], SkipIncomplete = true };
        var skipped = await CaseAsync("blank-rejects.csv", skipping, InputTables.Inspections);
        Assert.Equal(0.10, DefectRate(skipped));
        Assert.Contains(
            "overstate the defect rate: pass --empty-as-zero rejected_qty", Assert.Single(skipped.Warnings));

        var options = skipping with { EmptyAsZero = ["rejected_qty"], Strict = true };
        Assert.Equal(0.05, DefectRate(await CaseAsync("blank-rejects.csv", options, InputTables.Inspections)));

        static double DefectRate(ReadFile file) => file.Last.Sum(rejected => (double)rejected!) / file.Rows.Count / 100;
    }

    [Theory]
    [InlineData("vendor", "holds no numbers")]
    [InlineData("unit_cost", "no title is read as it")]
    [InlineData("anual_demand", "The nearest is annual_demand")]
    public Task Only_a_numeric_column_of_the_file_can_be_read_as_zero(string column, string fault) =>
        RefusedAsync(ColumnAsync("annual_demand", [""], new() { EmptyAsZero = [column] }), "--empty-as-zero", fault);

    [Fact]
    public async Task Limits_on_the_size_are_offered()
    {
        string[] maps = Maps(Assert.Single((await CaseAsync("size-titles.csv")).Warnings));
        Assert.Equal(["Size Minimum=min_delivery_qty", "Size Multiple=pack_size"], maps);
        Assert.Empty((await CaseAsync("size-titles.csv", new() { Map = maps })).Warnings);
    }

    [Theory]
    [InlineData("Mthly Usage", 36)]
    [InlineData("Usage/mo", 36)]
    [InlineData("Usage p.m.", 36)]
    [InlineData("AMU", 36)]
    [InlineData("Monatsverbrauch", 36)]
    [InlineData("Wkly use", 3 * 365 / 7d)]
    [InlineData("Usage 30d", 3)]
    public async Task A_short_word_for_another_period_is_a_warning_whose_first_hint_settles_it(
        string title, double year)
    {
        string[] map = [$"{title}=annual_demand"];
        string warning = Assert.Single((await ColumnAsync(title, ["3"], new() { Map = map })).Warnings);
        var file = await ColumnAsync(title, ["3"], new() { Map = [.. map, Maps(warning)[0]], Strict = true });
        Assert.Equal([year], file.Last);
    }

    [Fact]
    public async Task A_column_with_no_title_is_mapped_by_its_position()
    {
        string[] maps = Maps(await RefusedAsync(CaseAsync("untitled-key.csv", FromNorvale)));
        Assert.Equal("#1=product", maps[0]);

        var file = await CaseAsync("untitled-key.csv", FromNorvale with { Map = maps, Strict = true });
        Assert.Equal([["A1", "Norvale", "Depot", 10d]], file.Rows);
        Assert.DoesNotContain(file.Notices, notice => notice.Contains("no name"));
    }

    [Fact]
    public async Task A_column_with_no_title_is_never_guessed_to_be_a_quantity()
    {
        const string Ledger = "Item;Date;Quantity;\nClip;2026-09-14;40;";
        Assert.Equal([40d], (await OfAsync(Ledger, InputTables.Usage, AtDepot)).Last);
        await RefusedAsync(
            OfAsync(";Item;Date;Out\n1;Clip;2026-09-14;40", InputTables.Usage, AtDepot), "qty: the column is missing");
    }

    [Fact]
    public async Task A_lane_for_all_vendors_may_come_last_but_a_row_with_only_a_note_is_none()
    {
        const string Lanes = "vendor;weekdays;Note\nNorvale;Tue;\n";
        var file = await OfAsync($"{Lanes};Fri;", InputTables.Lanes);
        Assert.Equal([["Norvale", null, null, "Tue"], [null, null, null, "Fri"]], file.Rows);
        await RefusedAsync(
            OfAsync($"{Lanes};;Ask Ostrand", InputTables.Lanes), "line 3: every cell that is read is empty");
    }

    [Fact]
    public async Task A_month_may_be_written_with_a_decimal_mark() => Assert.Equal(
        [["Clip", "Depot", new DateOnly(2026, 8, 1), 31d, 290d]],
        (await OfAsync("year,month,item,issued\n2026.0,8.0,Clip,290.0", InputTables.Usage, AtDepot)).Rows);

    [Fact]
    public async Task A_position_tells_equal_titles_apart_and_keeps_the_titles_unit()
    {
        const string Twice = $"{PairKeys};annual_demand (per month);annual_demand (per month)\nP;V;B;1;2";
        await RefusedAsync(OfAsync(Twice), "--map \"#5=\"");
        Assert.Equal([12d], (await OfAsync(Twice, options: new() { Map = ["#5="] })).Last);
        Assert.Equal([24d], (await OfAsync(Twice, options: new() { Map = ["#4=", "#5=annual_demand"] })).Last);
        await RefusedAsync(OfAsync(Twice, options: new() { Map = ["#9=pack_size"] }), "no column is called \"#9\"");
    }

    [Fact]
    public Task A_file_with_no_header_does_not_lose_its_first_row_to_a_map_by_position() => RefusedAsync(
        OfAsync("Clip;10\nWasher;20", options: FromNorvale with { Map = ["#1=product", "#2=unit_cost"] }),
        "Add a row of titles");

    [Theory]
    [InlineData("negated", 40, -15)]
    [InlineData("per month, negated", 480, -180)]
    public async Task A_ledgers_sign_can_be_reversed(string unit, double used, double returned)
    {
        var file = await ColumnAsync("Out", ["-40", "15", "0"], new() { Map = [$"Out=annual_demand ({unit})"] });
        Assert.Equal([$"{used}", $"{returned}", "0"], file.Last.Select(value => $"{value}"));
    }

    [Fact]
    public async Task A_default_may_name_its_input_as_the_pages_do()
    {
        var file = await OfAsync("input;value;times\nBuyer's holding cost;25%;Unit cost", InputTables.Defaults);
        Assert.Equal(["buyer_holding_cost", 0.25, "unit_cost"], file.Rows[0][^3..]);
    }

    [Fact]
    public async Task A_buyer_beside_a_plant_is_doubted()
    {
        const string Export = "Item;Supplier;Buyer;Plant\nClip;Norvale;Smith;Depot";
        Assert.Contains(
            "is a person, pass --map \"Plant=buyer\" --map \"Buyer=\". If it is right, pass --map \"Plant=\"",
            Assert.Single((await OfAsync(Export)).Warnings));
        Assert.Equal(["Depot"], (await OfAsync(Export, options: Strictly("Plant=buyer", "Buyer="))).Last);
        Assert.Equal(["Smith"], (await OfAsync(Export, options: Strictly("Plant="))).Last);

        static ReadOptions Strictly(params string[] map) => new() { Map = map, Strict = true };
    }

    internal static byte[] Case(string name) =>
        File.ReadAllBytes(Repository.PathOf($"tests/Hsu.Data.Tests/Files/cases/{name}"));

    /// <summary>The maps that a message offers, but for those that only leave a title out.</summary>
    internal static string[] Maps(string message) =>
        [.. Regex.Matches(message, "--map \"([^\"]*[^=\"])\"").Select(map => map.Groups[1].Value)];

    private static Task<ReadFile> CaseAsync(string name, ReadOptions? options = null, Layout? layout = null) =>
        OfAsync(Case(name), layout, options);
}
