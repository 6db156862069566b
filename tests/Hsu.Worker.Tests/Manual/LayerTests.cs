using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Commands;
using Mono.Cecil;

namespace Hsu.Worker.Tests.Manual;

/// <summary>Holds the folders of each project to the drawing of layers in <c>docs/architecture.md</c>.</summary>
public partial class LayerTests
{
    [Theory]
    [InlineData("Hsu.Planning", typeof(Planner))]
    [InlineData("Hsu.Data", typeof(Database))]
    [InlineData("Hsu.Worker", typeof(Cli))]
    public void A_folder_uses_only_those_that_are_drawn_before_it(string project, Type oneOfItsTypes)
    {
        var layers = Drawn(project);
        var files = Sources(project, lowest: layers[0]);
        Assert.Equal(files.Select(file => file.Folder).Distinct().Order(), layers.Order());

        Use[] uses = [.. CompiledUses(oneOfItsTypes, files), .. NamespaceUses(project, files)];
        string[] breaches =
        [
            .. uses.Where(use => layers.IndexOf(use.To) > layers.IndexOf(use.From)).Distinct()
                .Select(use => $"{use.From} uses {use.To}, which is drawn after it: {use.Place}."),
        ];

        Assert.True(breaches.Length == 0, string.Join('\n', breaches));
        Assert.Contains(uses, use => use.From == layers[^1] && use.To != use.From);
    }

    /// <summary>The project's folders from the lowest up. Its part of the drawing goes on in indented lines.</summary>
    private static List<string> Drawn(string project) =>
    [
        .. Regex.Match(ManualPage.Text("architecture.md"), $@"^{project} +(.*◄.*(\n +.*)*)", RegexOptions.Multiline)
            .Groups[1].Value.Split('◄', StringSplitOptions.TrimEntries),
    ];

    /// <summary>
    /// A file at the project's root belongs to the lowest layer, except the one that starts the program.
    /// </summary>
    private static Source[] Sources(string project, string lowest) =>
    [
        .. from path in Directory.GetFiles(Repository.PathOf($"src/{project}"), "*.cs*", SearchOption.AllDirectories)
           let name = Path.GetRelativePath(Repository.PathOf($"src/{project}"), path)
           where Path.GetExtension(name) is ".cs" or ".cshtml" && name != "Program.cs"
           select new Source(name, name.Split('/') is [var folder, _, ..] ? folder : lowest, File.ReadAllText(path)),
    ];

    /// <summary>
    /// The compiler copies a constant into the code that uses it, so only the source shows such a use.
    /// </summary>
    private static IEnumerable<Use> NamespaceUses(string project, Source[] files) =>
        from file in files
        from directive in Regex.Matches(
            file.Text, $@"^@?using (?:static |\w+ = )?{project}\.(\w+)", RegexOptions.Multiline)
        select new Use(file.Folder, directive.Groups[1].Value, file.Name);

    private static List<Use> CompiledUses(Type oneOfItsTypes, Source[] files)
    {
        var folders = (
            from file in files
            from declaration in Declaration().Matches(file.Text)
            select ($"{Namespace().Match(file.Text).Groups[1]}.{declaration.Groups[1]}", file.Folder))
            .Distinct().ToDictionary();
        using var module = ModuleDefinition.ReadModule(oneOfItsTypes.Assembly.Location);
        return
        [
            .. from type in module.GetTypes()
               let user = OwnNames().Match(type.FullName).Value
               where folders.ContainsKey(user)
               from used in Mentions(type).SelectMany(name => OwnNames().Matches(name))
                   .Select(name => name.Value).Distinct()
               where folders.ContainsKey(used)
               select new Use(folders[user], folders[used], $"{user} needs {used}"),
        ];
    }

    /// <summary>The full names of all that a type derives from, declares and calls, with their signatures.</summary>
    private static IEnumerable<string> Mentions(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions.Select(instruction => instruction.Operand))
            .Concat(type.Interfaces.Select(one => one.InterfaceType))
            .Concat([type.BaseType, .. type.Fields, .. type.Methods])
            .OfType<MemberReference>().Select(member => member.FullName);

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*(?:class|struct|record|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    /// <summary>The name of a type of Hsu's. For a nested one, that of the type around it.</summary>
    [GeneratedRegex(@"\bHsu(\.\w+)+")]
    private static partial Regex OwnNames();

    private sealed record Source(string Name, string Folder, string Text);

    private sealed record Use(string From, string To, string Place);
}
