using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Migrations;
using Hsu.Worker.Scheduling;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class MigrateCommand
{
    public static Command Create() =>
        new HsuCommand("migrate", "Create or upgrade the schema.", RunAsync) { CommonOptions.Format };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var database = await call.ConnectAsync(cancel);
        var applied = await Migrator.MigrateAsync(database, cancel);
        await Scheduler.ProvisionAsync(database, cancel);
        if (call.Format == OutputFormat.Table)
        {
            Console.WriteLine(
                string.Concat(applied.Select(name => $"Applied {name}.\n")) + "The schema is up to date.");
        }
        else
        {
            await call.PrintAsync(
                new RowSet(["migration"], applied.Select(name => new object?[] { name }).ToAsyncEnumerable()), cancel);
        }
    }
}
