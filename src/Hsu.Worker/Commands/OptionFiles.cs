using System.CommandLine;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>
/// Replaces <c>@erp.options</c> with the arguments in that file. The parser's own response files would take any name
/// that starts with @ for one, and would come too late for the settings.
/// </summary>
internal static partial class OptionFiles
{
    private const int LongestFile = 1 << 20;

    private static readonly string[] FileCommands = ["import", "solve", "export"];

    /// <summary>An option's value, a pair's name and a file whose own name starts with @ stay as they are.</summary>
    public static string[] Expand(string[] arguments, Command root)
    {
        HashSet<string> switches = [.. Switches(root)];
        List<string> expanded = [];
        (string? command, bool isValue) = (null, false);
        foreach (string given in arguments)
        {
            bool isFile = given is ['@', _, ..] && !isValue && !expanded.Contains("--")
                && !File.Exists(Shell.Current.PathOf(given)) && (command is null || FileCommands.Contains(command));
            foreach (string argument in isFile ? Read(given[1..]) : [given])
            {
                expanded.Add(argument);
                command ??= isValue ? null : root.Subcommands.FirstOrDefault(known => known.Name == argument)?.Name;
                isValue = !isValue && argument is ['-', '-', _, ..] && !argument.Contains('=')
                    && !switches.Contains(argument);
            }
        }

        return [.. expanded];
    }

    private static IEnumerable<string> Switches(Command command) => command.Options
        .Where(option => option.Arity.MinimumNumberOfValues == 0)
        .Select(option => option.Name)
        .Concat(command.Subcommands.SelectMany(Switches));

    private static List<string> Read(string path)
    {
        using var reader = new StreamReader(InputFile.Open(path));
        var text = new char[LongestFile + 1];
        int length = reader.ReadBlock(text);
        if (length > LongestFile || text.AsSpan(0, length).ContainsAny('\0', '\ufffd'))
        {
            throw new UsageException($"{path} is no file of options, which is UTF-8 text of at most 1 MB. Save it so.");
        }

        // The line itself is not quoted back, since it may hold a password.
        return
        [
            .. new string(text, 0, length).ReplaceLineEndings("\n").Split('\n').Index().SelectMany(line =>
                Line().Match(line.Item) is { Success: true } match
                    ? match.Groups["word"].Captures.Select(word => Quoted().Replace(word.Value, "${text}"))
                    : throw new UsageException(
                        $"{path}, line {line.Index + 1}, leaves a quote open. Close it, and put a name with an " +
                        "apostrophe in double quotes.")),
        ];
    }

    /// <summary>Words as a shell parts them, and then a comment, or the backslash that a pasted command has.</summary>
    [GeneratedRegex("""^(?>\s*(?!\#|\\\s*$)(?<word>(?>[^\s"']|"[^"]*"|'[^']*')+))*\s*(\#.*|\\\s*)?$""")]
    private static partial Regex Line();

    [GeneratedRegex("\"(?<text>[^\"]*)\"|'(?<text>[^']*)'")]
    private static partial Regex Quoted();
}
