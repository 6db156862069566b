using System.Collections.Concurrent;
using Dapper;
using Hsu.Data;
using Hsu.Data.Migrations;
using Npgsql;

namespace Hsu.Testing;

/// <summary>A real PostgreSQL on a loopback port.</summary>
public sealed class TestServer : IAsyncDisposable
{
    /// <summary>Owns every test database, and is no superuser.</summary>
    public const string Owner = "hsu_owner";

    public const string Superuser = ServerHost.Superuser;

    private const string Template = "migrated";

    private static readonly string Secret = $"secret{Guid.NewGuid():N}";

    private static readonly Lazy<Task<TestServer>> Lazily = new(() => StartAsync());

    /// <summary>A stopped private server, of which the others are copies.</summary>
    private static readonly Lazy<Task<TestServer>> Original = new(async () =>
    {
        var server = await new TestServer([], BinDirectory).CreateAsync();
        await server.StopAsync(cleanly: true);
        return server;
    });

    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> templates = new();
    private readonly ServerHost host;

    private TestServer(string[] settings, string? binDirectory)
    {
        // The tests' tables are small and not analysed, so PostgreSQL would spend longer compiling than answering.
        settings = ["max_connections=300", "jit=off", .. settings];
        host = ServerHost.UsesDocker
            ? new DockerHost(Port, Password, settings)
            : new PrivateHost(Port, Password, settings, binDirectory);
    }

    /// <summary>The programs of the PostgreSQL version to test with. Null takes the newest that is installed.</summary>
    public static string? BinDirectory => Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES_BIN");

    /// <summary>The server that the tests of this process share.</summary>
    public static Task<TestServer> Shared => Lazily.Value;

    public string Address => host.Address;

    public int Port { get; } = Loopback.FreePort();

    /// <summary>The password of every role on this server.</summary>
    public string Password { get; } = Secret;

    /// <summary>Starts a server of the caller's own, for a test that stops it or changes how it is set up.</summary>
    /// <param name="settings">Each as <c>name=value</c>.</param>
    public static async Task<TestServer> StartAsync(params string[] settings)
    {
        var server = new TestServer(settings, BinDirectory);
        if (server.host is not PrivateHost copy)
        {
            return await server.CreateAsync();
        }

        await copy.CopyAsync((PrivateHost)(await Original.Value).host);
        await copy.StartAsync();
        return server;
    }

    /// <summary>
    /// Starts a server that has pg_dump beside it. Where the version to test with came without its client programs,
    /// that is the newest installed one.
    /// </summary>
    public static Task<TestServer> StartWithClientsAsync() =>
        BinDirectory is null || File.Exists(Path.Combine(BinDirectory, "pg_dump"))
            ? StartAsync()
            : new TestServer([], binDirectory: null).CreateAsync();

    public string ConnectionTo(string database, string role = Owner) =>
        $"Host={Address};Port={Port};Database={database};Username={role};Password={Password}";

    /// <summary>How the server and the programs beside it connect as the superuser, in libpq's words.</summary>
    public string InnerConnectionTo(string database) =>
        $"host=127.0.0.1 port={host.InnerPort} dbname={database} user={Superuser} password={Password}";

    /// <param name="migrated">False gives a database with no schema yet.</param>
    public async Task<TestDatabase> CreateDatabaseAsync(bool migrated = true, string? name = null)
    {
        name ??= $"test_{Guid.NewGuid():N}";
        await CopyAsync(migrated ? Template : "template0", name);
        return new TestDatabase(this, name);
    }

    /// <summary>Runs SQL as the superuser.</summary>
    public async Task AdministerAsync(string sql, string database = "postgres")
    {
        await using var connection = new NpgsqlConnection(ConnectionTo(database, Superuser) + ";Pooling=false");
        await connection.ExecuteAsync(sql, commandTimeout: 0);
    }

    /// <summary>Writes a file into the server's data folder, for its eyes only.</summary>
    public Task WriteFileAsync(string name, string text) =>
        AdministerAsync($"copy (select string_to_table($${text}$$, E'\\n')) to program 'cat > {name}'");

    /// <summary>Runs one of PostgreSQL's programs beside the server, in a scratch folder, to its success.</summary>
    public async Task RunAsync(string program, params string[] arguments) =>
        (await host.RunAsync(program, arguments)).Exits(0);

    /// <summary>Stops the server. The private one stops as in a crash, unless told otherwise.</summary>
    public Task StopAsync(bool cleanly = false) => host.StopAsync(cleanly);

    /// <summary>Starts the server again, on the same port.</summary>
    public Task ResumeAsync() => host.StartAsync();

    public ValueTask DisposeAsync() => host.DisposeAsync();

    /// <summary>The name of a database that is filled when first asked for, and after that only copied.</summary>
    internal Task<string> TemplateAsync(string name, Func<TestDatabase, Task> fill) =>
        templates.GetOrAdd(name, _ => new(async () =>
        {
            var template = await CreateDatabaseAsync(name: name);
            await fill(template);
            await template.Database.DisposeAsync();
            return name;
        })).Value;

    /// <summary>Without fsync, copying the files costs half of what the default does.</summary>
    internal Task CopyAsync(string template, string name) =>
        AdministerAsync($"create database {name} owner {Owner} template {template} strategy file_copy");

    private async Task<TestServer> CreateAsync()
    {
        await host.StartAsync();
        await AdministerAsync($"create role {Owner} login password '{Password}'");
        await AdministerAsync($"create database {Template} owner {Owner}");
        await using var template = new Database(ConnectionTo(Template) + ";Pooling=false");
        await Migrator.MigrateAsync(template, CancellationToken.None);
        return this;
    }

    /// <summary>The assembly fixture that removes the servers that tests have shared.</summary>
    public sealed class Teardown : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            foreach (var server in new[] { Lazily, Original }.Where(server => server.IsValueCreated))
            {
                await (await server.Value).DisposeAsync();
            }
        }
    }
}
