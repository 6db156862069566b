namespace Hsu.Worker.Tests.Files;

public sealed class LoadCommandTests : DatabaseTest
{
    private const string Plans =
        "select concat_ws(' ', pair_id, vendor, delivery_qty) from hsu.current_plans order by 1";

    [Fact]
    public async Task A_wrong_file_is_listed_previewed_and_taken_back_and_the_next_run_follows()
    {
        await Db.AddPairAsync("bolt");
        await Db.RunAsync();
        var before = await Db.QueryAsync<string>(Plans);
        string file = Cli.Folder.Write(
            "items.csv", "product,vendor,buyer,annual_demand,setup_cost\nbolt,vendor,buyer,9,300\nbolt,twin,buyer,9,1");

        Assert.Contains("\"hsu undo 1\" takes it back", (await Cli.RunAsync("import", "pairs", file)).Exits(0).Errors);
        await Db.RunAsync();
        Assert.NotEqual(before, await Db.QueryAsync<string>(Plans));
        var load = Assert.Single((await Cli.RunAsync("loads", "--format", "json")).Json());
        Assert.Equal(
            ("items.csv", 1), (load.GetProperty("file_name").GetString(), load.GetProperty("rows_added").GetInt32()));

        Assert.Contains(
            "would give: 1 added row removed, 1 row changed back.",
            (await Cli.RunAsync("undo", "--dry-run")).Exits(0).Output);
        Assert.Contains("must be a number", (await Cli.RunAsync("undo", "items.csv")).Exits(2).Errors);
        Assert.Contains("Hsu:UndoDays", (await Cli.RunAsync("undo", "--Hsu:UndoDays=0")).Exits(2).Errors);
        Assert.Contains("Load 1, pairs from items.csv", (await Cli.RunAsync("undo", "1")).Exits(0).Output);
        await Db.RunAsync();

        Assert.Equal(before, await Db.QueryAsync<string>(Plans));
        Assert.Empty(await Db.QueryAsync<long>("select pair_id from hsu.plan_exceptions"));
        Assert.Contains("no load to take back", (await Cli.RunAsync("undo")).Exits(2).Errors);
    }

    [Fact]
    public async Task A_renamed_vendor_keeps_its_plan_and_its_defaults_with_no_new_version()
    {
        await Db.AddPairAsync("bolt", Paper.Example with { SetupCost = null });
        await Db.ExecuteAsync("insert into hsu.defaults values ('vendor', null, 'USD', 'setup_cost', 300)");
        await Db.RunAsync();
        string plan = await Db.SingleAsync<string>(Plans);

        Assert.Contains("first what is renamed", (await Cli.RunAsync("rename", "Acme", "Apex")).Exits(2).Errors);
        Assert.Equal(
            "Renamed vendor \"vendor\" to \"Acme\": 1 row of pairs, 1 row of defaults.",
            (await Cli.RunAsync("rename", "vendor", "vendor", "Acme")).Exits(0).Output.Trim());
        await Db.RunAsync();

        Assert.Equal(plan.Replace("vendor", "Acme"), await Db.SingleAsync<string>(Plans));
        Assert.Equal("Acme", await Db.SingleAsync<string>("select vendor from hsu.savings_by_vendor"));
        Assert.Equal(1, await Db.SingleAsync<long>("select count(*) from hsu.plan_history"));
    }
}
