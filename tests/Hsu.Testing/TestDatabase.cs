using Dapper;
using Hsu.Data;
using Hsu.Planning;

namespace Hsu.Testing;

/// <summary>One test's own database, cloned from a migrated template.</summary>
public sealed class TestDatabase(TestServer server, string name) : IAsyncDisposable
{
    public TestServer Server => server;

    public string Name => name;

    public string ConnectionString => server.ConnectionTo(name);

    /// <param name="hosts">In place of this server's address and port.</param>
    public string Url(string query = "", string? hosts = null) =>
        $"postgres://{TestServer.Owner}:{server.Password}@{hosts ?? $"{server.Address}:{server.Port}"}/{name}?{query}";

    public Database Database { get; } = new(server.ConnectionTo(name));

    /// <summary>A new database on the shared server.</summary>
    public static async Task<TestDatabase> CreateAsync(bool migrated = true) =>
        await (await TestServer.Shared).CreateDatabaseAsync(migrated);

    /// <summary>Replaces all that it holds by a set-up that is made only once, however many tests want it.</summary>
    /// <param name="setUp">Names the set-up, in lower case.</param>
    public async Task BecomeAsync(string setUp, Func<TestDatabase, Task> make)
    {
        string template = await server.TemplateAsync(setUp, make);
        Database.Source.Clear();
        await server.AdministerAsync($"drop database {name} with (force)");
        await server.CopyAsync(template, name);
    }

    public async Task<int> ExecuteAsync(string sql, object? parameters = null)
    {
        await using var connection = await Database.OpenAsync();
        return await connection.ExecuteAsync(sql, parameters);
    }

    public async Task<List<T>> QueryAsync<T>(string sql, object? parameters = null)
    {
        await using var connection = await Database.OpenAsync();
        return [.. await connection.QueryAsync<T>(sql, parameters)];
    }

    /// <summary>The one row of a query.</summary>
    public async Task<T> SingleAsync<T>(string sql, object? parameters = null) =>
        (await QueryAsync<T>(sql, parameters)).Single();

    /// <summary>Waits until a query gives true.</summary>
    public Task UntilAsync(string sql, object? parameters = null) =>
        Wait.UntilAsync(async () => (await QueryAsync<bool?>(sql, parameters)).FirstOrDefault() == true, sql);

    /// <summary>Inserts a pair, by default the paper's example, and returns its id.</summary>
    public Task<long> AddPairAsync(
        string product, PairInputs? inputs = null, string vendor = "vendor", string buyer = "buyer",
        string currency = "USD")
    {
        var values = new DynamicParameters(new { product, vendor, buyer, currency });
        foreach (var column in InputColumn.All)
        {
            values.Add(column.Name, (inputs ?? Paper.Example)[column], System.Data.DbType.Double);
        }

        string[] names = ["product", "vendor", "buyer", "currency", .. InputColumn.All.Select(column => column.Name)];
        return SingleAsync<long>(
            $"insert into hsu.pairs ({string.Join(", ", names)}) " +
            $"values (@{string.Join(", @", names)}) returning pair_id",
            values);
    }

    /// <summary>Inserts the benchmark's portfolio, with this many pairs.</summary>
    public Task AddPortfolioAsync(int pairs) => ExecuteAsync(
        File.ReadAllText(Repository.PathOf("tests/Hsu.Benchmarks/portfolio.sql")).Replace(":pairs", $"{pairs}")
        + "analyze hsu.pairs");

    public async ValueTask DisposeAsync()
    {
        await Database.DisposeAsync();
        await server.AdministerAsync($"drop database {name} with (force)");
    }
}
