using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;
using Hsu.Worker.Runs;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class RunCommand
{
    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "List the orders that would change, and what the guard would say. Stores nothing.",
    };

    private static readonly Option<bool> Force = new("--force")
    {
        Description = "Publish even if the run upsets more plans than Hsu:Guard:MaxUpsetShare allows.",
    };

    private static readonly Option<bool> All = new("--all")
    {
        Description = "Recompute every pair, and not only those whose plan can have changed.",
    };

    public static Command Create() => new HsuCommand(
        "run", "Recompute the plans now, and wait for the result.", RunAsync)
    {
        CommonOptions.Product, CommonOptions.Vendor, CommonOptions.Buyer, CommonOptions.AsOf, DryRun, Force, All,
        CommonOptions.Format,
    };

    /// <summary>Prints the counts, and the totals of each currency.</summary>
    public static async Task PrintAsync(
        Invocation call, RunSummary summary, CancellationToken cancel, IReadOnlyList<Subtotal>? onDefaults = null)
    {
        var report = ReportOf(call, summary);
        if (call.Format != OutputFormat.Table)
        {
            await call.PrintAsync(report.ToRows(), cancel);
            return;
        }

        foreach (string line in (string[])
            [$"Run {summary.RunId} succeeded: {report.Counts}", .. report.Details(), .. report.Totals(onDefaults)])
        {
            Console.WriteLine(TerminalText.Safe(line));
        }
    }

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        var manual = new ManualRun(database, call.Settings)
        {
            RecomputesAll = call.Arguments.GetValue(All),
            IsForced = call.Arguments.GetValue(Force),
        };
        if (call.Arguments.GetValue(DryRun))
        {
            await TryAsync(call, manual, cancel);
            return;
        }

        var summary = await manual.RunAsync(call.Filter, call.AsOf, cancel);

        // The run is published, so a signal must no longer make it look as if it had not been.
        await PrintAsync(call, summary, CancellationToken.None, await OnDefaultsAsync(call, database, summary));
        Warn(manual.Guard, summary, "the run upset");
        if (summary.PairsMissed > 0)
        {
            Notice.Write(
                $"Warning: the run mended {Figure.Count(summary.PairsMissed, "pair")} whose change the log had " +
                "missed. Check that no writer disables triggers.");
        }

        if (RunReport.TriggerWarning(summary) is { } advice)
        {
            Notice.Write($"Warning: {advice}");
        }

        if (summary.PairsFailed > 0)
        {
            Notice.Write("\"hsu exceptions\" says why pairs failed.");
        }
        else if (summary.PairsRead == 0 && call.Filter.IsAll)
        {
            Notice.Write("There are no active pairs. Load some with \"hsu import pairs FILE\", or try \"hsu demo\".");
        }
    }

    /// <summary>Null where it is not printed, takes long or cannot be read, which does not fail the run.</summary>
    private static async Task<List<Subtotal>?> OnDefaultsAsync(Invocation call, Database database, RunSummary summary)
    {
        try
        {
            return call.Format == OutputFormat.Table && summary.PairsRead <= CashTotals.MostAtOnce
                ? await CashTotals.ReadOnDefaultsAsync(database, call.Filter, CancellationToken.None)
                : null;
        }
        catch (Exception fault) when (Fault.IsPassing(fault))
        {
            return null;
        }
    }

    private static async Task TryAsync(Invocation call, ManualRun manual, CancellationToken cancel)
    {
        var (summary, isHeld) = await PrintChangesAsync(call, manual, cancel);
        var report = ReportOf(call, summary);
        if (summary.OrdersChanged == 0)
        {
            Notice.Write("No order would change.");
        }

        Notice.Write($"Dry run: {report.Counts} {string.Join(' ', report.Details())} Nothing was stored.");
        if (isHeld)
        {
            Notice.Write("The guard would hold it, unless it is forced.");
            Array.ForEach(manual.Guard.Reasons(summary), Notice.Write);
        }
        else
        {
            Notice.Write(call.Settings.MaxUpsetShare is null ? "The guard is off." : "The guard would let it publish.");
            Warn(manual.Guard, summary, "the run would upset");
        }
    }

    private static async Task<(RunSummary Summary, bool IsHeld)> PrintChangesAsync(
        Invocation call, ManualRun manual, CancellationToken cancel)
    {
        (RunSummary, bool) tried = default;
        await StandardOutput.WriteAsync(
            async list =>
                tried = await manual.TryAsync(call.Filter, call.AsOf, writer => ListAsync(writer, list), cancel),
            cancel);
        return tried;

        Task ListAsync(PlanWriter writer, Stream file) =>
            call.WriteAsync(ResultLists.Changes.ToPrint(writer.ReadChangesAsync(Views.Changes.Columns)), file, cancel);
    }

    private static void Warn(Guard guard, RunSummary summary, string opening)
    {
        if (guard.Warning(summary) is { } warning)
        {
            Notice.Write($"Warning: {opening} many plans. {warning}");
        }
    }

    private static RunReport ReportOf(Invocation call, RunSummary summary) =>
        new(summary, call.Settings.Today(TimeProvider.System));
}
