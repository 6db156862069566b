using Hsu.Data.Connections;
using Hsu.Data.Inputs;
using Hsu.Data.Migrations;
using Hsu.Data.Runs;
using Hsu.Worker.Runs;
using Hsu.Worker.Scheduling;
using Hsu.Worker.Tests.Manual;
using Hsu.Worker.Tests.Upgrades;
using Npgsql;

namespace Hsu.Worker.Tests.Servers;

public sealed class ReplicationTests(LogicalServer logical) : IClassFixture<LogicalServer>
{
    private const string Lots = """
        insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty)
        select pair_id, 'L' || n, date '2026-06-01' + n, 1000, 100 + n from hsu.pairs, generate_series(1, 4) n
        where product = 'lots'
        """;

    private const string Published = """
        select concat_ws(' ', product, deliveries, delivery_qty, total_cost, quality_source, basis, valid_to is null)
        from hsu.plan_history order by product, run_id
        """;

    private static readonly string[] Inputs = [.. InputTables.All.Select(table => $"hsu.{table.Name}")];

    private TestServer Server => logical.Server;

    [Fact]
    public async Task Every_table_has_a_replica_identity_so_all_of_them_can_be_published()
    {
        var db = await Server.CreateDatabaseAsync();
        await Scheduler.ProvisionAsync(db.Database, CancellationToken.None);
        Assert.Empty(await db.QueryAsync<string>(
            """
            select oid::regclass::text from pg_class c
            where relkind = 'r' and relnamespace::regnamespace::text like 'hsu%' and relreplident <> 'f'
              and not exists (
                  select from pg_index
                  where indrelid = c.oid and (indisreplident or (indisprimary and c.relreplident = 'd')))
            """));

        await Server.AdministerAsync("create publication everything for all tables", db.Name);
        await db.AddPairAsync("p");
        await db.RunAsync();
        await db.ExecuteAsync("update hsu.pairs set freight_cost = 90");
        await db.RunAsync();
        await db.ExecuteAsync("update hsu_internal.past_plans set valid_to = valid_to - interval '9 days'");
        await Retention.PruneAsync(db.Database, days: 1, CancellationToken.None);
        Assert.Equal(1, await db.SingleAsync<int>("select count(*) from hsu.plan_history"));
    }

