using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class RowOptionTests
{
    private const string Orders =
        "Item;Status;annual_demand\nA;Open;1\nB;CLOSED;2\nTotal care;Held;3\n;Open;4\nD;;5\nTotal;;15";

    private static readonly ReadOptions Names = new() { Set = ["vendor=V", "Buyer=a=b"], SkipIncomplete = true };

    [Theory]
    [InlineData("A,B,Total care,D")]
    [InlineData("A", "status=open")]
    [InlineData("A", "#2=open")]
    [InlineData("A,B", "Status=Open", "Status=closed")]
    [InlineData("Total care", "Status!=Open", "Status!=Closed", "Status!=")]
    [InlineData("B", "Status!=Open", "annual demand=2")]
    public async Task Where_chooses_rows(string products, params string[] conditions)
    {
        var file = await OfAsync(Orders, options: Names with { Where = conditions, Strict = true });
        Assert.Equal(products.Split(','), file.Rows.Select(row => row[0]));
        Assert.All(file.Rows, row => Assert.Equal(["V", "a=b"], row[1..3]));
    }

    [Fact]
    public async Task What_is_left_out_is_counted_and_leaving_out_everything_is_a_warning()
    {
        var file = await OfAsync(Orders, options: Names with { Where = ["Status=Open"] });
        Assert.Contains("Left out by --where: 3 rows.", file.Notices);
        Assert.Contains("Left out as incomplete: 1 row, with no product in line 5.", file.Notices);

        await RefusedAsync(OfAsync(Orders, options: Names with { SkipIncomplete = false }), "line 5, product");
        await RefusedAsync(
            OfAsync(Orders, options: Names with { Where = ["Status=Opne"], Strict = true }),
            "refused under --strict", "Every row is left out");
    }

    [Fact]
    public Task A_row_whose_cells_have_shifted_is_never_filtered_away() => RefusedAsync(
        OfAsync("Item;Status\nA;x;Open\nB;Open", options: Names with { Where = ["Status=Open"] }), "line 2: the row");

    [Theory]
    [InlineData("setup_cost=1.125", 1.125)]
    [InlineData("setup_cost=0,5", 0.5)]
    [InlineData("defect_rate=2%", 0.02)]
    public async Task A_constant_is_read_whatever_the_files_decimal_mark(string entry, double expected) => Assert.Equal(
        [["P0", "V", "B", 2.5, expected]], (await ColumnAsync("annual_demand", ["2,5"], new() { Set = [entry] })).Rows);

    [Theory]
    [InlineData("buyer", "must read")]
    [InlineData("setup_cost=", "must read")]
    [InlineData("buyer=...", "must read")]
    [InlineData("plant=North", "The nearest is buyer")]
    [InlineData("vendor=V", "--set gives it, but so does column B")]
    [InlineData("setup_cost=1,500", "may mean 1500 or 1.5")]
    [InlineData("defect_rate=2", "no percent sign")]
    [InlineData("lead_time_days (weeks)=2", "has a unit")]
    [InlineData("quality_since=03/04/2026", "may mean")]
    public Task A_wrong_constant_is_refused(string entry, string fault) =>
        RefusedAsync(ColumnAsync("annual_demand", ["5"], new() { Set = [entry] }), fault);

    [Theory]
    [InlineData("Status", "must read")]
    [InlineData("State=Open", "The nearest is \"Status\"")]
    public Task A_wrong_condition_is_refused(string entry, string fault) =>
        RefusedAsync(OfAsync(Orders, options: Names with { Where = [entry] }), fault);

    [Theory]
    [InlineData("received_qty;accepted_qty", "0.3;0.2", 0.3, 0.1)]
    [InlineData("received_qty;accepted_qty;rejected_qty", "100;90;4", 100, 4)]
    [InlineData("received_qty;inspected_qty;rejected_qty", "5000;200;4", 200, 4)]
    [InlineData("received_qty;inspected_qty;rejected_qty", "5000;;4", 5000, 4)]
    [InlineData("Sample size;Passed", "200;196", 200, 4)]
    public async Task Stand_ins_give_the_stored_counts(string titles, string cells, double received, double rejected) =>
        Assert.Equal([received, rejected], (await LotAsync(titles, cells)).Rows[0][^2..]);

    [Theory]
    [InlineData("received_qty;accepted_qty", "100;101", "accepted_qty: 101 is not from 0 to the 100 received")]
    [InlineData("received_qty;inspected_qty;accepted_qty", "500;20;499", "not from 0 to the 20 inspected")]
    [InlineData("received_qty;inspected_qty;rejected_qty", "50;200;4", "200 is more than the 50 received")]
    [InlineData("received_qty;Comment", "50;x", "rejected_qty: the column is missing")]
    public Task Stand_ins_that_cannot_be_true_are_refused(string titles, string cells, string fault) =>
        RefusedAsync(LotAsync(titles, cells), fault);

    [Theory]
    [InlineData("currency", "Euro", "\"Euro\" in line 2")]
    [InlineData("lead_time_days", "366", "366 days in line 2")]
    [InlineData("quality_since", "2148-01-01", "2148-01-01 in line 2")]
    public async Task A_doubtful_value_is_a_warning_and_under_strict_a_refusal(string title, string cell, string words)
    {
        Assert.Contains(words, Assert.Single((await ColumnAsync(title, [cell])).Warnings));
        await RefusedAsync(ColumnAsync(title, [cell], new() { Strict = true }), "--strict, with 1 warning", words);
    }

    private static Task<ReadFile> LotAsync(string titles, string cells) =>
        OfAsync($"{PairKeys};inspected_on;{titles}\nP;V;B;2026-03-04;{cells}", InputTables.Inspections);
}
