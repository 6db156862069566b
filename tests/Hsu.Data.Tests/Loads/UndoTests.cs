using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Loads;
using Hsu.Data.Tests.Importing;

namespace Hsu.Data.Tests.Loads;

public class UndoTests : ImportFixture
{
    private const string Stock = "product,vendor,buyer,counted_on,on_hand\n";

    [Fact]
    public async Task Only_an_import_that_stores_something_is_a_load_and_each_is_undone_once()
    {
        await RefusedAsync(UndoAsync(), "no load to take back");
        await PairsAsync(",setup_cost\nA,V,B,1\nC,V,B,1");
        await PairsAsync(",setup_cost\nA,V,B,1");
        Assert.Null(LoadId);
        await ImportAsync(
            InputTables.Pairs, "product,vendor,buyer,setup_cost\nA,V,B,2\nD,V,B,3",
            options: new() { Complete = true, ChangedThrough = "pages" });

        var preview = await Undo.PreviewAsync(Db.Database, null, 14, default);
        Assert.Equal(["A 2 t", "C 1 f", "D 3 t"], await PairRowsAsync());
        var outcome = await UndoAsync();

        Assert.Equal(["A 1 t", "C 1 t"], await PairRowsAsync());
        Assert.Equivalent(preview, outcome);
        Assert.Equal((2, 1, 2, 0), (outcome.Load.LoadId, outcome.Removed, outcome.ChangedBack, outcome.KeptCount));
        Assert.Equal(
            ["1 pairs file 2 0 0 f f", "2 pairs file 1 2 0 t t"],
            await Db.QueryAsync<string>("""
                select concat_ws(' ', load_id, table_name, file_name, rows_added, rows_changed, rows_removed,
                                 undone_at is not null, loaded_by like 'pages as %')
                from hsu.loads order by 1
                """));
        Assert.Equal(2, await Db.SingleAsync<long>(
            "select count(*) from hsu.input_history where changed_by like 'undo of load 2 as %'"));
        await RefusedAsync(UndoAsync(2), "taken back already");
        await RefusedAsync(UndoAsync(9), "no load 9");
        Assert.Equal(1, (await UndoAsync()).Load.LoadId);
    }

    [Fact]
    public async Task A_value_that_was_changed_since_stays_and_is_named()
    {
        await PairsAsync(",setup_cost,order_cost\nA,V,B,1,1\nC,V,B,1,1");
        await ImportAsync(InputTables.Stock, $"{Stock}A,V,B,2026-12-01,5\nC,V,B,2026-12-01,5");
        await PairsAsync(",setup_cost,order_cost\nA,V,B,2,2");
        await ImportAsync(InputTables.Stock, $"{Stock}A,V,B,2026-12-02,0\nC,V,B,2026-12-02,0");
        await Db.ExecuteAsync("""
            update hsu.pairs set order_cost = 7, pack_size = 10 where product = 'A';
            update hsu.stock set counted_on = '2026-12-03' where pair_id = 1;
            delete from hsu.stock where pair_id = 2
            """);

        Assert.Equal(["A V B order_cost 7"], Kept(await UndoAsync(3)));
        Assert.Equal("1 7 10", await Db.SingleAsync<string>(
            "select concat_ws(' ', setup_cost, order_cost, pack_size) from hsu.pairs where product = 'A'"));

        // The later count found none either, so its quantity must not go back to the 5 of the first.
        Assert.Equal(["A V B counted_on 2026-12-03", "A V B on_hand 0", "C V B"], Kept(await UndoAsync(4)));
        Assert.Equal(0, await Db.SingleAsync<double>("select on_hand from hsu.stock"));
    }

    [Fact]
    public async Task What_an_undone_load_wrote_does_not_come_back_with_the_undo_of_a_later_one()
    {
        await PairsAsync(",setup_cost,order_cost\nA,V,B,1,1");
        await PairsAsync(",setup_cost,order_cost\nA,V,B,0,0");
        await PairsAsync(",setup_cost\nA,V,B,3");
        await UndoAsync(2);
        await RefusedAsync(UndoAsync(2), "taken back already");
        await PairsAsync(",order_cost\nA,V,B,0");

        Assert.Empty(Kept(await UndoAsync(3)));
        Assert.Equal(
            "1 0", await Db.SingleAsync<string>("select concat_ws(' ', setup_cost, order_cost) from hsu.pairs"));
    }

    [Fact]
    public async Task A_lot_stays_whole_where_its_earlier_value_would_contradict_a_later_one()
    {
        await PairsAsync("\nA,V,B");
        await LotsAsync(",inspected_on,received_qty,rejected_qty\nA,V,B,1,2026-03-04,10,1\nA,V,B,2,2026-03-04,10,1");
        await LotsAsync(",received_qty\nA,V,B,1,100\nA,V,B,2,100");
        await Db.ExecuteAsync("update hsu.inspections set rejected_qty = 50 where lot_ref = '1'");

        Assert.Equal(["A V B 1 received_qty 100"], Kept(await UndoAsync()));
        Assert.Equal(
            [100, 10], await Db.QueryAsync<double>("select received_qty from hsu.inspections order by lot_ref"));
    }