    /// <summary>The upstream database is a Hsu too, and shows what the same changes do when direct.</summary>
    [Fact]
    public async Task What_arrives_by_subscription_counts_as_if_it_were_written_directly()
    {
        TestDatabase upstream = await Server.CreateDatabaseAsync(), fed = await Server.CreateDatabaseAsync();
        foreach (string product in (string[])["changed", "deleted", "lots", "pinned", "untouched"])
        {
            await upstream.AddPairAsync(product);
        }

        await logical.SubscribeAsync(fed, upstream, $"table {string.Join(", ", Inputs)}");
        await ChangeAsync("select 1", changes: 5);

        await ChangeAsync("update hsu.pairs set freight_cost = 61, order_cost = 100 where product = 'changed'");
        Assert.Equal(
            ("changed", "freight_cost", "25", "61"),
            await fed.SingleAsync<(string, string, string, string)>(
                "select product, input, old_value, new_value from hsu.input_history"));
        Assert.Equal(
            (1, "freight_cost 25 → 61"),
            await fed.SingleAsync<(int, string)>(
                "select pairs_recomputed, cause from hsu.runs join hsu.plan_changes using (run_id) where run_id = 2"));

        await ChangeAsync("insert into hsu.defaults (input, value) values ('max_deliveries', 3)", changes: 5);
        await ChangeAsync("delete from hsu.defaults", changes: 5);
        await ChangeAsync(Lots);
        await ChangeAsync("update hsu.inspections set rejected_qty = 10 where lot_ref = 'L1'");
        await ChangeAsync("delete from hsu.inspections where lot_ref = 'L2'");
        await ChangeAsync("truncate hsu.inspections");
        await ChangeAsync("insert into hsu.pins (pair_id, deliveries) values (4, 2)");
        await ChangeAsync("truncate hsu.pins");
        await ChangeAsync(
            "insert into hsu.usage select 'untouched', 'buyer', date '2026-05-31' - n, 1, 90 " +
            "from generate_series(0, 280, 7) n");
        await ChangeAsync("update hsu.usage set qty = 400 where used_on = '2026-05-31'");
        await ChangeAsync("insert into hsu.own_forecasts values ('untouched', 'buyer', '2026-07-01', 5)");
        await ChangeAsync("truncate hsu.usage, hsu.own_forecasts");
        await ChangeAsync("insert into hsu.lanes (every_weeks) values (2)", changes: 5);
        await ChangeAsync("delete from hsu.lanes", changes: 5);

        await ChangeAsync(
            "create table kept as select * from hsu.pairs where product = 'deleted'; " +
            "delete from hsu.pairs where product = 'deleted'");
        Assert.True(await fed.SingleAsync<bool>(
            "select bool_and(valid_to is not null) from hsu.plan_history where product = 'deleted'"));
        await ChangeAsync("insert into hsu.pairs overriding system value select * from kept");
        await upstream.AddPairAsync("added");
        await ChangeAsync("select 1");

        // Hsu refuses a direct truncation. One that comes from upstream cannot be refused, and is a delete of all.
        await upstream.ExecuteAsync("insert into hsu.stock (pair_id, on_hand) values (1, 5)");
        await Server.AdministerAsync(
            "set session_replication_role = replica; truncate hsu.pairs, hsu.inspections", upstream.Name);
        await ChangeAsync("select 1", changes: 6);
        Assert.Equal((0, 6), await fed.SingleAsync<(int, int)>(
            "select count(*) filter (where valid_to is null), count(distinct product) from hsu.plan_history"));
        Assert.Empty(await fed.QueryAsync<long>("select pair_id from hsu.stock"));

        async Task ChangeAsync(string sql, int changes = 1)
        {
            await upstream.ExecuteAsync(sql);
            await ArrivedAsync(fed, upstream, Inputs);
            await upstream.RunAsync();
            long changed = (await fed.RunAsync()).PairsChanged;
            Assert.True(changed == changes, $"{changed} plans changed after: {sql}");
            Assert.Equal(await upstream.QueryAsync<string>(Published), await fed.QueryAsync<string>(Published));
        }
    }

    [Fact]
    public async Task Triggers_that_were_enabled_again_the_wrong_way_are_named_and_no_change_is_lost()
    {
        TestDatabase upstream = await Server.CreateDatabaseAsync(), fed = await Server.CreateDatabaseAsync();
        await upstream.AddPairAsync("changed");
        await upstream.AddPairAsync("untouched");
        await logical.SubscribeAsync(fed, upstream, "table hsu.pairs");
        Assert.Null((await fed.RunAsync()).UntrackedTables);

        await fed.ExecuteAsync("alter table hsu.pairs disable trigger user; alter table hsu.pairs enable trigger user");
        var noticed = await ChangeAsync(61);
        Assert.Equal(("hsu.pairs", 2, 1), (noticed.UntrackedTables, noticed.PairsRecomputed, noticed.PairsChanged));

        string repair = RunReport.TriggerWarning(noticed)!.Split('"')[1];
        Assert.Contains(repair, ManualPage.Text("replication.md"));
        await fed.ExecuteAsync(repair);
        await fed.RunAsync();
        var mended = await ChangeAsync(90);
        Assert.Equal((null, 1, 1), (mended.UntrackedTables, mended.PairsRecomputed, mended.PairsChanged));

        async Task<Data.Publishing.RunSummary> ChangeAsync(int freight)
        {
            await upstream.ExecuteAsync($"update hsu.pairs set freight_cost = {freight} where product = 'changed'");
            await ArrivedAsync(fed, upstream, "hsu.pairs");
            return await fed.RunAsync();
        }
    }

