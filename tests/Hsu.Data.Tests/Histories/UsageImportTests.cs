using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Tests.Importing;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Histories;

/// <summary>Histories as ERPs export them, and what they do to the stored usage.</summary>
public class UsageImportTests : ImportFixture
{
    private const string Ledger = "Item,Plant,Posting date,Qty\n", Months = "Item,Plant,Month,Qty\n";

    private static readonly ReadOptions Negated = new() { Map = ["Quantity=qty (negated)"] };

    [Fact]
    public async Task A_ledgers_warnings_lead_to_the_options_that_keep_its_use_and_equal_rows_are_added_up()
    {
        string ledger = Case("usage-movements.csv");
        await RefusedAsync(UsageAsync(ledger.Replace(",0", "")), "--date-order dmy for 2026-09-03");
        await RefusedAsync(UsageAsync(ledger.Replace('.', '/')), "--date-order dmy for 2026-09-03");
        await RefusedAsync(
            ImportAsync(InputTables.Usage, ledger, new() { Strict = true }),
            "receipts are mixed with use", "\"101\" (500), \"261\" (-80), \"262\" (15), \"201\" (-6)",
            "--where 'Movement Type!=101'", "--map \"Quantity=qty (negated)\"");

        await ImportAsync(InputTables.Usage, ledger, Negated with { Where = ["Movement Type!=101"] });

        Assert.Empty(Warnings);
        Assert.Contains("Read 2 items from 2026-09-03 to 2026-09-08, with 71 units in all.", Notices);
        Assert.Equal(["Clip 2026-09-03+1=65", "Washer 2026-09-08+1=6"], await StoredAsync());
        Assert.Equal(
            new ImportSummary(0, 0, 2, 0),
            await ImportAsync(
                InputTables.Usage, ledger,
                Negated with { Where = ["Movement Type=261", "Movement Type=262", "Movement Type=201"] }));
    }

    [Theory]
    [InlineData("Issue,40|Issue,50|Issue,30|Return,-8", null)]
    [InlineData("Issue,40|Issue,50|Receipt,100", "--where 'Type!=Receipt'")]
    [InlineData("GI,40|GI,50|GR,100", "--where 'Type!=GR'")]
    [InlineData("A,40|A,50|A,30|B,-100", "--where 'Type!=B'")]
    [InlineData("A,40|A,50|A,30|A,-100", "Keep only the kinds of movement that are use")]
    [InlineData("A,-40|A,-50", "Most quantities are negative")]
    public async Task Returns_pass_and_receipts_do_not(string movements, string? warning)
    {
        var rows = movements.Split('|').Select(row => $"\nClip,Depot,2026-09-03,{row}");
        await UsageAsync($"Item,Plant,Date,Type,Qty{string.Concat(rows)}");
        Assert.Equal(warning is null ? 0 : 1, Warnings.Count);
        Assert.All(Warnings, said => Assert.Contains(warning!, said));
    }

    [Fact]
    public async Task A_column_for_each_month_stores_zeros_and_returns_but_no_empty_cell()
    {
        await ImportAsync(InputTables.Usage, Case("usage-by-month.csv"), new() { Set = ["buyer=Depot"] });

        Assert.Empty(Warnings);
        Assert.Contains("Read 2 items from 2026-04-01 to 2026-09-30, with 1,263 units in all.", Notices);
        var stored = await StoredAsync();
        Assert.Equal(
            [
                "Clip 2026-04-01+30=330", "Clip 2026-05-01+31=-12", "Clip 2026-06-01+30=305", "Clip 2026-08-01+31=290",
                "Clip 2026-09-01+30=310", "Washer 2026-04-01+30=0",
            ],
            stored[..6]);

        Assert.Equal(new ImportSummary(1, 0, 2, 0), await CaseAsync(InputTables.Usage, "usage-year-and-month.csv"));
        Assert.Equal(["Clip 2026-07-01+31=0"], (await StoredAsync()).Except(stored));
    }

