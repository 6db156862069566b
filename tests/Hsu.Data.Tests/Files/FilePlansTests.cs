using System.Globalization;
using ClosedXML.Excel;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Data.Plans;
using Hsu.Data.Solving;
using Hsu.Planning;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class FilePlansTests
{
    private const string Titles =
        "Product;Vendor;Buyer;Annual demand;Production rate;Screening rate;Setup cost;Order cost;Freight cost;" +
        "Vendor holding cost;Buyer holding cost;Inspection cost;Defect cost;False reject cost;Buyer post-sale cost;" +
        "Vendor post-sale cost;Defect rate;Defect rate SD;False reject rate;False reject rate SD;False accept rate";

    private const string German =
        "Gehäuse;V;B;50.000;160.000;175.200;300,00 €;100,00 €;25,00 €;2,00 €;5,00 €;0,50 €;50,00 €;100,00 €;" +
        "200,00 €;300,00 €;2%;1,1547005383792516%;2,00%;1,1547005383792516E-02;0,02";

    private const string American =
        "Gehäuse,V,B,\"50,000\",\"160,000\",\"175,200\",$300.00 ,$100.00 ,$25.00 ,$2.00 ,$5.00 ,$0.50 ,$50.00 ," +
        "$100.00 ,$200.00 ,$300.00 ,2%,1.1547005383792516%,2.00%,1.1547005383792516E-02,0.02";

    [Fact]
    public async Task The_papers_example_gives_one_plan_from_German_Excel_US_Excel_and_a_workbook()
    {
        object?[] expected = ["Gehäuse", "V", "B", "USD", .. PlanColumns.ResultValues(Planner.Plan(Paper.Example))];
        Assert.Equal([expected], await SolveAsync(Encoded($"{Titles}\r\n{German}\r\n", "windows-1252")));
        Assert.Equal([expected], await SolveAsync(Encoded($"\ufeff{Titles.Replace(';', ',')}\r\n{American}", "utf-8")));

        // A spreadsheet keeps 15 digits, and the deviations have 17.
        var fromWorkbook = Assert.Single(await SolveAsync(Workbooks.Build(book => book
            .Add(
                "Pairs",
                [.. Titles.Split(';')],
                [
                    "Gehäuse", "V", "B",
                    .. InputColumn.All.Select(column => XLCellValue.FromObject(Paper.Example[column])),
                ])
            .Range("Q2:U2").Style.NumberFormat.Format = "0.00%")));
        Assert.Equal(expected.Select(Rounded), fromWorkbook.Select(Rounded));
    }

    [Fact]
    public async Task Inactive_pairs_and_copies_get_no_row_and_a_pair_without_a_plan_gets_its_code()
    {
        var rows = await SolveAsync(Encoded(
            $"{PairKeys};active;currency;annual_demand\nA;V;B;no;;5\nC;V;B;;€;0\nC;V;B;;EUR;0.0\nD;V;B;yes;;5",
            "utf-8"));
        Assert.Equal(
            [["C", "EUR", ProblemCode.NoDemand], ["D", "USD", ProblemCode.MissingValue]],
            rows.Select(row => new[] { row[0], row[3], row[FilePlans.Names.ToList().IndexOf("code")] }));
    }

    [Fact]
    public Task A_key_with_two_sets_of_values_is_refused() => RefusedAsync(
        SolveAsync(Encoded($"{PairKeys};annual_demand;setup_cost\nA;V;B;5;1\nC;V;B;5;1\nA;V;B;5;", "utf-8")),
        "line 4, setup_cost: an empty cell contradicts 1 in line 2");

    [Fact]
    public Task A_foreign_sign_is_refused_under_strict() => RefusedAsync(
        SolveAsync(Encoded($"{PairKeys};setup_cost\nA;V;B;€5", "utf-8"), new() { Strict = true }),
        "--strict", "costs in €");

    private static object? Rounded(object? value) =>
        value is double number ? number.ToString("G12", CultureInfo.InvariantCulture) : value;

    private static async Task<List<object?[]>> SolveAsync(byte[] bytes, ReadOptions? options = null)
    {
        using var file = await TableFile.OpenAsync(new MemoryStream(bytes), "file", InputTables.Pairs, options);
        return [.. new FilePlans(file, Defaults.None, null, default).Rows(default)];
    }
}
