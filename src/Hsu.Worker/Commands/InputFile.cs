using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>The file that <c>import</c> and <c>solve</c> read, and the options that say how.</summary>
internal static class InputFile
{
    private static readonly Argument<string> Location = new("FILE")
    {
        Description = "A CSV, TSV or .xlsx file, or - for standard input.",
    };

    private static readonly Option<string[]> Map = new("--map")
    {
        Description = "Read a column under another name. Repeat it for each. \"Their name=\" leaves a column out.",
        HelpName = "Their name=our_column",
    };

    private static readonly Option<string> Sheet = new("--sheet")
    {
        Description = "The workbook's sheet. Default: the one that has the right columns.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Encoding = new("--encoding")
    {
        Description = "The text's encoding, such as windows-1250. Default: UTF-8, UTF-16 or Windows-1252, as found.",
        HelpName = "NAME",
    };

    private static readonly Option<DecimalMark?> Decimal = CommonOptions.Choice<DecimalMark>(
        "--decimal", "The decimal mark, where the file leaves it open: is 1.500 one and a half?");

    private static readonly Option<DateOrder?> Dates = CommonOptions.Choice<DateOrder>(
        "--date-order", "The order of day, month and year, where the file leaves it open: is 03/04/2026 in April?");

    /// <summary>A command that takes a file of this layout.</summary>
    public static HsuCommand Command(
        string name, string description, Layout layout, Func<Invocation, TableFile, CancellationToken, Task> run)
    {
        var command = new HsuCommand(name, description, RunAsync)
        {
            Location, Map, Sheet, Encoding, Decimal, CommonOptions.Format,
        };
        if (layout == Layout.Inspections)
        {
            command.Add(Dates);
        }

        return command;

        async Task RunAsync(Invocation call, CancellationToken cancel)
        {
            string path = call.Arguments.GetRequiredValue(Location);
            await using var input = path == "-" ? Console.OpenStandardInput() : Open(path);
            using var file = await SurveyAsync(input, path == "-" ? "Standard input" : path, layout, call, cancel);
            try
            {
                await run(call, file, cancel);
            }
            finally
            {
                // After the results, where a long table cannot push them off the screen.
                foreach (string notice in file.Notices)
                {
                    Notice.Write(notice);
                }
            }
        }
    }

    private static async Task<TableFile> SurveyAsync(
        Stream input, string name, Layout layout, Invocation call, CancellationToken cancel)
    {
        var options = new ReadOptions
        {
            Map = call.Arguments.GetValue(Map) ?? [],
            Sheet = call.Arguments.GetValue(Sheet),
            Encoding = call.Arguments.GetValue(Encoding),
            DecimalMark = call.Arguments.GetValue(Decimal),
            DateOrder = call.Arguments.GetValue(Dates),
        };
        using var progress = new Progress("rows surveyed");
        return await TableFile.OpenAsync(input, name, layout, options, progress.Report, cancel);
    }

    private static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet that has the file open must not keep it from being read.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder"
                : !File.Exists(path) ? "there is no such file"
                : fault.Message.TrimEnd('.');
            throw new UsageException($"Cannot read \"{path}\": {cause}. Name a CSV or .xlsx file that you can read.");
        }
    }
}
