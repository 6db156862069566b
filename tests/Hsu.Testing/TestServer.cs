using Dapper;
using Docker.DotNet.Models;
using Hsu.Data;
using Hsu.Data.Migrations;
using Hsu.Data.PrivateServer;
using Npgsql;
using Testcontainers.PostgreSql;

namespace Hsu.Testing;

/// <summary>
/// A real PostgreSQL on a loopback port. <c>HSU_TEST_POSTGRES</c> chooses <c>docker</c> or <c>private</c>; unset, it
/// is Docker where that is configured. Testcontainers is not asked, since asking already contacts its endpoints.
/// </summary>
public sealed class TestServer : IAsyncDisposable
{
    /// <summary>Owns every test database, and is no superuser.</summary>
    public const string Owner = "hsu_owner";

    private const string Superuser = "hsu";
    private const string Template = "migrated";

    private static readonly Lazy<Task<TestServer>> Lazily = new(StartAsync);

    private readonly PostgreSqlContainer? container;
    private readonly TempFolder? folder;
    private readonly Cluster? cluster;

    private TestServer()
    {
        if (UsesDocker())
        {
            string image = Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES_IMAGE") ?? "postgres:18";
            container = new PostgreSqlBuilder(image)
                .WithUsername(Superuser)
                .WithPassword(Password)
                .WithCommand("-c", "max_connections=300")
                .WithPortBinding(Port, PostgreSqlBuilder.PostgreSqlPort)
                .WithCreateParameterModifier(OnLoopback)
                .Build();
        }
        else
        {
            folder = new TempFolder();
            cluster = new Cluster(folder.PathOf("server"), BinDirectory);
        }
    }

    /// <summary>The programs of the PostgreSQL version to test with. Null takes the newest that is installed.</summary>
    public static string? BinDirectory => Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES_BIN");

    /// <summary>The server that the tests of this process share.</summary>
    public static Task<TestServer> Shared => Lazily.Value;

    public int Port { get; } = Loopback.FreePort();

    /// <summary>The password of every role on this server.</summary>
    public string Password { get; } = $"secret{Guid.NewGuid():N}";

    /// <summary>Starts a server of the caller's own, for a test that stops it.</summary>
    public static async Task<TestServer> StartAsync()
    {
        var server = new TestServer();
        await server.ResumeAsync();
        if (server.cluster is not null)
        {
            await using var socket = new NpgsqlConnection(server.cluster.ConnectionString + ";Pooling=false");
            await socket.ExecuteAsync($"alter role {Superuser} password '{server.Password}'");
        }

        await server.AdministerAsync($"create role {Owner} login password '{server.Password}'");
        await server.AdministerAsync($"create database {Template} owner {Owner}");
        await using var template = new Database(server.ConnectionTo(Template) + ";Pooling=false");
        await Migrator.MigrateAsync(template, CancellationToken.None);
        return server;
    }

    public string ConnectionTo(string database, string role = Owner) =>
        $"Host=127.0.0.1;Port={Port};Database={database};Username={role};Password={Password}";

    /// <param name="migrated">False gives a database with no schema yet.</param>
    public async Task<TestDatabase> CreateDatabaseAsync(bool migrated = true)
    {
        string name = $"test_{Guid.NewGuid():N}";
        await AdministerAsync($"create database {name} owner {Owner} template {(migrated ? Template : "template0")}");
        return new TestDatabase(this, name);
    }

    /// <summary>Runs SQL as the superuser.</summary>
    public async Task AdministerAsync(string sql, string database = "postgres")
    {
        await using var connection = new NpgsqlConnection(ConnectionTo(database, Superuser) + ";Pooling=false");
        await connection.ExecuteAsync(sql, commandTimeout: 0);
    }

    /// <summary>Stops the server. The private one stops as in a crash.</summary>
    public Task StopAsync() => container?.StopAsync() ?? cluster!.StopAsync(abruptly: true);

    /// <summary>Starts the server again, on the same port.</summary>
    public Task ResumeAsync() => container?.StartAsync()
        ?? cluster!.StartAsync("listen_addresses=127.0.0.1", $"port={Port}", "fsync=off", "max_connections=300");

    public async ValueTask DisposeAsync()
    {
        await (container?.DisposeAsync().AsTask() ?? StopAsync());
        folder?.Dispose();
    }

    private static bool UsesDocker() => Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES") switch
    {
        "docker" => true,
        "private" => false,
        null or "" => Environment.GetEnvironmentVariable("DOCKER_HOST") is not null
            || File.Exists("/var/run/docker.sock"),
        var other => throw new InvalidOperationException($"HSU_TEST_POSTGRES is \"{other}\"; use docker or private."),
    };

    private static void OnLoopback(CreateContainerParameters parameters)
    {
        foreach (var binding in parameters.HostConfig?.PortBindings?.Values.SelectMany(bindings => bindings) ?? [])
        {
            binding.HostIP = "127.0.0.1";
        }
    }

    /// <summary>The assembly fixture that stops the shared server, if any test started it.</summary>
    public sealed class Teardown : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            if (Lazily.IsValueCreated)
            {
                await (await Shared).DisposeAsync();
            }
        }
    }
}