    [Fact]
    public async Task An_added_pair_goes_with_its_load_unless_something_else_was_stored_for_it()
    {
        await ImportAsync(
            InputTables.Stock, $"{Stock}A,V,B,,1\nC,V,B,,1\nD,V,B,,1", options: new() { AddPairs = true });
        await ImportAsync(InputTables.Pins, "product,vendor,buyer,deliveries\nC,V,B,2");
        await PairsAsync(",setup_cost\nD,V,B,4");

        var outcome = await UndoAsync(1);

        Assert.Equal((3, 1, 2), (outcome.Removed, outcome.PairsRemoved, outcome.RetiredCount));
        Assert.Equal(["C", "D"], outcome.Retired.Select(names => names[0]));
        Assert.Equal(["C f", "D 4 f"], await PairRowsAsync());
        Assert.Single(await VersionsAsync("pins"));
    }

    [Fact]
    public async Task Undo_follows_a_rename_that_came_after_the_load()
    {
        const string Defaults = "vendor,input,value\n";
        await ImportAsync(InputTables.Defaults, $"{Defaults}V,pack_size,1\nV,lead_time_days,2");
        await ImportAsync(
            InputTables.Defaults, $"{Defaults}V,pack_size,3\nV,max_deliveries,4", options: new() { Complete = true });
        await Renamer.ApplyAsync(Db.Database, new(NameKind.Vendor, "V", "W"), null, default);

        Assert.Empty(Kept(await UndoAsync()));
        Assert.Equal(
            ["W lead_time_days 2", "W pack_size 1"],
            await Db.QueryAsync<string>("select concat_ws(' ', vendor, input, value) from hsu.defaults order by 1"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_row_that_a_rename_made_of_two_equal_ones_outlasts_the_undo_of_either(long loadId)
    {
        await ImportAsync(InputTables.Defaults, "vendor,input,value\nV,pack_size,6");
        await ImportAsync(InputTables.Defaults, "vendor,input,value\nW,pack_size,6");
        await Renamer.ApplyAsync(Db.Database, new(NameKind.Vendor, "V", "W"), null, default);

        Assert.Equal(["W   pack_size value 6"], Kept(await UndoAsync(loadId)));
        Assert.Single(await VersionsAsync("defaults"));
    }

    [Fact]
    public async Task What_undo_needs_is_kept_for_its_days_and_then_pruned()
    {
        const string KeptLoads = "select distinct load_id from hsu_internal.load_rows order by 1";
        var history = new LoadHistory(Db.Database);
        await ImportAsync(InputTables.Pairs, "product,vendor,buyer\nA,V,B", options: new() { UndoDays = 0 });
        foreach (string product in new[] { "C", "D", "E" })
        {
            await PairsAsync($"\n{product},V,B");
        }

        Assert.Equal([2, 3, 4], await Db.QueryAsync<long>(KeptLoads));
        await Db.ExecuteAsync("""
            update hsu_internal.loads
            set loaded_at = loaded_at - age, undo_until = undo_until - age
            from (values (2, interval '15 days'), (3, interval '8 days')) aged (id, age) where load_id = id
            """);
        Assert.Equal(
            [true, true, false, false], (await history.ListAsync(9, 14, null, default)).Select(l => l.CanBeUndone));
        await RefusedAsync(UndoAsync(2), "can no longer", "Hsu:UndoDays");

        await PairsAsync("\nF,V,B");
        Assert.Equal([3, 4, 5], await Db.QueryAsync<long>(KeptLoads));
        await history.PruneAsync(7, default);
        Assert.Equal([4, 5], await Db.QueryAsync<long>(KeptLoads));
        Assert.Equal(5, await Db.SingleAsync<long>("select count(*) from hsu.loads"));
    }

    private static async Task RefusedAsync(Task work, params string[] parts)
    {
        string message = (await Assert.ThrowsAsync<UsageException>(() => work)).Message;
        Assert.All(parts, part => Assert.Contains(part, message));
    }

    private static IEnumerable<string> Kept(UndoOutcome outcome) =>
        outcome.Kept.Select(kept => string.Join(' ', [.. kept.Names, kept.Column, kept.Value]).TrimEnd());

    private Task<UndoOutcome> UndoAsync(long? loadId = null) =>
        Undo.ApplyAsync(Db.Database, loadId, ImportOptions.DefaultUndoDays, null, default);

    private Task<List<string>> PairRowsAsync() =>
        Db.QueryAsync<string>("select concat_ws(' ', product, setup_cost, active) from hsu.pairs order by 1");
}
