using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Data.Solving;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class SolveCommand
{
    /// <summary>Savings against today's practice lead where that is known, and otherwise the cautious ones.</summary>
    private static readonly string[] Brief =
    [
        "product", "vendor", "buyer", "deliveries", "delivery_qty", "total_cost", "savings_vs_current",
        "savings_vs_batching_vendor", "savings", "currency", "code", "message",
    ];

    private static readonly Option<string> DefaultsFile = new("--defaults")
    {
        Description = "A file of defaults, as for \"hsu import defaults\", that fills the pairs' empty numbers.",
        HelpName = "FILE",
    };

    public static Command Create()
    {
        var command = InputFile.Command("solve", "Plan a file of pairs, with no database.", InputTables.Pairs, RunAsync);
        Array.ForEach<Option>([DefaultsFile, ImportCommand.AddPairs], command.Add);
        return command;
    }

    private static async Task RunAsync(Invocation call, TableFile file, CancellationToken cancel)
    {
        var (defaults, remarks) = await ReadDefaultsAsync(call, cancel);
        FilePlans plans;
        using (var progress = new Progress("rows read"))
        {
            plans = new FilePlans(file, defaults, progress.Report, cancel);
        }

        var rows = plans.Rows(cancel).ToAsyncEnumerable();
        await call.PrintAsync(
            new RowSet(FilePlans.Names, rows, Brief)
            {
                Optional = plans.Failed == 0 ? ["savings_vs_current", "code", "message"] : ["savings_vs_current"],
                WhyEmpty = _ => Task.FromResult($"{file.Name} has no active pair to plan."),
            },
            cancel);
        if (plans.Failed > 0)
        {
            Notice.Write(
                $"{Figure.Count(plans.Failed, "pair")} cannot be planned. The columns code and message say why.");
        }

        if (plans.Inactive > 0)
        {
            Notice.Write($"Left out as inactive: {Figure.Count(plans.Inactive, "pair")}.");
        }

        Array.ForEach(remarks, Notice.Write);
    }

    /// <summary>The other options describe the pairs, whose conventions need not be those of this file.</summary>
    private static async Task<(Defaults, string[])> ReadDefaultsAsync(Invocation call, CancellationToken cancel)
    {
        var defaults = Defaults.None;
        if (call.Arguments.GetValue(DefaultsFile) is not { } path)
        {
            return (defaults, []);
        }

        var options = new ReadOptions { Strict = ReadingOptions.Of(call).Strict };
        string[] remarks = await InputFile.ReadAsync(path, InputTables.Defaults, options, Use, cancel);
        return (defaults, Array.ConvertAll(remarks, remark => $"{path}: {remark}"));

        Task Use(TableFile file)
        {
            defaults = FilePlans.ReadDefaults(file, cancel);
            return Task.CompletedTask;
        }
    }
}
