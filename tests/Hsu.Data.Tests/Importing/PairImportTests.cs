using Dapper;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Planning;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

public class PairImportTests : ImportFixture
{
    private const string Two = ",annual_demand,setup_cost\nA,V,B,100,-5\nC,V,B,200,\n";

    [Fact]
    public async Task Every_column_is_stored_under_its_own_name()
    {
        var columns = InputColumn.All.Reverse().ToArray();
        double[] values = [.. columns.Select(c => c.Kind == InputKind.Fraction ? c.Index / 100d : c.Index + 1)];
        string names = string.Join(',', columns.AsEnumerable());
        await PairsAsync(
            $",currency,active,{names}\nx'); drop table hsu.pairs; --,V,B,eur,no," +
            string.Join(',', values));

        Assert.Equal(values, await Db.SingleAsync<double[]>($"select array[{names}] from hsu.pairs"));
        Assert.Equal(
            ("x'); drop table hsu.pairs; --", "EUR", false),
            await Db.SingleAsync<(string, string, bool)>("select product, currency, active from hsu.pairs"));
    }

    [Fact]
    public async Task A_second_import_rewrites_no_row_and_uses_no_id()
    {
        Assert.Equal(new ImportSummary(2, 0, 0, 0), await PairsAsync(Two));
        var before = await VersionsAsync("pairs");

        Assert.Equal(new ImportSummary(0, 0, 2, 0), await PairsAsync(Two));
        Assert.Equal(before, await VersionsAsync("pairs"));
        Assert.Equal(3, await Db.AddPairAsync("next"));
    }

    [Fact]
    public async Task Only_the_files_columns_change_and_an_empty_cell_clears_a_number_but_not_a_setting()
    {
        await PairsAsync(",active,currency,annual_demand,setup_cost\nA,V,B,no,EUR,100,5\nC,V,B,,,200,6");

        var summary = await PairsAsync(",active,currency,setup_cost\nA,V,B,,,\nC,V,B,,,6\nD,V,B,,,7");

        Assert.Equal(new ImportSummary(1, 1, 1, 0), summary);
        Assert.Equal(
            ["(1,f,EUR,100,)", "(2,t,USD,200,6)", "(3,t,USD,,7)"],
            await Db.QueryAsync<string>(
                "select row(pair_id, active, currency, annual_demand, setup_cost)::text from hsu.pairs order by 1"));
    }

    [Fact]
    public async Task Keys_alone_and_no_rows_at_all_can_be_imported()
    {
        Assert.Equal(new ImportSummary(1, 0, 0, 1), await PairsAsync("\nA,V,B\nA,V,B"));
        Assert.Equal(new ImportSummary(0, 0, 0, 0), await PairsAsync(",setup_cost\n"));
        Assert.Equal(["The file has no rows below its header."], Notices);
    }

    [Fact]
    public async Task Digits_that_a_spreadsheet_drops_are_no_change_and_stay_stored()
    {
        await PairsAsync(",annual_demand,unit_cost\nA,V,B,33.599999999999994,1\nC,V,B,33.599999999999994,1");

        Assert.Equal(
            new ImportSummary(0, 1, 1, 0), await PairsAsync(",annual_demand,unit_cost\nA,V,B,33.6,1\nC,V,B,33.6,2"));
        Assert.Equal(33.599999999999994, await Db.SingleAsync<double>("select distinct annual_demand from hsu.pairs"));
        Assert.Equal(1, (await PairsAsync(",annual_demand\nA,V,B,33.600000000001")).Changed);
    }

