using System.CommandLine;
using Hsu.Data.Editing;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class UnpinCommand
{
    public static Command Create() => new HsuCommand("unpin", "Lift a pair's pin, and say what that saves.", RunAsync)
    {
        PairArguments.Product, PairArguments.Vendor, PairArguments.Buyer, CommonOptions.AsOf,
    };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        var name = await PairArguments.FindAsync(call, database, cancel);
        var pair = await PairArguments.ReadIfAllowedAsync(call, database, name, cancel);
        if (await new Pins(database).LiftAsync(name.PairId, cancel))
        {
            string lifted = $"Lifted the pin of {name.Title()}.";
            PinCommand.Report(pair, pair is null ? [lifted] : [lifted, PinWording.Lifted(pair)]);
        }
        else
        {
            Console.WriteLine(TerminalText.Safe($"{name.Title()}, has no pin. Nothing was changed."));
        }
    }
}