    [Fact]
    public async Task Days_and_months_replace_each_other_and_leave_other_items_and_months_alone()
    {
        await UsageAsync($"{Months}Clip,Depot,2026-08,80\nClip,Depot,2026-09,90\nNut,Depot,2026-09,7");

        Assert.Equal(
            new ImportSummary(1, 1, 0, 0),
            await UsageAsync($"{Ledger}Clip,Depot,2026-09-01,4\nClip,Depot,2026-09-30,5"));
        Assert.Equal(
            ["Clip 2026-08-01+31=80", "Clip 2026-09-01+1=4", "Clip 2026-09-30+1=5", "Nut 2026-09-01+30=7"],
            await StoredAsync());

        Assert.Equal(new ImportSummary(0, 1, 0, 0) { Removed = 1 }, await UsageAsync($"{Months}Clip,Depot,2026-09,91"));
        Assert.Equal(["Clip 2026-08-01+31=80", "Clip 2026-09-01+30=91", "Nut 2026-09-01+30=7"], await StoredAsync());

        await UsageAsync("Item,Plant,Aug 26,Sep 26\nClip,Depot,,91");
        Assert.Equal(["Clip 2026-09-01+30=91", "Nut 2026-09-01+30=7"], await StoredAsync());
    }

    [Fact]
    public async Task A_month_of_which_a_file_covers_some_days_keeps_its_total()
    {
        await UsageAsync($"{Months}Clip,Depot,2026-09,100");
        string days = $"{Ledger}Clip,Depot,2026-09-11,30\nClip,Depot,2026-09-15,10";

        await UsageAsync(days);

        Assert.Contains(Notices, notice => notice.Contains("only some days of 1 stored period"));
        Assert.Equal(
            ["Clip 2026-09-01+10=24", "Clip 2026-09-11+1=30", "Clip 2026-09-15+1=10", "Clip 2026-09-16+15=36"],
            await StoredAsync());
        Assert.False((await UsageAsync(days)).StoresAnything);
    }

    [Fact]
    public async Task A_ledger_that_lacks_stored_days_is_doubted_unless_it_only_corrects_its_own()
    {
        await UsageAsync(
            Ledger + string.Concat(Enumerable.Range(11, 5).Select(day => $"Clip,Depot,2026-09-{day},1\n")));
        string ends = $"{Ledger}Clip,Depot,2026-09-11,2\nClip,Depot,2026-09-15,2";

        Assert.Equal(
            new ImportSummary(0, 2, 0, 0), await ImportAsync(InputTables.Usage, ends, new() { Set = ["days=1"] }));
        Assert.Equal(new ImportSummary(0, 0, 2, 0) { Removed = 3 }, await UsageAsync(ends));
        Assert.Matches("removes 3 stored days .*--set days=1", Assert.Single(Warnings));
    }

    [Fact]
    public async Task Periods_that_overlap_in_one_file_are_refused_and_repeated_ones_doubted()
    {
        await RefusedAsync(
            UsageAsync("product,buyer,used_on,days,qty\nClip,Depot,2026-09-01,30,9\nClip,Depot,2026-09-30,1,1"),
            "line 3", "overlaps 2026-09-01 to 2026-09-30 in line 2");
        await RefusedAsync(UsageAsync($"{Months}Clip,Depot,2026-09,9e14\nClip,Depot,2026-09,8e14"), "over 1e15");
        await RefusedAsync(
            ImportAsync(InputTables.Usage, $"{Months}Clip,Depot,2026-09,1", options: new() { Complete = true }),
            "--complete");

        await UsageAsync($"{Months}Clip,Depot,2026-09,5\nClip,Depot,2026-09,5");
        Assert.Contains("the same figure twice for one period", Assert.Single(Warnings));
    }

