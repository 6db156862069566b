using System.Text.RegularExpressions;
using Hsu.Data.Files;

namespace Hsu.Worker.Terminal;

/// <summary>Words a finding's remedies as options and commands that can be pasted into a shell.</summary>
internal sealed partial class TerminalWording : Wording
{
    public static TerminalWording Instance { get; } = new();

    public static string Option(Choice choice) => choice switch
    {
        Choice.DecimalMark => "--decimal",
        _ => $"-{Capital().Replace($"{choice}", "-$0").ToLowerInvariant()}",
    };

    /// <summary>One argument, quoted so that a shell runs none of it.</summary>
    public static string Quoted(string argument)
    {
        string text = Space().Replace(argument, " ");
        return ShellCode().IsMatch(text) ? $"'{text.Replace("'", "'\"'\"'")}'" : $"\"{text}\"";
    }

    protected override string Name(Layout layout) => layout.Name.Replace('_', '-');

    protected override string Name(Choice choice) => Option(choice);

    protected override string Clause(Remedy remedy) => remedy switch
    {
        Remedy.Switch(var choice, var isOn) => $"{(isOn ? "pass" : "leave out")} {Option(choice)}",
        Remedy.Map(var mappings, var either) =>
            $"pass {string.Join(either ? " or " : " ", mappings.Select(each => $"--map {Quoted(each.Entry)}"))}",
        Remedy.Ignore(var titles) => Clause(new Remedy.Map([.. titles.Select(title => new Mapping(title, null))])),
        Remedy.NameTitle(var column) => $"pass --map \"Their name={column?.Name ?? "our_column"}\"",
        Remedy.SetValue({ IsStored: false } column, null) => $"pass --set \"{column}=...\"",
        Remedy.SetValue(var column, null) => $"give every row the same with --set \"{column}=...\"",
        Remedy.SetValue(var column, var value) => $"pass --set {Argument($"{column}={value}")}",
        Remedy.LeaveOutKind(var title, var kind) => $"pass --where {Quoted($"{title}!={kind}")}",
        Remedy.EmptyAsZero(var column) => $"pass --empty-as-zero {column}",
        Remedy.UseMark(var mark) => $"pass --decimal {$"{mark}".ToLowerInvariant()}",
        Remedy.UseOrder(var order) => $"pass --date-order {$"{order}".ToLowerInvariant()}",
        Remedy.UseEncoding(var name) => $"name its encoding, as in --encoding {name}",
        Remedy.Import(var table) => $"load it with \"hsu import {table.Replace('_', '-')}\"",
        Remedy.Export(var table) => $"start from \"hsu export {table.Replace('_', '-')}\"",
        Remedy.Rename(var column, var from, var to) => $"run hsu rename {column} {Quoted(from)} {Quoted(to)}",
        Remedy.Unpin => "use \"hsu unpin\"",
        _ => base.Clause(remedy),
    };

    private static string Argument(string text) =>
        text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '=' or '.' or '-') ? text : Quoted(text);

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();

    [GeneratedRegex(@"[\s-[ ]]\s*")]
    private static partial Regex Space();

    [GeneratedRegex("""["`\\!]|\$[^ )=/]""")]
    private static partial Regex ShellCode();
}
