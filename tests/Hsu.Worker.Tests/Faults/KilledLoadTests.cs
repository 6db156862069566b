namespace Hsu.Worker.Tests.Faults;

public sealed class KilledLoadTests : DatabaseTest
{
    private const string Everything = """
        select p::text from hsu.pairs p union all select s::text from hsu.stock s
        union all select l::text from hsu.loads l union all select count(*)::text from hsu_internal.load_rows
        order by 1
        """;

    [Fact]
    public async Task A_load_or_an_undo_that_is_killed_midway_leaves_none_of_it()
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync("insert into hsu.stock (pair_id, on_hand) values (1, 5)");
        string file = Cli.Folder.Write(
            "count.csv", "product,vendor,buyer,on_hand\nbolt,vendor,buyer,0\nnut,vendor,buyer,7");
        string[] import = ["import", "stock", file, "--add-pairs"];

        // The load has added its pair by then, and the undo has taken the counts back.
        await KillAsync("select from hsu.stock for update", import);
        (await Cli.RunAsync(import)).Exits(0);
        await KillAsync("select from hsu.pairs where product = 'nut' for update", "undo");

        (await Cli.RunAsync("undo")).Exits(0);
        Assert.Equal(
            5, await Db.SingleAsync<double>("select on_hand from hsu.pairs left join hsu.stock using (pair_id)"));
    }

    private async Task KillAsync(string moment, params string[] command)
    {
        var before = await Db.QueryAsync<string>(Everything);
        await using (var gate = await Gate.CloseAsync(Db, moment))
        {
            await using var process = Cli.Start(command);
            await gate.ReachedAsync();
            await process.KillAsync();
        }

        // The lock of imports is free once the server has ended the dead client's transaction.
        await Db.ExecuteAsync("select pg_advisory_xact_lock(1215526217)");
        Assert.Equal(before, await Db.QueryAsync<string>(Everything));
    }
}
