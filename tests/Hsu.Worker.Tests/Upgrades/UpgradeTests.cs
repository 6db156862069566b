using Dapper;
using Hsu.Data;
using Hsu.Data.Migrations;
using Hsu.Worker.Runs;
using Npgsql;

namespace Hsu.Worker.Tests.Upgrades;

/// <summary>
/// Takes each released format to today's. What must stay is read from the restored database, so neither a new
/// migration nor a new dump needs a change here.
/// </summary>
public sealed class UpgradeTests
{
    private static readonly string[] Writes =
    [
        "insert into hsu.pairs (product, vendor, buyer) values ('p', 'v', 'b'), ('sensor', 'demo-elektronik', " +
            "'demo-bremen') on conflict (product, vendor, buyer) do update set freight_cost = 1, active = false",
        "insert into hsu.inspections values (1, 'new', current_date, 10, 1); " +
            "update hsu.inspections set rejected_qty = rejected_qty + 1",
        "select hsu.request_run(), hsu.request_run('sensor'), hsu.request_run(buyer => 'demo-ohio')",
        "delete from hsu.inspections",
    ];

    private static readonly string[] WritesSinceFormat2 =
    [
        "insert into hsu.defaults (vendor, input, value) values ('v', 'pack_size', 6); delete from hsu.defaults",
        "delete from hsu.stock where pair_id = 1; insert into hsu.stock (pair_id, on_hand) values (1, 5); " +
            "update hsu.stock set on_order = 1",
        "insert into hsu.pins (pair_id, deliveries) values (1, 2); update hsu.pins set deliveries = 3; " +
            "delete from hsu.pins",
        "select hsu.force_run()",
    ];

    public static TheoryData<string> Dumps => Release.Dumps;