    [Fact]
    public async Task The_manual_says_that_publishing_a_schema_takes_a_superuser()
    {
        var db = await Server.CreateDatabaseAsync();
        var refusal = await Assert.ThrowsAsync<PostgresException>(
            () => db.ExecuteAsync("create publication moving for tables in schema hsu"));

        Assert.Contains("superuser", refusal.MessageText);
        Assert.Contains("As a superuser, publish `for tables in schema", ManualPage.Text("replication.md"));
    }

    [Fact]
    public async Task A_database_that_was_moved_by_replication_carries_on_though_its_sequences_are_behind()
    {
        TestDatabase old = await Server.CreateDatabaseAsync(), moved = await Server.CreateDatabaseAsync();
        foreach (string product in (string[])["changed", "deleted", "lots"])
        {
            await old.AddPairAsync(product);
        }

        await old.RunAsync();

        // As pg_dump --schema-only leaves it.
        await moved.ExecuteAsync("truncate hsu_internal.migrations, hsu_internal.page_secret restart identity");
        await logical.SubscribeAsync(moved, old, "tables in schema hsu, hsu_internal");
        await old.ExecuteAsync($"{Lots}; delete from hsu.pairs where product = 'deleted'");
        await old.RunAsync();
        await old.ExecuteAsync("update hsu.pairs set freight_cost = 61 where product = 'changed'");
        await ArrivedAsync(moved, old, [.. await old.QueryAsync<string>(
            "select schemaname || '.' || tablename from pg_publication_tables")]);
        await logical.UnsubscribeAsync(moved);

        Assert.Equal(3, await new RunRequests(moved.Database).RequestSlotAsync(
            DateTimeOffset.UtcNow, "test", CancellationToken.None));
        Assert.Equal(1, (await moved.RunAsync()).PairsChanged);
        Assert.Equal(4, await moved.AddPairAsync("added"));
    }

    [Fact]
    public async Task A_sequence_that_was_used_and_is_behind_never_gives_the_id_of_a_deleted_pair()
    {
        const string Rewind = "select setval(pg_get_serial_sequence('hsu.pairs', 'pair_id'), @last)";
        var db = await Server.CreateDatabaseAsync();
        await db.AddPortfolioAsync(3);
        await db.ExecuteAsync($"delete from hsu.pairs where pair_id = 2; {Rewind}", new { last = 1 });
        Assert.Equal(4, await db.AddPairAsync("added"));

        await db.ExecuteAsync(Rewind, new { last = 2 });
        var taken = await Assert.ThrowsAsync<PostgresException>(() => db.AddPairAsync("next"));
        string remedy = Fault.Describe(taken).Split("try again: ")[1];
        Assert.Contains(remedy, ManualPage.Text("replication.md"));
        await db.ExecuteAsync(remedy);
        Assert.Equal(5, await db.AddPairAsync("next"));
    }

    [Fact]
    public async Task A_moved_database_can_be_upgraded_though_the_sequence_of_its_journal_is_behind()
    {
        await using var release = await Release.RestoreAsync("format-1.sql");
        await release.Db.ExecuteAsync("alter sequence hsu_internal.migrations_schemaversionsid_seq restart");

        Assert.NotEmpty(await Migrator.MigrateAsync(release.Db.Database, CancellationToken.None));
    }

    private static async Task ArrivedAsync(TestDatabase target, TestDatabase source, params string[] tables)
    {
        string rows =
            string.Join(" union all ", tables.Select(table => $"select t::text from {table} t")) + " order by 1";
        var sent = await source.QueryAsync<string>(rows);
        await Wait.UntilAsync(async () => sent.SequenceEqual(await target.QueryAsync<string>(rows)));
    }
}
