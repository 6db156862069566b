using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class ImportCommand
{
    private static readonly string[] Columns =
        ["added", "changed", "unchanged", "repeated", "dry_run", "incomplete", "pairs_added", "warnings"];

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Check the file and show what would change, without writing.",
    };

    /// <summary>Every command that reads a file takes it, so that one file of options can serve them all.</summary>
    public static Option<bool> AddPairs { get; } = new("--add-pairs")
    {
        Description = "Create the unknown pairs that inspections, stock or pins name.",
    };

    public static Command Create() => new("import", "Add and update one of the input tables from a CSV or Excel file.")
    {
        For(Layout.Pairs, "Add and update pairs. Columns that the file lacks keep their values."),
        For(Layout.Inspections, "Add and update inspected lots, which name their pair by product, vendor and buyer."),
        For(Layout.Defaults, "Add and update the defaults that fill the pairs' empty numbers."),
        For(Layout.Stock, "Store the latest counts of stock, for \"hsu orders\"."),
        For(Layout.Pins, "Add and update pins, which fix a pair's count or size of deliveries."),
    };

    private static HsuCommand For(Layout layout, string description)
    {
        var command = InputFile.Command(layout.Name, description, layout, RunAsync);
        Array.ForEach([AddPairs, DryRun], command.Add);
        return command;
    }

    private static async Task RunAsync(Invocation call, TableFile file, CancellationToken cancel)
    {
        bool dryRun = call.Arguments.GetValue(DryRun);
        var result = await ImportAsync(call, file, dryRun, cancel);
        var (added, changed, unchanged, repeated, pairs) = result.Summary;
        if (call.Format != OutputFormat.Table)
        {
            // The import is committed, so a signal must no longer make it look as if it had not been.
            object?[][] rows =
                [[added, changed, unchanged, repeated, dryRun, file.Incomplete, pairs, file.Warnings.Count]];
            await call.PrintAsync(new RowSet(Columns, rows.ToAsyncEnumerable()), CancellationToken.None);
            return;
        }

        Console.WriteLine(dryRun
            ? $"Dry run of {file.Layout}: {result.Summary.Counts()}. Nothing was written."
            : $"Imported {file.Layout}: {result.Summary.Counts()}.");
        Show(result, newPairs: file.Layout == Layout.Pairs ? added : pairs);
    }

    private static void Show(ImportPreview preview, long newPairs)
    {
        long unlisted = newPairs - preview.NewPairs.Count;
        List("New pairs", [.. preview.NewPairs], unlisted > 0 ? $"and {unlisted:N0} more" : null);
        List("Largest changes", [.. preview.Changes.Select(change =>
            $"line {change.Line}, {change.Key}: {change.Column} {change.OldValue ?? "(empty)"} → " +
            (change.NewValue ?? "(empty)"))]);

        static void List(string heading, string[] lines, string? rest = null)
        {
            if (lines.Length > 0)
            {
                Console.WriteLine($"\n{heading}:\n  {string.Join("\n  ", lines.Append(rest).OfType<string>())}");
            }
        }
    }

    private static async Task<ImportPreview> ImportAsync(
        Invocation call, TableFile file, bool dryRun, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        var options = new ImportOptions { AddPairs = call.Arguments.GetValue(AddPairs) };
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
