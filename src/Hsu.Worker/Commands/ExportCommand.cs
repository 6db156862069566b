using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class ExportCommand
{
    private static readonly Option<string> Output = new("--output")
    {
        Description = "The file to write: a workbook if it ends in .xlsx, and otherwise CSV. Default: standard output.",
        HelpName = "FILE",
    };

    public static Command Create()
    {
        var export = new Command("export", "Write one of the input tables as the file that import reads.");
        foreach (var table in InputTables.All)
        {
            export.Add(new HsuCommand(
                table.CommandName, $"Write hsu.{table}.", (call, stop) => RunAsync(call, table, stop))
            {
                CommonOptions.Product, CommonOptions.Vendor, CommonOptions.Buyer, Output,
            });
        }

        return export;
    }

    private static async Task RunAsync(Invocation call, InputTable table, CancellationToken cancel)
    {
        string path = call.Arguments.GetValue(Output) ?? "-";
        if (Path.GetExtension(path).ToLowerInvariant() is ".xls" or ".xlsm" or ".ods" or ".gz" or ".zip" or ".json")
        {
            throw new UsageException($"--output is \"{path}\", and export writes only .csv and .xlsx. Name one.");
        }

        var database = await call.OpenDatabaseAsync(cancel);
        var stored = TableExport.Rows(database, table, call.Filter, warning => Notice.Write($"Warning: {warning}"));
        long count = 0;
        var rows = stored with { Values = stored.Values.Select(Counted) };
        if (path == "-")
        {
            await StandardOutput.WriteAsync(output => CsvExport.WriteAsync(rows, output, cancel), cancel);
        }
        else if (path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            await OutputFile.WriteAsync(path, async stream => (await XlsxExport.WriteAsync(rows, stream, cancel))
                .ForEach(warning => Notice.Write(TerminalWording.Instance.Warning(warning))));
        }
        else
        {
            await OutputFile.WriteAsync(path, stream => CsvExport.WriteAsync(rows, stream, cancel));
        }

        if (path != "-" || count == 0)
        {
            string scope = call.Filter.IsAll ? "" : $" with {call.Filter}";
            Notice.Write($"Exported {Figure.Count(count, "row")} of {table}{scope}.");
        }

        object?[] Counted(object?[] row)
        {
            count++;
            return row;
        }
    }
}
