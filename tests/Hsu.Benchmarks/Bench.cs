using System.Data;
using System.Diagnostics;
using Dapper;
using Hsu.Data.PrivateServer;
using Hsu.Testing;
using Npgsql;

namespace Hsu.Benchmarks;

/// <summary>A server with PostgreSQL's default settings, and the stopwatch around whatever is run on it.</summary>
/// <param name="released">The <c>hsu.dll</c> of format 1.</param>
internal sealed class Bench(int pairs, string portfolio, string rival, string released, CancellationToken cancel)
    : IAsyncDisposable
{
    public const int Rounds = 3;

    private const string Work = "work";

    /// <summary>As a user installs it, which a plain build is not: that starts more slowly.</summary>
    private static readonly string Published = Repository.PathOf("artifacts/measured/hsu.dll");

    private readonly HashSet<string> built = [];
    private Cluster? cluster;

    public int Pairs => pairs;

    /// <summary>A real history by month, where one was given.</summary>
    public FileInfo? History { get; set; }

    /// <summary>Whether <c>hsu</c> means the release of format 1, for the next database and what runs on it.</summary>
    public bool UsesRelease
    {
        get => Cli.Program == released;
        set => Cli.Program = value ? released : Published;
    }

    public HsuCli Cli { get; } = new() { Program = Published };

    public async Task StartAsync()
    {
        cluster = new Cluster(Cli.Folder.PathOf("server"), TestServer.BinDirectory);
        await cluster.StartAsync();
    }

    public async Task<string> DescribeAsync() =>
        $"{pairs:N0} pairs, {Environment.ProcessorCount} cores, .NET {Environment.Version}, PostgreSQL " +
        $"{await QueryAsync<string>("show server_version", "postgres")}. Median of {Rounds} (least to most).";

    /// <summary>Replaces the working database with a fresh portfolio that has never been planned.</summary>
    public async Task ResetAsync(int size)
    {
        string template = $"portfolio_{size}{(UsesRelease ? "_released" : "")}";
        if (built.Add(template))
        {
            Console.Error.WriteLine($"Building a portfolio of {size:N0} pairs");
            await QueryAsync<int>($"create database {template}", "postgres");
            await using var migration = Cli.Start("migrate", "--connection", ConnectionTo(template));
            (await migration.EndAsync()).Exits(0);
            await PsqlAsync(template, $"--set=pairs={size}", $"--file={portfolio}", "--command=vacuum analyze");
        }

        await QueryAsync<int>($"drop database if exists {Work} with (force)", "postgres");
        await QueryAsync<int>($"create database {Work} template {template}", "postgres");
        Cli.Environment["ConnectionStrings__Hsu"] = ConnectionTo(Work);
    }

    /// <summary>The first value of a statement, or the default where it gives none.</summary>
    public async Task<T> QueryAsync<T>(string sql, string database = Work)
    {
        await using var connection = new NpgsqlConnection(ConnectionTo(database) + ";Pooling=false");

        // Dapper would take a statement of one word for a procedure.
        return (await connection.ExecuteScalarAsync<T>(
            new CommandDefinition(sql, commandTimeout: 0, commandType: CommandType.Text, cancellationToken: cancel)))!;
    }

    public Task ExecuteAsync(string sql) => QueryAsync<object>(sql);

    /// <summary>Changes one pair in a hundred, spread over the whole table, and other ones each night.</summary>
    public Task ChangeOnePercentAsync(int night) =>
        ExecuteAsync($"update hsu.pairs set freight_cost = freight_cost + 1 where pair_id % 100 = {night % 100}");

    public Task<(double Seconds, double Megabytes)> TimeRunAsync(long changed, params string[] arguments) =>
        TimeHsuAsync("pairs_changed", changed, ["run", .. arguments]);

    /// <summary>Times a whole <c>hsu</c> process, and checks by one count that it did the work.</summary>
    public async Task<(double Seconds, double Megabytes)> TimeHsuAsync(
        string count, long expected, params string[] arguments)
    {
        await ExecuteAsync("checkpoint");
        long started = Stopwatch.GetTimestamp();
        await using var run = Cli.Start([.. arguments, "--format", "json"]);
        var ending = run.EndAsync();
        double peak = await PeakMegabytesAsync(run, ending);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        long actual = (await ending).Json()[0].GetProperty(count).GetInt64();
        return actual == expected
            ? (seconds, peak)
            : throw new InvalidOperationException($"{count} is {actual}, not {expected}.");
    }

    public async Task<double> TimeRivalAsync()
    {
        await ExecuteAsync("drop table if exists rival_plans");
        return await TimePsqlAsync($"--file={rival}");
    }

    public async Task<double> TimePsqlAsync(params string[] arguments)
    {
        await ExecuteAsync("checkpoint");
        long started = Stopwatch.GetTimestamp();
        await PsqlAsync(Work, arguments);
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    /// <summary>The system's own high-water mark of resident memory, read until the work ends.</summary>
    public static async Task<double> PeakMegabytesAsync(ChildProcess child, Task work)
    {
        using var process = Process.GetProcessById(child.Id);
        long peak = 0;
        try
        {
            do
            {
                process.Refresh();
                peak = Math.Max(peak, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
            }
            while (await Task.WhenAny(work, Task.Delay(50)) != work);
        }
        catch (InvalidOperationException)
        {
            // The process has just ended.
        }

        await work;
        return peak / 1e6;
    }

    public async ValueTask DisposeAsync()
    {
        await (cluster?.StopAsync(abruptly: true) ?? Task.CompletedTask);
        Cli.Dispose();
    }

    private string ConnectionTo(string database) =>
        new NpgsqlConnectionStringBuilder(cluster!.ConnectionString) { Database = database }.ConnectionString;

    private async Task PsqlAsync(string database, params string[] arguments)
    {
        var server = new NpgsqlConnectionStringBuilder(cluster!.ConnectionString);
        await using var psql = new ChildProcess(new ProcessStartInfo(
            "psql",
            [
                "--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", "--output=/dev/null", $"--host={server.Host}",
                $"--port={server.Port}", $"--username={server.Username}", $"--dbname={database}", .. arguments,
            ]));
        (await psql.EndAsync()).Exits(0);
    }
}
