using Hsu.Data.Importing;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

public class LotImportTests : ImportFixture
{
    private const string All = ",inspected_on,received_qty,rejected_qty,false_reject_qty,returned_qty\n";
    private const string Two = $"{All}Bolt,Acme,B,007,2026-03-04,100,10,2,\nBolt,Acme,B,7,2026-03-05,0.3,0.1,0,0.2\n";

    [Fact]
    public async Task Lots_are_stored_once_with_unknown_counts_apart_from_zero()
    {
        await AddPairAsync();
        Assert.Equal(new ImportSummary(2, 0, 0, 0), await LotsAsync(Two));
        var before = await VersionsAsync("inspections");

        Assert.Equal(new ImportSummary(0, 0, 2, 0), await LotsAsync(Two));
        Assert.Equal(before, await VersionsAsync("inspections"));
        Assert.Equal(["(1,007,2026-03-04,100,10,2,,)", "(1,7,2026-03-05,0.3,0.1,0,0.2,)"], await StoredAsync());
    }

    [Fact]
    public async Task Later_returns_update_their_lots_and_are_checked_against_the_stored_counts()
    {
        await AddPairAsync();
        await LotsAsync(Two);

        Assert.Equal(new ImportSummary(0, 1, 0, 0), await LotsAsync(",returned_qty\nBolt,Acme,B,007,3"));
        await RefusedAsync(
            LotsAsync(",returned_qty\nBolt,Acme,B,007,91\nBolt,Acme,B,8,1"),
            "line 2, returned_qty: 91 is more than the 90 accepted",
            "line 3, inspected_on: the lot is new, and the file lacks this column");
        await RefusedAsync(
            LotsAsync(",rejected_qty\nBolt,Acme,B,007,1"),
            "false_reject_qty: the stored 2 is more than the 1 rejected");
        Assert.Equal("(1,007,2026-03-04,100,10,2,3,)", (await StoredAsync())[0]);
    }

    [Fact]
    public async Task Each_lot_that_cannot_be_true_is_named_by_line_and_column()
    {
        await AddPairAsync();
        (string Cells, string Fault)[] cases =
        [
            (",5,0,,", "inspected_on: the cell is empty"),
            ("2026-03-04,,0,,", "received_qty: the cell is empty"),
            ("2026-03-04,0,0,,", "received_qty: 0 is not above 0"),
            ("2026-03-04,1e16,0,,", "received_qty: 10000000000000000 is outside"),
            ("2026-03-04,5,,,", "rejected_qty: the cell is empty"),
            ("2026-03-04,5,-1,,", "rejected_qty: -1 is negative"),
            ("2026-03-04,5,1e-12,,", "rejected_qty: 1E-12 is outside"),
            ("2026-03-04,5,6,,", "rejected_qty: 6 is more than the 5 received"),
            ("2026-03-04,5,1,2,", "false_reject_qty: 2 is more than the 1 rejected"),
            ("2026-03-04,5,1,,-2", "returned_qty: -2 is negative"),
            ("2026-03-04,5,1,,5", "returned_qty: 5 is more than the 4 accepted"),
        ];

        await RefusedAsync(
            LotsAsync(Two + string.Concat(cases.Select((lot, i) => $"Bolt,Acme,B,L{i},{lot.Cells}\n"))),
            [$"{cases.Length} faults", .. cases.Select((lot, i) => $"line {i + 4}, {lot.Fault}")]);
        Assert.Empty(await StoredAsync());
    }

    [Fact]
    public async Task An_unknown_pair_is_one_fault_that_names_the_nearest()
    {
        await AddPairAsync();
        await RefusedAsync(
            LotsAsync($"{Two.Replace("Acme", "ACME Inc")}Nut,Other,B,1,2026-03-04,5,0,,"),
            "2 faults",
            "line 2, product, vendor, buyer: the pair \"Bolt\" / \"ACME Inc\" / \"B\" is unknown, here or in 1 more",
            "The nearest is \"Bolt\" / \"Acme\" / \"B\".",
            "line 4, product, vendor, buyer: the pair \"Nut\"");
    }

    [Fact]
    public async Task Faults_beyond_the_list_are_counted()
    {
        await AddPairAsync();
        string lots = string.Concat(Enumerable.Range(0, 30).Select(i =>
            $"P{i},V,B,L,2026-03-04,5,0,,\nBolt,Acme,B,L{i},2026-03-04,5,6,,\n" +
            $"Bolt,Acme,B,same,2026-03-04,{i + 1},0,,\n"));

        string message = await RefusedAsync(LotsAsync(All + lots), "89 faults", "line 22,");
        Assert.DoesNotContain("line 23,", message);
    }

    [Fact]
    public async Task A_role_that_may_only_select_insert_and_update_can_import_and_leaves_nothing_in_its_session()
    {
        string role = $"{Db.Name}_feed";
        await Db.Server.AdministerAsync($"create role {role} login password '{Db.Server.Password}'");
        await Db.ExecuteAsync($"""
            grant usage on schema hsu, hsu_internal to {role}; -- As every command needs, to check the schema's version.
            grant select, insert, update on hsu.pairs, hsu.inspections to {role}
            """);
        await using var feed = new Database(Db.Server.ConnectionTo(Db.Name, role));

        Assert.Equal(1, (await PairsAsync(",setup_cost\nBolt,Acme,B,1", database: feed)).Added);
        Assert.Equal(1, (await PairsAsync(",setup_cost\nBolt,Acme,B,2", database: feed)).Changed);
        Assert.Equal(2, (await LotsAsync(Two, feed)).Added);
        Assert.Equal(1, (await LotsAsync(",returned_qty\nBolt,Acme,B,007,3", feed)).Changed);
        Assert.Equal(0, await Db.SingleAsync<long>("select count(*) from pg_class where relpersistence = 't'"));
    }

    private Task<long> AddPairAsync() => Db.AddPairAsync("Bolt", vendor: "Acme", buyer: "B");

    private Task<List<string>> StoredAsync() =>
        Db.QueryAsync<string>("select lot::text from hsu.inspections lot order by inspected_on");
}
