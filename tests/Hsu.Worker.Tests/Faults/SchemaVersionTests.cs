namespace Hsu.Worker.Tests.Faults;

public sealed class SchemaVersionTests : DatabaseTest
{
    private const string Upgrade =
        "insert into hsu_internal.migrations (scriptname, applied) values ('9999_future.sql', now())";

    [Fact]
    public async Task A_newer_schema_is_refused_and_left_untouched()
    {
        const string State = "select (select count(*) from pg_class), (select count(*) from hsu.runs)";
        await Db.ExecuteAsync(Upgrade);
        var before = await Db.SingleAsync<(int, int)>(State);

        string[][] commands = [["migrate"], ["run"], ["plans"], ["serve", "--urls", "http://127.0.0.1:0"]];
        await Assert.AllAsync(commands, async command =>
        {
            string line = Assert.Single((await Cli.RunAsync(command)).Exits(1).Errors.Trim().Split('\n'));
            Assert.Contains("newer than this program: it has migration 9999_future.sql", line);
        });
        Assert.Equal(before, await Db.SingleAsync<(int, int)>(State));
    }

    [Fact]
    public async Task A_worker_that_is_overtaken_leaves_the_run_to_the_newer_one()
    {
        await using var worker = await Cli.ServeAsync();
        await Db.ExecuteAsync($"{Upgrade}; select hsu.request_run()");

        Assert.Contains("Upgrade Hsu", (await worker.Process.EndAsync()).Exits(1).Errors);
        Assert.Equal("queued", await Db.SingleAsync<string>("select status from hsu.runs"));
    }

    [Fact]
    public async Task Without_auto_migration_only_migrate_changes_the_schema()
    {
        await using var empty = await TestDatabase.CreateAsync(migrated: false);
        using var cli = new HsuCli(empty) { Environment = { ["Hsu__AutoMigrate"] = "false" } };

        Assert.Contains("Run \"hsu migrate\"", (await cli.RunAsync("run")).Exits(1).Errors);
        Assert.True(await empty.SingleAsync<bool>("select to_regnamespace('hsu') is null"));
        (await cli.RunAsync("migrate")).Exits(0);
        (await cli.RunAsync("run")).Exits(0);
        Assert.True(await empty.SingleAsync<bool>("select to_regclass('hsu_quartz.qrtz_triggers') is not null"));
    }
}
