using System.CommandLine;
using Hsu.Data.Loads;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class RenameCommand
{
    private static readonly Argument<string> OldName = new("OLD") { Description = "The stored name, exactly." };

    private static readonly Argument<string> NewName = new("NEW")
    {
        Description = "The name that it is to have. If that exists, the two are merged.",
    };

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Show what would happen, and change nothing.",
    };

    public static Command Create()
    {
        var rename = new Command(
            "rename", "Rename a product, a vendor or a buyer in every table. Pairs keep their past.");
        foreach (var kind in Enum.GetValues<NameKind>())
        {
            string name = $"{kind}".ToLowerInvariant();
            rename.Add(new HsuCommand(name, $"Rename a {name}.", (call, cancel) => RunAsync(call, kind, cancel))
            {
                OldName, NewName, DryRun,
            });
        }

        return rename;
    }

    private static async Task RunAsync(Invocation call, NameKind kind, CancellationToken cancel)
    {
        var renaming = new Renaming(
            kind, call.Arguments.GetRequiredValue(OldName), call.Arguments.GetRequiredValue(NewName));
        var database = await call.OpenDatabaseAsync(cancel);
        bool dryRun = call.Arguments.GetValue(DryRun);
        var outcome = dryRun
            ? await Renamer.PreviewAsync(database, renaming, cancel)
            : await Renamer.ApplyAsync(database, renaming, null, cancel);

        Console.WriteLine(TerminalText.Safe(
            $"{(dryRun ? "Would rename" : "Renamed")} {RenameWording.Title(outcome)}: " +
            $"{RenameWording.Counts(outcome)}."));
        string[] overruled = RenameWording.Overruled(outcome);
        TextList.Write(RenameWording.OverruledHeading, overruled, overruled.Length);
    }
}
