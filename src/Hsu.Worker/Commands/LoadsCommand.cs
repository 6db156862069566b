using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Loads;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class LoadsCommand
{
    private const int RecentLoads = 20;

    private static readonly Option<int?> Limit = new("--limit")
    {
        Description = $"The most loads to show. Default: {RecentLoads} in a table, and all of them otherwise.",
    };

    public static Command Create() =>
        new HsuCommand("loads", "Show the imports that stored something, newest first.", RunAsync)
        {
            Limit, CommonOptions.Format,
        };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        int? most = call.Arguments.GetValue(Limit) ?? (call.Format == OutputFormat.Table ? RecentLoads : null);
        if (most < 1)
        {
            throw new UsageException($"--limit is {most}, and it must be 1 or more.");
        }

        var loads = new LoadHistory(await call.OpenDatabaseAsync(cancel)).Rows(most) with
        {
            WhyEmpty = _ => Task.FromResult("There is no load yet. Each \"hsu import\" that stores something is one."),
        };
        await call.PrintAsync(loads, cancel);
    }
}
