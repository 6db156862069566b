using Hsu.Data.Files;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a file of pins.</summary>
internal static class PinFindings
{
    public static Finding NotPositive() =>
        new($"is not above 0. Correct it, or leave the cell empty to let Hsu choose.");

    public static Finding NoTerms() => new(
        $"both are empty, and a pin needs one. Fill one in, or {Remedy.TurnOn(Choice.SkipIncomplete)}. To lift a " +
        $"pin, {new Remedy.Unpin()}.");

    public static Finding AlreadyEnded(Tally rows) =>
        new($"A pin has already ended: {rows}. Give a later {PinsTable.Until}, or leave the cell empty.");
}