    [Fact]
    public async Task A_preview_counts_every_change_shows_new_rows_as_read_and_says_who_edited_lately()
    {
        await PairsAsync(",setup_cost,order_cost\nA,V,B,1,1\nC,V,B,1,1");
        await Db.ExecuteAsync("""
            select set_config('hsu.changed_through', 'pages', true);
            update hsu.pairs set order_cost = 9 where product = 'C'
            """);

        var preview = await PreviewAsync(
            InputTables.Pairs,
            "product,vendor,buyer,setup_cost,order_cost,annual_demand (per month)\nA,V,B,2,2,\nC,V,B,2,1,\nD,V,B,,3,10",
            new() { Listed = 3 });

        Assert.Equal((4, 3), (preview.ChangedCells, preview.Changes.Count));
        var edited = Assert.Single(preview.Changes, change => change.Edit is not null);
        Assert.Equal(("C", "order_cost", "pages as"), (edited.Names[0], edited.Column, edited.Edit!.By[..8]));
        Assert.Equal(
            new Dictionary<string, string> { ["annual_demand"] = "120", ["order_cost"] = "3" },
            Assert.Single(preview.NewRows).Values);
    }

    [Fact]
    public async Task A_dry_run_counts_like_the_real_one_and_writes_nothing()
    {
        await PairsAsync(Two);
        var before = await VersionsAsync("pairs");
        const string File = ",annual_demand\nA,V,B,100\nC,V,B,201\nD,V,B,3\nD,V,B,3.0";

        var preview = await PreviewAsync(InputTables.Pairs, $"product,vendor,buyer{File}");

        Assert.Equal(new ImportSummary(1, 1, 1, 1), preview.Summary);
        Assert.Equal(["\"D\" / \"V\" / \"B\""], preview.NewPairs);
        Assert.Equivalent(
            new ChangedCell(3, "\"C\" / \"V\" / \"B\"", "annual_demand", "200", "201") { Names = ["C", "V", "B"] },
            Assert.Single(preview.Changes));
        Assert.Equal(before, await VersionsAsync("pairs"));
        Assert.Equal(new ImportSummary(1, 1, 1, 1), await PairsAsync(File));
        Assert.Equal(3, await Db.SingleAsync<long>("select max(pair_id) from hsu.pairs"));
    }

    [Fact]
    public async Task Faults_of_every_kind_are_listed_together_and_nothing_is_written()
    {
        await RefusedAsync(
            PairsAsync($"{Two}A,V,B,100,6\nD,V,B,many,1"),
            "2 faults",
            "line 4, setup_cost: 6 contradicts -5 in line 2, which has the same key, \"A\" / \"V\" / \"B\"",
            "line 5, annual_demand: \"many\"");
        Assert.Empty(await VersionsAsync("pairs"));
    }

    [Fact]
    public async Task The_longest_names_fit_the_index()
    {
        var random = new Random(1);
        string Name() => string.Concat(Enumerable.Range(0, 400).Select(_ => (char)random.Next(0x100, 0x2b0)));
        Assert.Equal(1, (await PairsAsync($"\n{Name()},{Name()},{Name()}")).Added);
    }

    [Fact]
    public async Task Imports_at_the_same_time_in_opposite_orders_all_succeed()
    {
        var summaries = await Task.WhenAll(Enumerable.Range(0, 6).Select(turn => Task.Run(() => PairsAsync(
            ",setup_cost\n" + string.Concat(
                Enumerable.Range(0, 2000).Select(i => $"P{(turn % 2 == 0 ? i : 1999 - i)},V,B,{turn}\n"))))));

        Assert.Equal((2000, 10_000), (summaries.Sum(s => s.Added), summaries.Sum(s => s.Changed)));
        Assert.Equal(
            (1, 2000),
            await Db.SingleAsync<(long, long)>("select count(distinct setup_cost), max(pair_id) from hsu.pairs"));
    }

    [Fact]
    public async Task A_pair_that_another_system_adds_meanwhile_is_updated()
    {
        await using var upstream = await Db.Database.OpenAsync();
        await using var transaction = await upstream.BeginTransactionAsync();
        await upstream.ExecuteAsync(
            "insert into hsu.pairs (product, vendor, buyer, order_cost) values ('A', 'V', 'B', 9)");

        var import = PairsAsync(Two);
        await Db.UntilAsync(
            "select true from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'");
        await transaction.CommitAsync();
        await import;

        Assert.Equal(
            (100, 9),
            await Db.SingleAsync<(double, double)>(
                "select annual_demand, order_cost from hsu.pairs where product = 'A'"));
    }
}
