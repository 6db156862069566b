using System.Text.RegularExpressions;
using Hsu.Data.Files;
using Hsu.Data.Files.Writing;
using Hsu.Data.Inputs;
using Hsu.Data.Results;
using Hsu.Data.Solving;
using Hsu.Planning;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Files that a careless reader would turn into a wrong plan without a word.</summary>
public class MisleadingFileTests : ImportFixture
{
    [Fact]
    public async Task Units_in_a_map_give_the_right_plans()
    {
        var percent = (await SolveAsync("percent", "Defects=defect_rate (%)")).Plans.Single();
        Assert.Equal((0.0035, "6,691.61"), (percent["defect_rate"], $"{percent["total_cost"]:N2}"));

        var monthly = await SolveAsync("monthly", "Monthly demand=annual_demand");
        Assert.Equal("4 × 404.92", Order(monthly.Plans.Single()));
        Assert.Equal("6 × 1,101.58", Order((await SolveAsync("monthly", Pasted(monthly.Warnings)[0])).Plans.Single()));

        var seconds = await SolveAsync("seconds", Pasted((await SolveAsync("seconds")).Warnings));
        Assert.Equal(24_000 * 7 / 365d, (double)seconds.Plans.Single()["reorder_point"]!, 9);
        Assert.Empty(seconds.Warnings);
    }

    [Fact]
    public async Task Titles_and_names_are_not_misread_in_silence()
    {
        Assert.Equal("live", (await SolveAsync("inactive")).Plans.Single()["product"]);

        string[] hints = Pasted((await SolveAsync("moq")).Warnings);
        Assert.Equal(["MOQ=min_delivery_qty", "Lead time=lead_time_days"], hints);
        Assert.Equal("3 × 2,000.00", Order((await SolveAsync("moq", hints)).Plans.Single()));

        await ImportAsync(InputTables.Pairs, Case("name-twins.csv"));
        Assert.All(
            [Assert.Single(Warnings), Assert.Single((await SolveAsync("name-twins")).Warnings)],
            warning => Assert.Contains(
                "vendor \"North Works\" (line 2), \"NORTH WORKS\" (line 3), \"North  Works\" (line 4).", warning));
    }

    [Fact]
    public async Task Logs_are_not_misread_in_silence()
    {
        await ImportAsync(InputTables.Pairs, Case("base.csv"));

        await ImportAsync(InputTables.Inspections, Case("hints.csv"), new() { Strict = true });
        Assert.EndsWith(": \"Quantity Note\", \"Delivery_Date\", \"Unit_Price\".", Assert.Single(Notices));

        await ImportAsync(InputTables.Inspections, Case("accepted.csv"));
        Assert.Equal(3, await Db.SingleAsync<double>("select rejected_qty from hsu.inspections where lot_ref = 'L9'"));

        await Db.ExecuteAsync("delete from hsu.inspections");
        await ImportAsync(InputTables.Inspections, Case("sampled-lots.csv"));
        Assert.Equal(["sample_size=inspected_qty"], Pasted(Warnings));
        await ImportAsync(InputTables.Inspections, Case("sampled-lots.csv"), new() { Map = Pasted(Warnings) });
        Assert.Equal(
            0.025, await Db.SingleAsync<double>("select sum(rejected_qty) / sum(received_qty) from hsu.inspections"));

        await ImportAsync(InputTables.Inspections, Case("future-lots.csv"));
        Assert.Contains("2062-10-01 in line 2, 2062-11-01 in line 3, 2062-12-01 in line 4", Warnings[0]);
    }

    [Fact]
    public async Task A_sign_is_held_against_the_currency_that_is_stored()
    {
        await PairsAsync(",currency\nA,V,B,EUR");

        await PairsAsync(",unit_cost\nA,V,B,€7\nC,V,B,$7");
        Assert.Empty(Warnings);

        await PairsAsync(",unit_cost ($)\nC,V,B,7\nA,V,B,7");
        Assert.StartsWith("Line 3 has costs in $, but its pair is in EUR", Assert.Single(Warnings));
    }

    [Fact]
    public async Task A_code_that_has_lost_its_zeros_is_doubted()
    {
        const string Lot = ",inspected_on,received_qty,rejected_qty\n00417,V,B,0071,2026-03-04,9,1";
        await PairsAsync("\n00417,V,B\n0.5 mm,V,B\n5 mm,V,B");
        Assert.Empty(Warnings);
        await LotsAsync(Lot);

        await PairsAsync("\n417,V,B");
        Assert.Contains("product \"417\" (line 2), \"00417\" (stored)", Assert.Single(Warnings));

        await LotsAsync(Lot.Replace("0071", "71"));
        Assert.Contains("71 beside 0071 in line 2", Assert.Single(Warnings));
    }

    [Fact]
    public async Task Two_bins_with_equal_counts_are_not_taken_for_one_in_silence()
    {
        await PairsAsync("\nA,V,B");
        await ImportAsync(InputTables.Stock, "product,buyer,Bin,on_hand\nA,B,1,50\nA,B,2,50");
        Assert.Contains("again in another row: 50 in line 3", Assert.Single(Warnings));
    }

    [Fact]
    public async Task A_list_of_plans_is_refused_as_pairs()
    {
        using var download = new MemoryStream();
        await CsvExport.WriteAsync(new Listing(Db.Database).Plans(PairFilter.All), download, default);
        await RefusedAsync(OfAsync(download.ToArray()), "hsu export pairs", "hsu import pins");
    }

    private static string Order(Dictionary<string, object?> plan) =>
        $"{plan["deliveries"]} × {plan["delivery_qty"]:N2}";

    /// <summary>The maps that the one warning offers, but for any that only leaves a title out.</summary>
    private static string[] Pasted(IEnumerable<string> warnings) =>
        [.. Regex.Matches(Assert.Single(warnings), "--map \"([^\"]*[^=\"])\"").Select(map => map.Groups[1].Value)];

    private static async Task<(List<Dictionary<string, object?>> Plans, IReadOnlyList<string> Warnings)> SolveAsync(
        string name, params string[] map)
    {
        using var file = await TableFile.OpenAsync(
            new MemoryStream(Encoded(Case($"{name}.csv"), "utf-8")), name, InputTables.Pairs, new() { Map = map });
        var rows = new FilePlans(file, Defaults.None, null, default).Rows(default);
        return ([.. rows.Select(row => FilePlans.Names.Zip(row).ToDictionary())], Files.ReadFile.Said(file.Warnings));
    }
}
