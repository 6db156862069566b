using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Hsu.Data.Loads;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class UndoCommand
{
    private static readonly Argument<long?> LoadId = new("LOAD_ID")
    {
        Description = "A number from \"hsu loads\". Default: the last load that is not undone.",
        Arity = ArgumentArity.ZeroOrOne,
        CustomParser = Parse,
    };

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Show what would happen, and change nothing.",
    };

    public static Command Create() => new HsuCommand(
        "undo", "Take a load back. At a terminal it first shows what would happen, and asks.", RunAsync)
    {
        LoadId, DryRun,
    };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        var (loadId, days) = (call.Arguments.GetValue(LoadId), call.Settings.UndoDays);
        bool dryRun = call.Arguments.GetValue(DryRun);
        if (dryRun || Shell.Current.IsInteractive)
        {
            var preview = await Undo.PreviewAsync(database, loadId, days, cancel);
            Show(preview, "Taking it back would give", call.Settings.TimeZone);
            if (dryRun || !await ConfirmAsync(cancel))
            {
                Console.WriteLine("\nNothing was changed.");
                return;
            }

            // Another load may have come since the preview.
            loadId = preview.Load.LoadId;
        }

        Show(await Undo.ApplyAsync(database, loadId, days, null, cancel), "Taken back", call.Settings.TimeZone);
        Console.WriteLine("\nThe next run publishes this; \"hsu run\" starts one now.");
    }

    private static long? Parse(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (!long.TryParse(text, CultureInfo.InvariantCulture, out long loadId))
        {
            argument.AddError($"LOAD_ID is \"{text}\", and it must be a number from \"hsu loads\".");
        }

        return loadId;
    }

    private static async Task<bool> ConfirmAsync(CancellationToken cancel)
    {
        Console.Write("\nTake it back? [y/N] ");
        string? answer = await Task.Run(Console.ReadLine, CancellationToken.None).WaitAsync(cancel);
        return answer?.Trim().ToLowerInvariant() is "y" or "yes";
    }

    private static void Show(UndoOutcome outcome, string lead, TimeZoneInfo zone)
    {
        Console.WriteLine(TerminalText.Safe($"{UndoWording.Title(outcome.Load, zone)}."));
        Console.WriteLine($"{lead}: {UndoWording.Counts(outcome)}.");
        TextList.Write(UndoWording.RetiredHeading, [.. outcome.Retired.Select(TextList.Names)], outcome.RetiredCount);
        TextList.Write(UndoWording.KeptHeading, [.. outcome.Kept.Select(UndoWording.Line)], outcome.KeptCount);
    }
}
