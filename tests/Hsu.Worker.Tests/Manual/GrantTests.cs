using Dapper;
using Npgsql;

namespace Hsu.Worker.Tests.Manual;

public sealed class GrantTests : DatabaseTest
{
    private const string Writer = "hsu_writer";
    private const string Reader = "hsu_reader";
    private const string Operator = "hsu_operator";

    /// <summary>Each statement, and the roles that may run it.</summary>
    private static readonly (string Sql, string[] Roles)[] Rights =
    [
        ("insert into hsu.pairs (product, vendor, buyer) values ('p', 'v', 'b') " +
            "on conflict (product, vendor, buyer) do update set active = true", [Writer]),
        ("update hsu.pairs set active = false where product = 'p'", [Writer]),
        ("insert into hsu.inspections values (1, 'lot', current_date, 10, 1)", [Writer]),
        ("select * from hsu.pairs", [Writer]),
        ("select * from hsu.current_plans, hsu.plan_history, hsu.plan_exceptions", [Reader]),
        ("select * from hsu.savings_by_vendor, hsu.savings_trend", [Reader]),
        (string.Concat(ManualPage.Sql("dashboards.md")), [Reader]),
        ("select * from hsu.runs", [Reader, Operator]),
        ("select hsu.request_run(product => 'planned')", [Operator]),
        ("delete from hsu.pairs", []),
        ("delete from hsu.inspections", []),
        ("update hsu.runs set status = 'failed'", []),
        ("select * from hsu_internal.plans", []),
        ("delete from hsu_internal.migrations", []),
        ("select hsu_internal.queue_run('http', 'x', null, null, null)", []),
        ("select * from hsu_quartz.qrtz_triggers", []),
        ("create table hsu.mine ()", []),
    ];

    [Fact]
    public async Task Each_role_can_do_its_job_and_no_more()
    {
        (await Cli.RunAsync("migrate")).Exits(0);
        await Db.Server.AdministerAsync(Assert.Single(ManualPage.Sql("operations.md")), Db.Name);
        await Db.AddPairAsync("planned");
        await Db.RunAsync();

        foreach (string role in (string[])[Writer, Reader, Operator])
        {
            await Db.Server.AdministerAsync(
                $"create role a_{role} login password '{Db.Server.Password}' in role {role}");
            foreach (var (sql, roles) in Rights)
            {
                Assert.True(roles.Contains(role) == await MayAsync(role, sql), $"{role}: {sql}");
            }
        }

        (await RunAsAsync(Writer, "import", "pairs", Repository.PathOf("samples/pairs-template.csv"))).Exits(0);
        (await RunAsAsync(Writer, "import", "inspections", Repository.PathOf("samples/inspections-template.csv")))
            .Exits(0);
        (await RunAsAsync(Reader, "plans")).Exits(0);
        (await RunAsAsync(Operator, "runs")).Exits(0);
        (await RunAsAsync(Reader, "run")).Exits(1);
        Assert.Equal(
            $"a_{Operator}", await Db.SingleAsync<string>("select requested_by from hsu.runs where trigger = 'sql'"));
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
