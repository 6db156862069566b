using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class PinCommand
{
    private static readonly Option<int?> Deliveries = CommonOptions.Parsed<int>(
        "--deliveries", "N", "The deliveries in a batch. Default: the cheapest.", "a whole number, such as 3",
        text => (int?)Plain(text, InputKind.Count));

    private static readonly Option<double?> DeliveryQty = CommonOptions.Parsed<double>(
        "--delivery-qty", "Q", "The units in a delivery. Default: the cheapest.", "a plain number, such as 1500 or 2.5",
        text => Plain(text, InputKind.Quantity));

    private static readonly Option<DateOnly?> Until = CommonOptions.Parsed<DateOnly>(
        "--until", "YYYY-MM-DD", "The last day on which the pin holds. Default: for good.",
        "a date with the year first, such as 2027-03-31",
        text => TypedDate.Read(text) is { Year: >= 1900 } day ? day : null);

    private static readonly Option<string> Reason = new("--reason") { Description = "Why.", HelpName = "TEXT" };

    public static Command Create() =>
        new HsuCommand("pin", "Fix a pair's deliveries, their size or both, and say what that costs.", RunAsync)
        {
            PairArguments.Product, PairArguments.Vendor, PairArguments.Buyer, Deliveries, DeliveryQty, Until, Reason,
            CommonOptions.AsOf,
        };

    /// <summary>Prints what was done to a pair's pin, and how it reaches the published plan.</summary>
    /// <param name="pair">Null where the role may not read it.</param>
    public static void Report(PairState? pair, params string[] lines)
    {
        string next = pair is null
            ? "This role may not read all the inputs, so there is no price. The next run publishes the plan."
            : pair.Status == PairStatus.Active
            ? "The next run publishes this; \"hsu run\" starts one now."
            : "The pair is inactive, so no run publishes this until it is active again.";
        Array.ForEach([.. lines, next], (string line) => Console.WriteLine(TerminalText.Safe(line)));
    }

    /// <summary>
    /// Null for a text that is refused. So is 1,500: to some it is 1.5, and a command cannot ask back.
    /// </summary>
    private static double? Plain(string text, InputKind kind)
    {
        try
        {
            return text.Contains(',') ? null : TypedValue.Number("The number", text, kind, currency: null);
        }
        catch (UsageException)
        {
            return null;
        }
    }

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var given = call.Arguments;
        var (pin, until) = (new Pin(given.GetValue(Deliveries), given.GetValue(DeliveryQty)), given.GetValue(Until));
        if (pin == default)
        {
            throw new UsageException("Nothing is pinned. Give --deliveries N, --delivery-qty Q, or both.");
        }

        var database = await call.OpenDatabaseAsync(cancel);
        var name = await PairArguments.FindAsync(call, database, cancel);
        PinQuote.Check(pin, until, call.AsOf);
        var pair = await PairArguments.ReadIfAllowedAsync(call, database, name, cancel);
        var quote = pair is null ? null : PinQuote.Of(pair, pin, until);
        if (!await new Pins(database).SetAsync(name.PairId, pin, until, given.GetValue(Reason), by: null, cancel))
        {
            throw new UsageException("The pair was deleted meanwhile, so there is nothing to pin.");
        }

        string end = PinWording.End(until);
        Report(pair, [$"Pinned {name.Title()}: {PinWording.Terms(pin)}, {end}.", .. quote?.Sentences ?? []]);
        foreach (var warning in quote?.Warnings ?? [])
        {
            Notice.Write($"Warning, {warning.Code}: {warning.Message}");
        }
    }
}
