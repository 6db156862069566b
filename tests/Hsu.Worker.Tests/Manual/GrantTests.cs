using Dapper;
using Npgsql;

namespace Hsu.Worker.Tests.Manual;

public sealed class GrantTests : DatabaseTest
{
    private const string Writer = "hsu_writer";
    private const string Reader = "hsu_reader";
    private const string Operator = "hsu_operator";
    private const string Planner = "hsu_planner";
    private const string Approver = "hsu_approver";

    private static readonly string[] Roles = [Writer, Reader, Operator, Planner, Approver];

    /// <summary>Each statement, and the roles that may run it.</summary>
    private static readonly (string Sql, string[] Roles)[] Rights =
    [
        ("insert into hsu.pairs (product, vendor, buyer) values ('p', 'v', 'b') " +
            "on conflict (product, vendor, buyer) do update set active = true", [Writer]),
        ("update hsu.pairs set active = false where product = 'p'", [Writer]),
        ("insert into hsu.inspections values (1, 'lot', current_date, 10, 1)", [Writer]),
        ("select * from hsu.pairs", [Writer, Planner]),
        ("insert into hsu.defaults (input, value) values ('pack_size', 1); update hsu.defaults set value = 2; " +
            "delete from hsu.defaults", [Writer]),
        ("insert into hsu.stock (pair_id, on_hand) values (1, 5) on conflict (pair_id) do update set on_hand = 5; " +
            "delete from hsu.stock", [Writer]),
        ("insert into hsu.pins (pair_id, deliveries) values (1, 2); update hsu.pins set deliveries = 3; " +
            "delete from hsu.pins", [Planner]),
        ("insert into hsu.usage (product, buyer, used_on, qty) values ('p', 'b', current_date, 1); " +
            "update hsu.usage set qty = 2; delete from hsu.usage", [Writer]),
        ("insert into hsu.own_forecasts values ('p', 'b', '2026-01-01', 1); update hsu.own_forecasts set qty = 2; " +
            "delete from hsu.own_forecasts", [Writer, Planner]),
        ("insert into hsu.open_orders values (1, 'PO 1', current_date, 5); update hsu.open_orders set open_qty = 2; " +
            "delete from hsu.open_orders", [Writer]),
        ("insert into hsu.lanes (vendor) values ('v'); update hsu.lanes set every_weeks = 2; delete from hsu.lanes",
            [Writer]),
        ("insert into hsu.closed_days (closed_from, closed_to) values (current_date, current_date); " +
            "delete from hsu.closed_days", [Writer]),
        ("table hsu.forecasts; table hsu.delivery_schedule; table hsu.supply_alerts; table hsu.trucks", [Reader]),
        ("table hsu.lane_plans; table hsu.stock_values; table hsu.loads; table hsu.pair_events", [Reader]),
        ("table hsu.pair_inputs; table hsu.input_history; table hsu.plan_changes", [Reader]),
        ("table hsu.plan_warnings; table hsu.order_proposals; table hsu.quality_costs", [Reader]),
        ("select * from hsu.current_plans, hsu.plan_history, hsu.plan_exceptions", [Reader]),
        ("select * from hsu.savings_by_vendor, hsu.savings_trend", [Reader]),
        (string.Concat(ManualPage.Sql("dashboards.md")), [Reader]),
        ("select * from hsu.runs", [Reader, Operator, Approver]),
        ("select hsu.request_run(product => 'planned')", [Operator, Approver]),
        ("select hsu.force_run()", [Approver]),
        ("delete from hsu_internal.input_log", []),
        ("delete from hsu.pairs", []),
        ("delete from hsu.inspections", []),
        ("update hsu.runs set status = 'failed'", []),
        ("select * from hsu_internal.plans", []),
        ("delete from hsu_internal.migrations", []),
        ("select hsu_internal.queue_run('http', 'x', null, null, null)", []),
        ("select * from hsu_quartz.qrtz_triggers", []),
        ("create table hsu.mine ()", []),
    ];

