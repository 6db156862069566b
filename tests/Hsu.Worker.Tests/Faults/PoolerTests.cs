using System.Diagnostics;

namespace Hsu.Worker.Tests.Faults;

public sealed class PoolerTests
{
    [Fact]
    public async Task Everything_works_through_PgBouncer_in_transaction_mode()
    {
        await using var db = await TestDatabase.CreateAsync(migrated: false);
        using var cli = new HsuCli(db);
        int port = Loopback.FreePort();
        await using var pooler = await StartPoolerAsync(db, cli.Folder, port);
        cli.Environment["ConnectionStrings__Hsu"] =
            $"postgres://{TestServer.Owner}:{db.Server.Password}@127.0.0.1:{port}/pooled";
        Assert.All(await Task.WhenAll(cli.RunAsync("migrate"), cli.RunAsync("migrate")), outcome => outcome.Exits(0));
        await using var scene = await Scene.SetAsync(db, inPlace: true);

        await using (var gate = await Gate.CloseAsync(db, Gate.Halfway))
        {
            await using var killed = cli.Start("run");
            await gate.ReachedAsync();
            await killed.KillAsync();
        }

        await using var worker = await cli.ServeAsync("--Hsu:Schedule:Cron=0/2 * * * * ?");
        await db.ExecuteAsync("select hsu.request_run()");
        Assert.All(
            await Task.WhenAll(cli.RunAsync("run"), cli.RunAsync("run", "--buyer", "Site 1", "--vendor", "none")),
            (outcome, position) => outcome.Exits(position == 0 ? 0 : 2));
        await db.UntilAsync("select count(distinct trigger) = 3 from hsu.runs where status = 'succeeded'");

        await scene.AssertWholeAsync();
        Assert.Equal([2], await db.QueryAsync<int>("select run_id from hsu.runs where status = 'failed'"));
    }

    /// <summary>The harshest set-up: each transaction gets another server connection, wiped clean.</summary>
    private static async Task<ChildProcess> StartPoolerAsync(TestDatabase db, TempFolder folder, int port)
    {
        string settings = folder.Write("pgbouncer.ini", $"""
            [databases]
            pooled = host={db.Server.Address} port={db.Server.Port} dbname={db.Name}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = {folder.Write("users.txt", $"\"{TestServer.Owner}\" \"{db.Server.Password}\"\n")}
            pool_mode = transaction
            default_pool_size = 5
            server_round_robin = 1
            server_reset_query_always = 1
            """);
        var pooler = new ChildProcess(new ProcessStartInfo(
            File.Exists("/usr/sbin/pgbouncer") ? "/usr/sbin/pgbouncer" : "pgbouncer",
            Environment.IsPrivilegedProcess ? ["--user=nobody", settings] : [settings]));
        await pooler.SaysAsync("process up");
        return pooler;
    }
}
