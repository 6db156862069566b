using ClosedXML.Excel;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;
using static Hsu.Data.Tests.Files.Workbooks;

namespace Hsu.Data.Tests.Files;

public class WorkbookTests
{
    private static readonly XLCellValue[] Header = ["product", "vendor", "buyer", "annual_demand"];

    [Theory]
    [InlineData("setup_cost", 1.125, "#,##0 €", 1.125)]
    [InlineData("setup_cost", 1e-7, null, 1e-7)]
    [InlineData("defect_rate", 0.02, "0.0%", 0.02)]
    [InlineData("defect_rate (%)", 0.02, "0%", 0.02)]
    [InlineData("defect_rate (%)", 7, null, 0.07)]
    [InlineData("defect_rate", 0.7, "0.0\"%\"", 0.007)]
    public async Task A_number_reads_as_meant(string title, double value, string? format, double expected) =>
        Assert.Equal(
            [expected],
            (await OfAsync(WithCell(title, value, format), options: new() { DecimalMark = DecimalMark.Comma })).Last);

    [Theory]
    [InlineData(417, "00000", "00417")]
    [InlineData(417, "\"P-\"0000", "P-0417")]
    [InlineData(4006381333931, "General", "4006381333931")]
    public async Task A_numeric_code_reads_as_shown(double code, string format, string expected)
    {
        byte[] bytes = Build(
            book => book.Add("S", Header, [code, "V", "B", 1]).Cell("A2").Style.NumberFormat.Format = format);
        Assert.Equal(expected, (await OfAsync(bytes)).Rows[0][0]);
    }

    [Theory]
    [InlineData("false", 46085.9)]
    [InlineData("1", 44623.9)]
    [InlineData("true", 44623.9)]
    public async Task Dates_are_the_workbooks_own(string from1904, double serial)
    {
        byte[] bytes = Build(book => book.SetUse1904DateSystem()
            .Add("S", ["product", "vendor", "buyer", "lot_ref", "inspected_on"], ["P", "V", "B", 1, serial])
            .Cell("E2").Style.NumberFormat.Format = "dd/mm/yyyy");
        bytes = Edit(bytes, xml => xml.Replace("date1904=\"1\"", $"date1904=\"{from1904}\""), "xl/workbook.xml");
        Assert.Equal([new DateOnly(2026, 3, 4)], (await OfAsync(bytes, InputTables.Inspections)).Last);
    }

    [Fact]
    public async Task A_cell_that_would_be_misread_is_refused()
    {
        await RefusedAsync(OfAsync(WithCell("pack_size", XLError.DivisionByZero)), "line 2, pack_size: \"#DIV/0!\"");
        await RefusedAsync(OfAsync(WithCell("setup_cost", new DateTime(2026, 5, 1))), "is a date in the workbook");
        await RefusedAsync(OfAsync(WithCell("buyer_holding_cost", 0.25, "0%")), "is a percentage");
        await RefusedAsync(OfAsync(WithCell("defect_rate", 2)), "no percent sign");
        await RefusedAsync(OfAsync(WithCell("setup_cost", "1.500")), "ambiguous");
        await RefusedAsync(OfAsync(Build(book => book.Add("S", Header, [1.2345678901e18, "V", "B", 1]))), "rounded");
    }

    [Fact]
    public async Task A_formula_needs_its_result()
    {
        byte[] bytes = Build(book => book.Add("S", Header, ["P", "V", "B"]).Cell("D2").FormulaA1 = "6*7");
        await RefusedAsync(OfAsync(bytes), "line 2, annual_demand", "saved without its result");
        Assert.Equal([42d], (await OfAsync(Edit(bytes, xml => xml.Replace("</x:f>", "</x:f><x:v>42</x:v>")))).Last);
    }

    [Fact]
    public async Task A_zero_is_no_result_where_the_workbook_asks_to_be_calculated()
    {
        static byte[] Workbook(bool asks) => Edit(
            Build(book =>
            {
                book.FullCalculationOnLoad = asks;
                book.Add("S", Header, ["P", "V", "B"]).Cell("D2").FormulaA1 = "6*7";
            }),
            xml => xml.Replace("</x:f>", "</x:f><x:v>0</x:v>"));

        Assert.Equal([0d], (await OfAsync(Workbook(asks: false))).Last);
        await RefusedAsync(OfAsync(Workbook(asks: true)), "saved without its result");
    }