    [Fact]
    public async Task Items_with_no_pair_are_kept_and_counted()
    {
        await PairsAsync("\nClip,V,Depot");
        string file = $"{Months}Clip,Depot,2026-09,1\nNut,Depot,2026-09,2\nPin,Depot,2026-09,3";

        Assert.Equal(
            new ImportSummary(1, 0, 0, 0) { Unknown = 2 },
            await ImportAsync(InputTables.Usage, file, options: new() { SkipUnknown = true }));
        Assert.Equal(new ImportSummary(2, 0, 1, 0), await UsageAsync(file));
        Assert.Contains(Notices, notice => notice.Contains("2 items with no pair, \"Nut\" / \"Depot\""));
        Assert.Empty(Warnings);

        await UsageAsync($"{Months}CLIP,Depot,2026-09,1");
        Assert.Collection(
            Warnings,
            warning => Assert.StartsWith("No item of the file has a pair", warning),
            warning => Assert.Contains("\"Clip\" (stored)", warning));
    }

    [Fact]
    public async Task Own_forecasts_come_in_the_same_shapes_and_are_stored_by_month()
    {
        await ImportAsync(InputTables.OwnForecasts, "Item,Plant,Jan 27,Feb 27,Mar 27\nClip,Depot,10,,0");
        Assert.Contains("Read 1 item from 2027-01-01 to 2027-03-31, with 10 units in all.", Notices);
        await ImportAsync(InputTables.OwnForecasts, "SKU,Site,Year,Month,Forecast\nNut,X,2027,1,2\nNut,X,2027,1,3");
        await ImportAsync(InputTables.OwnForecasts, "Item,Plant,Q1 2027\nPin,Depot,900");
        Assert.Empty(Warnings);
        await ImportAsync(InputTables.OwnForecasts, "Item,Plant,2027-W12,2027-W13\nRod,Depot,7,14");
        Assert.Contains("only some of its days", Assert.Single(Warnings));

        Assert.Equal(
            ["Clip 01=10", "Clip 03=0", "Nut 01=5", "Pin 01=310", "Pin 02=280", "Pin 03=310", "Rod 03=13", "Rod 04=8"],
            await Db.QueryAsync<string>(
                "select format('%s %s=%s', product, to_char(month, 'MM'), qty) from hsu.own_forecasts order by 1"));

        await RefusedAsync(ImportAsync(InputTables.OwnForecasts, $"{Months}Clip,Depot,2027-01,-1"), "line 2", "-1");
        await ImportAsync(InputTables.OwnForecasts, $"{Months}Clip,Depot,2026-01,1");
        Assert.Contains("hsu import usage", Assert.Single(Warnings));
    }

    [Fact]
    public async Task Whatever_files_overlap_no_day_is_stored_twice_and_the_last_files_figures_stand()
    {
        var random = new Random(20);
        for (int load = 0; load < 25; load++)
        {
            string kind = random.GetItems(["day", "week", "month"], 1)[0];
            var first = new DateOnly(2026, 1, 1).AddDays(random.Next(100));
            var rows = Enumerable.Range(0, random.Next(1, 4)).Select(i => (
                Day: kind == "month" ? first.AddDays(1 - first.Day).AddMonths(i) : first.AddDays(7 * i),
                Qty: random.Next(1, 100))).ToList();
            string file = Ledger + string.Concat(rows.Select(row => $"Clip,Depot,{row.Day:O},{row.Qty}\n"));
            var reading = new ReadOptions { Set = [$"period_length={kind}"] };

            await ImportAsync(InputTables.Usage, file, reading);

            var stored = await Db.QueryAsync<(DateOnly Day, int Days, double Qty)>(
                "select used_on, days, qty from hsu.usage order by 1");
            Assert.DoesNotContain(
                stored.Zip(stored.Skip(1)), each => each.First.Day.AddDays(each.First.Days) > each.Second.Day);
            Assert.Equal(
                rows.Select(row => (row.Day, (double)row.Qty)),
                stored.Where(row => row.Day >= rows[0].Day && row.Day <= rows[^1].Day)
                    .Select(row => (row.Day, row.Qty)));
            Assert.False((await ImportAsync(InputTables.Usage, file, reading)).StoresAnything);
        }
    }

    private Task<ImportSummary> UsageAsync(string text) => ImportAsync(InputTables.Usage, text);

    private Task<List<string>> StoredAsync() => Db.QueryAsync<string>(
        "select format('%s %s+%s=%s', product, used_on, days, qty) from hsu.usage order by product, used_on");
}
