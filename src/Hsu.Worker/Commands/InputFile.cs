using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>The file that <c>import</c> and <c>solve</c> read.</summary>
internal static class InputFile
{
    private static readonly Argument<string> Location = new("FILE")
    {
        Description = "A CSV, TSV, .xlsx or .xls file, gzipped or not, or - for standard input.",
    };

    /// <summary>A command that takes a file of this layout.</summary>
    public static HsuCommand Command(
        string name, string description, Layout layout, Func<Invocation, TableFile, CancellationToken, Task> run)
    {
        var command = new HsuCommand(name, $"{description} @FILE reads more options from a file.", RunAsync)
        {
            Location,
        };
        Array.ForEach([.. ReadingOptions.All, CommonOptions.Format], command.Add);
        return command;

        async Task RunAsync(Invocation call, CancellationToken cancel) => Array.ForEach(
            await ReadAsync(
                call.Arguments.GetRequiredValue(Location), layout, ReadingOptions.Of(call),
                file => run(call, file, cancel), cancel),
            Notice.Write);
    }

    /// <returns>
    /// What the reader has to say, for after the results, where a long table cannot push it off the screen. A refusal
    /// carries it in its own message.
    /// </returns>
    public static async Task<string[]> ReadAsync(
        string path, Layout layout, ReadOptions options, Func<TableFile, Task> use, CancellationToken cancel)
    {
        await using var input = path == "-" ? Shell.Current.OpenInput() : Open(path);
        using var file = await SurveyAsync();
        await use(file);
        var words = TerminalWording.Instance;
        return [.. file.Notices.Select(words.Say), .. file.Warnings.Select(words.Warning)];

        async Task<TableFile> SurveyAsync()
        {
            using var progress = new Progress("rows surveyed");
            return await TableFile.OpenAsync(
                input, path == "-" ? "Standard input" : path, layout, options, progress.Report, cancel);
        }
    }

    public static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet that has the file open must not keep it from being read.
            return new FileStream(Shell.Current.PathOf(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(Shell.Current.PathOf(path)) ? "it is a folder"
                : !File.Exists(Shell.Current.PathOf(path)) ? "there is no such file"
                : fault.Message.TrimEnd('.');
            throw new UsageException($"Cannot read \"{path}\": {cause}. Name a file that you can read.");
        }
    }
}