    [Fact]
    public async Task Title_gaps_merged_cells_and_totals_are_understood()
    {
        byte[] bytes = Build(book => book
            .Add(
                "S",
                ["Plan 2026"],
                [],
                ["", .. Header],
                ["", "P", "V", "B", 5],
                ["", "Q", "V", "B"],
                [],
                ["Total", "", "", "", 5])
            .Range("E4:E5").Merge());
        var file = await OfAsync(bytes);
        Assert.Equal([["P", "V", "B", 5d], ["Q", "V", "B", 5d]], file.Rows);
        Assert.Equal(["Line 7 is a totals row, and is skipped."], file.Notices);
    }

    [Fact]
    public async Task The_sheet_is_the_visible_one_with_the_right_columns()
    {
        byte[] bytes = Build(book =>
        {
            book.Add("Empty");
            book.Add("Old", Header, ["P", "V", "B", 1]).Hide();
            book.Add("Lots", ["product", "vendor", "buyer", "lot_ref", "received_qty"], ["P", "V", "B", "L", 2]);
            book.Add("Pairs", Header, ["P", "V", "B", 3]);
        });
        Assert.Equal([3d], (await OfAsync(bytes)).Last);
        Assert.Equal([2d], (await OfAsync(bytes, InputTables.Inspections)).Last);
        Assert.Equal([1d], (await OfAsync(bytes, options: new() { Sheet = "old" })).Last);
        await RefusedAsync(OfAsync(bytes, options: new() { Sheet = "Empty" }), "is empty");
        await RefusedAsync(OfAsync(bytes, options: new() { Sheet = "New" }), "no sheet \"New\"", "\"Lots\", \"Pairs\"");
    }

    [Fact]
    public Task Two_sheets_that_fit_need_the_option() => RefusedAsync(
        OfAsync(Build(book => book.Add("2025", Header).Workbook.Add("2026", Header))), "\"2025\", \"2026\"", "--sheet");

    [Fact]
    public async Task Formatting_far_from_the_table_is_harmless_and_a_value_there_is_refused()
    {
        static byte[] With(string row) => Edit(
            WithCell("setup_cost", 1), xml => xml.Replace("</x:sheetData>", $"{row}</x:sheetData>"));

        Assert.Equal([1d], (await OfAsync(With("<x:row r='1048576'><x:c r='XFD1048576' s='0'/></x:row>"))).Last);
        await RefusedAsync(OfAsync(With("<x:row r='3'><x:c r='XFD3'><x:v>1</x:v></x:c></x:row>")), "column XFD");
        await RefusedAsync(
            OfAsync(With("<x:row r='999999'><x:c r='ZZ999999'><x:v>1</x:v></x:c></x:row>")), "row 999999");
    }

    [Fact]
    public async Task An_xls_workbook_reads_like_a_new_one_and_its_errors_are_not_taken_for_empty_cells()
    {
        Assert.Equal(
            [["00417", "Müller", "B", 1200.5, 0.02, new DateOnly(2026, 3, 4)], ["=1+1", "V", "B", 5d, null, null]],
            (await OfAsync(Old)).Rows);
        await RefusedAsync(OfAsync(Old, options: new() { Sheet = "Broken" }), "line 3, pack_size: \"#DIV/0!\"");
        await RefusedAsync(OfAsync(Old[..2000]), "damaged");
    }

    [Fact]
    public async Task A_damaged_or_swollen_workbook_is_refused()
    {
        byte[] bytes = WithCell("setup_cost", 1);
        await RefusedAsync(OfAsync(bytes[..^100]), "damaged");
        await RefusedAsync(OfAsync(Edit(bytes, xml => xml[..(xml.Length / 2)])), "damaged");
        await RefusedAsync(OfAsync(Edit(bytes, xml => xml + new string(' ', 20 << 20))), "unpacks to 20 MB");
    }
}
