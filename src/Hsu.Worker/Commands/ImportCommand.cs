using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class ImportCommand
{
    private static readonly string[] Columns =
    [
        "added", "changed", "unchanged", "repeated", "dry_run", "incomplete", "pairs_added", "warnings", "removed",
        "retired", "unknown", "load_id",
    ];

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Check the file and show what would change, without writing.",
    };

    private static readonly Option<bool> Complete = new("--complete")
    {
        Description = "The file is the whole table for its buyers: retire the pairs that it lacks, count them as 0 " +
            "in stock, and remove other rows.",
    };

    private static readonly Option<bool> SkipUnknown = new("--skip-unknown")
    {
        Description = "Leave out, and count, the rows of pairs that Hsu does not have.",
    };

    private static readonly Option<bool> Sum = new("--sum")
    {
        Description = "Add up the rows of one key: the bins of a count, or the lines of a receipt.",
    };

    /// <summary>Every command that reads a file takes it, so that one file of options can serve them all.</summary>
    public static Option<bool> AddPairs { get; } = new("--add-pairs")
    {
        Description = "Create the unknown pairs that the rows name.",
    };

    public static Command Create()
    {
        var import = new Command("import", "Add and update one of the input tables from a CSV or Excel file.");
        foreach (var table in InputTables.All)
        {
            var command = InputFile.Command(
                table.CommandName, table.Purpose, table, (call, file, cancel) => RunAsync(call, table, file, cancel));
            Array.ForEach([AddPairs, SkipUnknown, Complete, Sum, DryRun], command.Add);
            import.Add(command);
        }

        return import;
    }

    private static async Task RunAsync(Invocation call, InputTable table, TableFile file, CancellationToken cancel)
    {
        bool dryRun = call.Arguments.GetValue(DryRun);
        var result = await ImportAsync(call, file, dryRun, cancel);
        var summary = result.Summary;
        if (call.Format != OutputFormat.Table)
        {
            object?[] row =
            [
                summary.Added, summary.Changed, summary.Unchanged, summary.Repeated, dryRun, file.Incomplete,
                summary.PairsAdded, file.Warnings.Count, summary.Removed, summary.Retired, summary.Unknown,
                summary.LoadId,
            ];

            // The import is committed, so a signal must no longer make it look as if it had not been.
            await call.PrintAsync(new RowSet(Columns, new[] { row }.ToAsyncEnumerable()), CancellationToken.None);
        }
        else if (dryRun)
        {
            Console.WriteLine($"Dry run of {table.CommandName}: {summary.Counts()}. Nothing was written.");
            Show(result, table);
        }
        else
        {
            Console.WriteLine($"Imported {table.CommandName}: {summary.Counts()}.");
            if (summary.LoadId is { } load && file.Warnings.Count > 0 && call.Settings.UndoDays > 0)
            {
                Notice.Write($"This is load {load}. If it was a mistake, \"hsu undo {load}\" takes it back.");
            }
        }
    }

    private static void Show(ImportPreview preview, InputTable table)
    {
        var summary = preview.Summary;
        TextList.Write("New pairs", preview.NewPairs, table.IsListOfPairs ? summary.Added : summary.PairsAdded);
        TextList.Write("Largest changes", [.. preview.Changes.Select(Words)], preview.ChangedCells);
        TextList.Write(
            summary.Retired > 0 ? "Retired" : "Removed", [.. preview.LeftOut.Select(TextList.Names)],
            summary.Retired + summary.Removed);
    }

    private static string Words(ChangedCell change) =>
        $"{(change.Line > 0 ? $"line {change.Line}" : "not in the file")}, {change.Key}: {change.Column} " +
        $"{change.OldValue ?? "(empty)"} → {change.NewValue ?? "(empty)"}" +
        (change.Edit is { } edit ? $" (set by {edit.By} on {edit.At:yyyy-MM-dd})" : "");

    private static async Task<ImportPreview> ImportAsync(
        Invocation call, TableFile file, bool dryRun, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        var options = new ImportOptions
        {
            AddPairs = call.Arguments.GetValue(AddPairs),
            SkipUnknown = call.Arguments.GetValue(SkipUnknown),
            Complete = call.Arguments.GetValue(Complete),
            Sum = call.Arguments.GetValue(Sum),
            UndoDays = call.Settings.UndoDays,
        };
        var progress = new Progress($"of {file.RowCount:N0} rows read");
        try
        {
            return dryRun
                ? await Importer.PreviewAsync(database, file, options, Report, cancel)
                : new ImportPreview(await Importer.ImportAsync(database, file, options, Report, cancel), [], []);
        }
        finally
        {
            progress.Dispose();
        }

        // After the last row the database takes over, and for longer than the reading took.
        void Report(long rows)
        {
            if (rows == file.RowCount)
            {
                progress.Dispose();
                progress = new Progress(dryRun ? "rows being checked" : "rows being checked and stored");
            }

            progress.Report(rows);
        }
    }
}
