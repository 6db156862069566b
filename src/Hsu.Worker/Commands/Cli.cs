using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Files;
using Hsu.Worker.Configuration;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>Turns arguments into a command, and whatever comes of it into one line and an exit code.</summary>
internal static partial class Cli
{
    private const int Done = 0;
    private const int Failed = 1;
    private const int WrongUsage = 2;

    public static async Task<int> RunAsync(string[] arguments)
    {
        try
        {
            var root = Root();
            var (own, settings) = SettingArguments.Split(OptionFiles.Expand(arguments, root));
            var parsed = root.Parse(own is [] ? ["--help"] : own, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                throw new UsageException(Complaint(parsed, own));
            }

            if (parsed.Action is not null)
            {
                return await parsed.InvokeAsync();
            }

            await InvokeAsync(parsed, Settings.Load(
                settings, parsed.GetValue(CommonOptions.Connection), Shell.Current.Folder, Shell.Current.Variables));
            return Done;
        }
        catch (OperationCanceledException)
        {
            Notice.Write("Stopped before the work was done.");
            return Failed;
        }
        catch (RefusalException refusal)
        {
            TerminalWording.Instance.Lines(refusal).ToList().ForEach(Notice.Write);
            return WrongUsage;
        }
        catch (Exception fault)
        {
            foreach (string line in (fault is UsageException ? fault.Message : Fault.Describe(fault)).Split('\n'))
            {
                Notice.Write(line);
            }

            return fault is UsageException ? WrongUsage : Failed;
        }
    }

    internal static RootCommand Root()
    {
        var root = new RootCommand(
            "Plans how many deliveries to make per production batch, and how large, for vendor and buyer together. " +
            "Any setting can be given as an argument, such as --Hsu:Quality:MinLots=5.")
        {
            CommonOptions.Connection,
        };
        Command[] commands =
        [
            DemoCommand.Create(), ImportCommand.Create(), ExportCommand.Create(), LoadsCommand.Create(),
            UndoCommand.Create(), RenameCommand.Create(), RunCommand.Create(),
            .. ListCommands.All(), .. PairCommands.All(), ReplayCommand.Create(), SolveCommand.Create(),
            ServeCommand.Create(), MigrateCommand.Create(),
        ];
        Array.ForEach(commands, root.Add);
        return root;
    }

    private static async Task InvokeAsync(ParseResult parsed, Settings settings)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        await using var call = new Invocation(parsed, settings);
        await ((HsuCommand)parsed.CommandResult.Command).RunAsync(call, stop.Token);

        // The first signal lets the command tidy up. A second one ends the process.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            _ = stop.CancelAsync();
        }
    }

    private static string Complaint(ParseResult parsed, string[] arguments)
    {
        // The parser quotes what it does not understand, and after a mistyped --connection that is a password.
        string complaint = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct().Take(2));
        foreach (string text in
            arguments.Concat(parsed.Tokens.Select(token => token.Value)).Where(text => Secret().IsMatch(text)))
        {
            complaint = complaint.Replace(text, "(hidden)", StringComparison.Ordinal);
        }

        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [([not '-', ..] or "-") and var typed, ..]
            && !Secret().IsMatch(typed))
        {
            complaint = NoSuchCommand(command, typed);
        }

        string[] path =
            [.. command.Parents.Prepend(command).Where(part => part is not RootCommand).Select(part => part.Name)];
        return $"{complaint} See \"{string.Join(' ', ["hsu", .. path.Reverse(), "--help"])}\".";
    }

    private static string NoSuchCommand(Command parent, string typed)
    {
        string[] names = [.. parent.Subcommands.Select(known => known.Name)];
        string nearest = Spelling.Nearest(typed, names);
        bool isFile = typed.AsSpan().ContainsAny("./\\") || typed == "-" || File.Exists(Shell.Current.PathOf(typed));
        if (parent is RootCommand || (!isFile && Spelling.Distance(typed, nearest) <= nearest.Length / 2))
        {
            return $"There is no command \"{typed}\". The nearest is \"{nearest}\".";
        }

        if (parent.Name == "rename")
        {
            return $"Say first what is renamed: {WordList.Or(names)}.";
        }

        string table = names.FirstOrDefault(Path.GetFileName(typed).ToLowerInvariant().Contains, names[0]);
        string file = !isFile ? "" : parent.Name == "export" ? $" --output {typed}" : $" {typed}";
        return $"Name the table first: {WordList.Or(names)}, as in \"hsu {parent.Name} {table}{file}\".";
    }

    [GeneratedRegex("(password|pwd|psw|token) *=|://.*@", RegexOptions.IgnoreCase)]
    private static partial Regex Secret();
}