    /// <summary>With the same version, "dotnet tool update" would keep the old program.</summary>
    [Fact]
    public void The_version_is_above_that_of_every_released_format()
    {
        int lastReleased = Dumps.Count;

        Assert.True(typeof(ManualRun).Assembly.GetName().Version >= new Version(0, lastReleased + 1));
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task Users_see_what_they_saw_and_the_first_run_changes_nothing(string dump)
    {
        await using var release = await Release.RestoreAsync(dump);
        var db = release.Db;
        var before = await Contents.ReadAsync(db);
        before.AssertFilled();
        Assert.Equal((true, true, true, true), await db.SingleAsync<(bool, bool, bool, bool)>(
            """
            select bool_or(is_stale), bool_or(valid_to is not null and active), bool_or(not active),
                   bool_or(active is null)
            from hsu.plan_history left join hsu.pairs using (pair_id)
            """));

        await Migrator.MigrateAsync(db.Database, CancellationToken.None);
        await before.AssertKeptAsync(db);

        await RunAsBeforeAsync(db);
        await before.AssertKeptAsync(db, hasRun: true);
        Assert.Equal(1, await db.SingleAsync<int>(
            """
            select count(distinct (pairs_read, pairs_failed))
            from (select * from hsu.runs order by run_id desc limit 2) last_two
            """));
        Assert.Equal((0, 0, 0), await db.SingleAsync<(int, int, int)>(
            """
            select pairs_changed, pairs_upset, (select count(*) from hsu.plan_changes where run_id = r.run_id)
            from hsu.runs r order by run_id desc limit 1
            """));
        Assert.True(await db.SingleAsync<bool>(
            """
            select bool_and(abs(screening_cost + defects_cost + false_rejects_cost + returns_cost - quality_cost)
                            < 1e-6 is true)
            from hsu.quality_costs
            """));
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task Each_role_can_do_what_it_could_with_no_new_grant(string dump)
    {
        await using var release = await Release.RestoreAsync(dump);
        string[] statements =
        [
            .. Writes,
            .. release.Roles.Contains(Release.Planner) ? WritesSinceFormat2 : [],
            .. await release.Db.QueryAsync<string>(
                "select 'select * from ' || oid::regclass from pg_class " +
                "where relnamespace::regnamespace::text in ('hsu', 'analysis') and relkind in ('r', 'v')"),
        ];
        var before = await AllowedAsync(release, statements);
        Assert.Equal(release.Roles, before.Select(right => right.Role).Distinct());

        await Migrator.MigrateAsync(release.Db.Database, CancellationToken.None);
        Assert.Equal(before, await AllowedAsync(release, statements));

        await RunAsBeforeAsync(release.Db);
        using var cli = new HsuCli();
        string pairs = cli.Folder.Write(
            "pairs.csv", "product,vendor,buyer,freight_cost\nsensor,demo-elektronik,demo-bremen,41\nnew,v,b,1\n");
        string lots = cli.Folder.Write(
            "lots.csv",
            "product,vendor,buyer,lot_ref,inspected_on,received_qty,rejected_qty\nnew,v,b,L1,2020-01-01,10,1\n");
        await SaysAsync("1 added, 1 changed", Release.Writer, "import", "pairs", pairs);
        await SaysAsync("1 added", Release.Writer, "import", "inspections", lots);
        await SaysAsync("brake-disc", Release.Reader, "plans");
        await SaysAsync("", Release.Reader, "plans", "--vendor", "nobody");
        await SaysAsync("missing_value", Release.Reader, "exceptions");
        await SaysAsync("succeeded", Release.Operator, "runs");
        await SaysAsync("brake-disc", Release.Writer, "export", "inspections");
        if (release.Roles.Contains(Release.Planner))
        {
            string counts = cli.Folder.Write("stock.csv", "product,vendor,buyer,on_hand\nnew,v,b,7\n");
            string defaults = cli.Folder.Write("defaults.csv", "vendor,input,value\nv,pack_size,6\n");
            string pins = cli.Folder.Write("pins.csv", "product,vendor,buyer,deliveries\nnew,v,b,2\n");
            await SaysAsync("1 added", Release.Writer, "import", "stock", counts);
            await SaysAsync("1 added", Release.Writer, "import", "defaults", defaults);
            await SaysAsync("1 added", Release.Planner, "import", "pins", pins);
            await SaysAsync("bolt-4", Release.Reader, "orders");
            await SaysAsync("bolt-6", Release.Reader, "warnings");
            await SaysAsync("", Release.Reader, "changes");
        }

        async Task SaysAsync(string text, string role, params string[] command) => Assert.Contains(
            text, (await cli.RunAsync([.. command, "--connection", release.ConnectionAs(role)])).Exits(0).Output);
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task Readers_and_writers_wait_for_an_upgrade_and_neither_side_fails(string dump)
    {
        await using var release = await Release.RestoreAsync(dump);
        var db = release.Db;
        var statements = await db.QueryAsync<string>(
            "select 'select count(*) from hsu.' || viewname from pg_views where schemaname = 'hsu'");
        statements.Add("update hsu.pairs set freight_cost = freight_cost + 1 where pair_id = 1");

        var upgrade = Task.Run(() => Migrator.MigrateAsync(db.Database, CancellationToken.None));
        await Task.WhenAll(statements.Select(async sql =>
        {
            while (!upgrade.IsCompleted)
            {
                await db.ExecuteAsync(sql);
                await Task.Delay(TimeSpan.FromMilliseconds(10));
            }
        }));
        await upgrade;
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task The_stored_schedule_still_makes_up_for_a_missed_night(string dump)
    {
        await using var release = await Release.RestoreAsync(dump);
        await release.Db.ExecuteAsync(
            "update hsu_quartz.qrtz_triggers set start_time = @Ticks, next_fire_time = @Ticks",
            new { DateTime.UtcNow.AddDays(-1).Ticks });
        await Migrator.MigrateAsync(release.Db.Database, CancellationToken.None);

        await using var node = await release.Db.StartScheduleAsync("Hsu:Schedule:TimeZone=Europe/Berlin");
        await release.Db.UntilAsync("select exists (select from hsu.runs where trigger = 'schedule')");
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task A_backup_of_the_upgraded_database_restores_with_its_pending_changes(string dump)
    {
        await using var server = await TestServer.StartWithClientsAsync();
        await using var release = await Release.RestoreAsync(dump, server);
        await Migrator.MigrateAsync(release.Db.Database, CancellationToken.None);
        await RunAsBeforeAsync(release.Db);
        await release.Db.ExecuteAsync(
            """
            update hsu.pairs set freight_cost = 400 where product = 'sensor';
            insert into hsu.defaults (input, value) values ('max_deliveries', 1000);
            insert into hsu.stock (pair_id, on_hand) values (1, 500) on conflict (pair_id) do update set on_hand = 500
            """);

        await using var copy = await server.CreateDatabaseAsync(migrated: false);
        await server.RunAsync("pg_dump", "--format=custom", "--file=backup", server.InnerConnectionTo(release.Db.Name));
        await server.RunAsync("pg_restore", "--exit-on-error", "-d", server.InnerConnectionTo(copy.Name), "backup");

        await (await Contents.ReadAsync(release.Db)).AssertKeptAsync(copy);
        Assert.Equal(1, await RunAsBeforeAsync(copy));
    }

    /// <summary>Runs as of the last run's date, whatever today's is, and counts the changes.</summary>
    private static async Task<long> RunAsBeforeAsync(TestDatabase db)
    {
        var asOf = await db.SingleAsync<DateOnly>("select as_of from hsu.runs order by run_id desc limit 1");
        var run = new ManualRun(db.Database, InProcess.Settings());
        return (await run.RunAsync(PairFilter.All, asOf, CancellationToken.None)).PairsChanged;
    }

    private static async Task<List<(string Role, string Sql)>> AllowedAsync(Release release, string[] statements)
    {
        List<(string, string)> allowed = [];
        foreach (string role in release.Roles)
        {
            await using var connection = new NpgsqlConnection(release.ConnectionAs(role) + ";Pooling=false");
            await connection.OpenAsync();
            foreach (string sql in statements)
            {
                await using var undone = await connection.BeginTransactionAsync();
                try
                {
                    await connection.ExecuteAsync(sql);
                    allowed.Add((role, sql));
                }
                catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.InsufficientPrivilege)
                {
                    // Not this role's job.
                }
            }
        }

        return allowed;
    }
}
