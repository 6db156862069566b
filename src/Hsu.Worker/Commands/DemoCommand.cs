using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Migrations;
using Hsu.Data.Publishing;
using Hsu.Data.Results;
using Hsu.Worker.Demo;
using Hsu.Worker.Hosting;
using Hsu.Worker.Lists;
using Hsu.Worker.Runs;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>Loads the samples where the next commands will find them, but never among a user's own pairs.</summary>
internal static class DemoCommand
{
    private const int ShownRows = 6;

    private const string Introduction = """
        The demo plans the paper's example, and a maker of trailer axles with two plants and six vendors.
        That company is invented, with its two years of usage, its lots, its stock and its open orders.
        """;

    private const string NextSteps = """
        Try next:
          hsu explain paper-example vendor buyer
          hsu what-if paper-example vendor buyer --vary freight_cost=5,25,100
          hsu explain gasket        a plan from two years of usage, with its safety stock and its trucks
          hsu replay                the last half-year under today's settings, and under these plans
          hsu demo --serve          the same in a browser, where you can edit too
          hsu demo --retire         take the samples out of the plans
          hsu import pairs FILE     load your own
        """;

    private static readonly Option<bool> Serve =
        new("--serve") { Description = "Then serve the pages on the samples." };

    private static readonly Option<bool> Retire = new("--retire")
    {
        Description = "Retire the sample pairs in the private database, so that they count in no total.",
    };

    public static Command Create() =>
        new HsuCommand("demo", "Plan an invented company in a private database, never in a configured one.", RunAsync)
        {
            Serve, ServeCommand.Urls, Retire, CommonOptions.Format,
        };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        string directory = call.Settings.DataDirectory;
        var database = await OpenAsync(call, directory, cancel);
        var samples = new PairSet(database, Samples.Pairs);
        if (call.Arguments.GetValue(Retire))
        {
            await samples.SetActiveAsync(false, cancel);
            await RunCommand.PrintAsync(call, await PlanAsync(call, database, cancel), cancel);
            return;
        }

        if (await samples.HasOthersAsync(cancel))
        {
            Notice.Write("It holds data of your own, so the samples get a database to themselves.");
            database = await OpenAsync(call, directory = Path.Combine(directory, "demo"), cancel);
        }

        await Samples.LoadAsync(database, call.AsOf, cancel);
        await ShowAsync(call, new Listing(database), await PlanAsync(call, database, cancel), cancel);
        if (call.Arguments.GetValue(Serve))
        {
            await WorkerHost.RunAsync(
                database, call.Settings.ForDemo(), call.Arguments.GetValue(ServeCommand.Urls), cancel);
        }
        else if (call.Format == OutputFormat.Table)
        {
            Console.WriteLine($"\n{NextSteps}");
            if (call.Settings.Connection is not null || directory != call.Settings.DataDirectory)
            {
                Console.WriteLine(
                    "Other commands use your own database. To point them at the samples, add " +
                    $"--ConnectionStrings:Hsu= --Hsu:DataDirectory=\"{directory}\"");
            }
        }
    }

    private static async Task<Database> OpenAsync(Invocation call, string directory, CancellationToken cancel)
    {
        var database = await call.ConnectPrivatelyAsync(directory, cancel);
        await Migrator.MigrateAsync(database, cancel);
        return database;
    }

    /// <summary>Forced, since a configured guard would hold a run that retires the samples.</summary>
    private static Task<RunSummary> PlanAsync(Invocation call, Database database, CancellationToken cancel) =>
        new ManualRun(database, call.Settings) { IsForced = true }.RunAsync(PairFilter.All, call.AsOf, cancel);

    private static async Task ShowAsync(Invocation call, Listing listing, RunSummary summary, CancellationToken cancel)
    {
        if (call.Format != OutputFormat.Table)
        {
            await call.PrintAsync(ResultLists.Plans.ToPrint(Rows(ResultLists.Plans)), cancel);
            return;
        }

        Console.WriteLine($"{Introduction}\n");
        await RunCommand.PrintAsync(call, summary, cancel);
        await PrintAsync("What will run short, or is overdue", ResultLists.Alerts);
        await PrintAsync("The next orders, from this morning's count", ResultLists.Orders);
        await PrintAsync("The first plans, with costs and savings per year", ResultLists.Plans);
        await PrintAsync("Pairs that cannot be planned", ResultLists.Exceptions);

        var paper = await JsonExport.Objects(listing.Plans(Samples.PaperExample)).SingleAsync(cancel);
        Console.WriteLine(
            $"\nThe paper's example: {paper["deliveries"]} deliveries of {paper["delivery_qty"]:N0}, total cost " +
            $"{paper["total_cost"]:N2}, savings {paper["savings"]:N2}.");

        Task PrintAsync(string heading, ResultList list)
        {
            Console.WriteLine($"\n{heading} (\"hsu {list.Name}\" lists all):");
            return call.PrintAsync(list.ToPrint(Rows(list).Take(ShownRows)), cancel);
        }

        IAsyncEnumerable<object?[]> Rows(ResultList list) => listing.Rows(list.View, new PairSearch()).Values;
    }
}
