using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Migrations;
using Hsu.Data.PrivateServer;
using Hsu.Worker.Configuration;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>One call of a command: its arguments, its settings, and the database for as long as it lasts.</summary>
internal sealed class Invocation(ParseResult parsed, Settings settings) : IAsyncDisposable
{
    private readonly Stack<IAsyncDisposable> held = [];

    public ParseResult Arguments => parsed;

    public Settings Settings => settings;

    public OutputFormat Format => parsed.GetValue(CommonOptions.Format) ?? OutputFormat.Table;

    public PairFilter Filter => new(
        parsed.GetValue(CommonOptions.Product), parsed.GetValue(CommonOptions.Vendor),
        parsed.GetValue(CommonOptions.Buyer));

    /// <summary>The date of <c>--as-of</c>, or today.</summary>
    public DateOnly AsOf => parsed.GetValue(CommonOptions.AsOf) ?? settings.Today(TimeProvider.System);

    /// <summary>The database, with the schema of this build.</summary>
    public async Task<Database> OpenDatabaseAsync(CancellationToken cancel)
    {
        var database = await ConnectAsync(cancel);
        await Migrator.PrepareAsync(database, settings.AutoMigrate, cancel);
        return database;
    }

    /// <summary>The configured database, or else the private one. Its schema is not looked at.</summary>
    public async Task<Database> ConnectAsync(CancellationToken cancel) => settings.Connection is { } connection
        ? Hold(new Database(connection))
        : await ConnectPrivatelyAsync(settings.DataDirectory, cancel);

    /// <summary>Starts, or joins, the private server that keeps its data in this folder.</summary>
    public async Task<Database> ConnectPrivatelyAsync(string directory, CancellationToken cancel)
    {
        if (OperatingSystem.IsWindows())
        {
            throw new UsageException(
                "The private PostgreSQL needs Linux or macOS. Set ConnectionStrings:Hsu to a server of your own.");
        }

        var lease = Hold(await ServerLease.TakeAsync(directory, settings.PostgresBinDirectory, cancel));
        Notice.Write($"Using the private PostgreSQL in {Path.GetFullPath(directory)}.");
        return Hold(new Database(lease.ConnectionString));
    }

    /// <summary>Writes rows to standard output in the format of <c>--format</c>, or why there are none.</summary>
    public async Task PrintAsync(RowSet rows, CancellationToken cancel)
    {
        bool any = false;
        rows = rows with { Values = rows.Values.Where(_ => any = true) };
        await StandardOutput.WriteAsync(output => WriteAsync(rows, output, cancel), cancel);
        if (!any && rows.WhyEmpty is { } why)
        {
            Notice.Write(await why(cancel));
        }
    }

    /// <summary>Writes rows in the format of <c>--format</c>.</summary>
    public Task WriteAsync(RowSet rows, Stream output, CancellationToken cancel) => Format switch
    {
        OutputFormat.Csv => CsvExport.WriteAsync(rows, output, cancel),
        OutputFormat.Json => JsonExport.WriteAsync(rows, output, cancel),
        _ => TextTable.WriteAsync(rows, output, cancel),
    };

    public async ValueTask DisposeAsync()
    {
        while (held.TryPop(out var last))
        {
            await last.DisposeAsync();
        }
    }

    private T Hold<T>(T resource)
        where T : IAsyncDisposable
    {
        held.Push(resource);
        return resource;
    }
}
