using System.CommandLine;
using System.Text.RegularExpressions;
using Hsu.Data.Inputs;
using Hsu.Worker.Commands;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Manual;

public class ReferenceTests
{
    [Fact]
    public void The_reference_names_every_command_option_table_setting_and_list_route()
    {
        string reference = ManualPage.Text("reference.md");
        string settings = File.ReadAllText(Repository.PathOf("src/Hsu.Worker/Configuration/Settings.cs"));
        var commands = Cli.Root().Subcommands;
        string[] names =
        [
            .. commands.Select(command => $"`hsu {command.Name}"),
            .. commands.SelectMany(OptionsOf),
            .. InputTables.All.Select(table => $"`{table.CommandName}`"),
            .. Regex.Matches(settings, "\"(Hsu:[A-Za-z:]+)\"").Select(key => $"`{key.Groups[1]}`"),
            .. ResultLists.All.Select(list => $"/api{list.Path}`"),
        ];

        Assert.Contains("`Hsu:ApiToken`", names);
        Assert.Equal([], names.Distinct().Where(name => !Regex.IsMatch(reference, $"{Regex.Escape(name)}(?![a-z-])")));
    }

    private static IEnumerable<string> OptionsOf(Command command) =>
        command.Options.Select(option => option.Name).Concat(command.Subcommands.SelectMany(OptionsOf));
}