    private static readonly (string Table, string Rows)[] Files =
    [
        ("usage", "product,buyer,used_on,qty\nplanned,buyer,2026-01-05,40\n"),
        ("own-forecasts", "product,buyer,month,qty\nplanned,buyer,2026-01-01,900\n"),
        ("stock", "product,buyer,on_hand\nplanned,buyer,70\n"),
        ("open-orders", "product,vendor,buyer,order_ref,due_on,open_qty\nplanned,vendor,buyer,PO 1,2026-01-09,50\n"),
        ("lanes", "vendor,weekdays\nvendor,Tue\n"),
        ("closed-days", "buyer,closed_from,closed_to\nbuyer,2026-08-03,2026-08-14\n"),
    ];

    private static readonly string[] Lists =
        ["changes", "orders", "forecasts", "deliveries", "alerts", "lanes", "trucks", "stock-values", "loads"];

    [Fact]
    public async Task Each_role_can_do_its_job_and_no_more()
    {
        (await Cli.RunAsync("migrate")).Exits(0);
        await Db.Server.AdministerAsync(string.Concat(ManualPage.Sql("operations.md")), Db.Name);
        await Db.AddPairAsync("planned");
        await Db.RunAsync();

        foreach (string role in Roles)
        {
            await Db.Server.AdministerAsync(
                $"create role a_{role} login password '{Db.Server.Password}' in role {role}");
            foreach (var (sql, roles) in Rights)
            {
                Assert.True(roles.Contains(role) == await MayAsync(role, sql), $"{role}: {sql}");
            }
        }

        Assert.Empty(await Db.QueryAsync<string>(
            """
            select relname::text from pg_class
            where relnamespace = 'hsu'::regnamespace and relkind in ('r', 'v') and not case relkind
                when 'v' then has_table_privilege('hsu_reader', oid, 'select')
                else has_table_privilege('hsu_writer', oid, 'insert')
                     or has_table_privilege('hsu_planner', oid, 'insert')
                end
            """));

        (await RunAsAsync(Writer, "import", "pairs", Repository.PathOf("samples/pairs-template.csv"))).Exits(0);
        (await RunAsAsync(Writer, "import", "inspections", Repository.PathOf("samples/inspections-template.csv")))
            .Exits(0);
        string pins = Cli.Folder.Write("pins.csv", "product,vendor,buyer,deliveries\nplanned,vendor,buyer,2\n");
        (await RunAsAsync(Planner, "import", "pins", pins)).Exits(0);
        (await RunAsAsync(Writer, "export", "pairs")).Exits(0);
        foreach (var (table, rows) in Files)
        {
            (await RunAsAsync(Writer, "import", table, Cli.Folder.Write($"{table}.csv", rows))).Exits(0);
            (await RunAsAsync(Writer, "export", table)).Exits(0);
        }

        foreach (string list in Lists)
        {
            (await RunAsAsync(Reader, list)).Exits(0);
        }

        (await RunAsAsync(Operator, "runs")).Exits(0);
        (await RunAsAsync(Reader, "run")).Exits(1);
        Assert.Equal(
            [$"a_{Operator}", $"a_{Approver}"],
            await Db.QueryAsync<string>("select requested_by from hsu.runs where trigger = 'sql' order by is_forced"));
        Assert.False(await Db.SingleAsync<bool>("select rolsuper from pg_roles where rolname = current_user"));
    }

    private Task<Outcome> RunAsAsync(string role, params string[] arguments) =>
        Cli.RunAsync([.. arguments, "--connection", Db.Server.ConnectionTo(Db.Name, $"a_{role}")]);

    private async Task<bool> MayAsync(string role, string sql)
    {
        await using var connection = new NpgsqlConnection(Db.Server.ConnectionTo(Db.Name, $"a_{role}"));
        try
        {
            await connection.ExecuteAsync(sql);
            return true;
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            return false;
        }
    }
}
