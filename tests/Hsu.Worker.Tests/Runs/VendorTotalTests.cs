using Dapper;
using Hsu.Data;
using Npgsql;

namespace Hsu.Worker.Tests.Runs;

/// <summary>The totals that runs keep for each vendor, when a pair's vendor changes in an unusual way.</summary>
public sealed class VendorTotalTests : DatabaseTest
{
    [Fact]
    public async Task Pairs_that_return_under_their_old_ids_count_for_their_new_vendor_after_a_run_of_that_one()
    {
        await AddPairsAsync();
        await Db.ExecuteAsync(
            """
            create table kept as select * from hsu.pairs where product <> 'c';
            delete from hsu.pairs where product <> 'c';
            update kept set vendor = 'New', freight_cost = 25 + 36 * (product = 'a')::integer;
            insert into hsu.pairs overriding system value table kept
            """);

        await Db.RunAsync(new PairFilter(Vendor: "New"));
        await TotalsAreAsync(("New", 2), ("Old", 1));
        await Db.RunAsync();
        await TotalsAreAsync(("New", 2), ("Old", 1));
    }

    /// <summary>A dump keeps the ids of transactions, and on the new server they belong to others.</summary>
    [Fact]
    public async Task A_rename_that_is_logged_under_the_id_of_an_open_transaction_moves_the_totals_once()
    {
        await AddPairsAsync();
        await using var other = new NpgsqlConnection(Db.ConnectionString + ";Pooling=false");
        await other.OpenAsync();
        string? id = await other.ExecuteScalarAsync<string>("begin; select pg_current_xact_id()::text");
        await Db.ExecuteAsync(
            $"""
            update hsu.pairs set vendor = 'New' where product = 'a';
            update hsu_internal.input_log set made_in = '{id}';
            update hsu_internal.former_names set made_in = '{id}'
            """);

        await Db.RunAsync();
        await TotalsAreAsync(("New", 1), ("Old", 2));
        await other.ExecuteAsync("commit;");
        await Db.RunAsync();
        await TotalsAreAsync(("New", 1), ("Old", 2));
    }

    private async Task AddPairsAsync()
    {
        foreach (string product in (string[])["a", "b", "c"])
        {
            await Db.AddPairAsync(product, vendor: "Old");
        }

        await Db.RunAsync();
    }

    private async Task TotalsAreAsync(params (string Vendor, int Pairs)[] expected)
    {
        var kept = await SumsAsync("hsu_internal.vendor_totals");
        Assert.Equal(expected, kept.Select(row => (row.Vendor, row.Pairs)));
        Assert.Equal(await SumsAsync("hsu.savings_by_vendor"), kept);
    }

    private Task<List<(string Vendor, int Pairs, decimal Savings)>> SumsAsync(string relation) =>
        Db.QueryAsync<(string, int, decimal)>(
            $"select vendor, pairs, round(savings::numeric, 4) from {relation} order by vendor");
}
