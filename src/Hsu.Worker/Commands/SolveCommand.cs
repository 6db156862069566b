using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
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
        "buyer_savings_vs_current", "savings_vs_batching_vendor", "savings", "buyer_savings", "truck_every_days",
        "currency", "code", "message",
    ];

    private static readonly string[] Optional = ["savings_vs_current", "buyer_savings_vs_current", "truck_every_days"];

    private static readonly Option<string> DefaultsFile = new("--defaults")
    {
        Description = "A file of defaults, as for \"hsu import defaults\", that fills the pairs' empty numbers.",
        HelpName = "FILE",
    };

    private static readonly Option<string> LanesFile = new("--lanes")
    {
        Description = "A file of lanes, as for \"hsu import lanes\", by which a vendor's products share their trucks.",
        HelpName = "FILE",
    };

    public static Command Create()
    {
        var command = InputFile.Command(
            "solve", "Plan a file of pairs, with no database.", InputTables.Pairs, RunAsync);
        Array.ForEach<Option>([DefaultsFile, LanesFile, ImportCommand.AddPairs], command.Add);
        return command;
    }

    private static async Task RunAsync(Invocation call, TableFile file, CancellationToken cancel)
    {
        List<string> remarks = [];
        var defaults = await ReadAsync(DefaultsFile, InputTables.Defaults, FilePlans.ReadDefaults) ?? Defaults.None;
        var lanes = await ReadAsync(LanesFile, InputTables.Lanes, FileLanes.ReadRules);
        FilePlans plans;
        using (var progress = new Progress("rows read"))
        {
            plans = new FilePlans(file, defaults, progress.Report, cancel, lanes);
        }

        var rows = plans.Rows(cancel).ToAsyncEnumerable();
        await call.PrintAsync(
            new RowSet(FilePlans.Names, rows, Brief)
            {
                Optional = plans.Failed == 0 ? [.. Optional, "code", "message"] : Optional,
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

        remarks.AddRange(TruckWording.OfFile(plans.Lanes));
        remarks.ForEach(Notice.Write);

        // The other options describe the pairs, whose conventions need not be those of this file.
        async Task<T?> ReadAsync<T>(Option<string> option, InputTable table, Func<TableFile, CancellationToken, T> read)
        {
            T? result = default;
            if (call.Arguments.GetValue(option) is { } path)
            {
                var options = new ReadOptions { Strict = ReadingOptions.Of(call).Strict };
                string[] found = await InputFile.ReadAsync(
                    path, table, options, other => Task.FromResult(result = read(other, cancel)), cancel);
                remarks.AddRange(found.Select(remark => $"{path}: {remark}"));
            }

            return result;
        }
    }
}
