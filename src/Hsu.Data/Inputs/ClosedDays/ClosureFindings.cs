using Hsu.Data.Files;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a calendar of closed days.</summary>
internal static class ClosureFindings
{
    public static Finding EndsBeforeItStarts(DateOnly first) =>
        new($"is before the first closed day, {first:O}. Correct one of them.");

    public static Finding LongClosure(Tally rows) => new(
        $"A closure lasts over two months, in which nothing would arrive: {rows}. Check the year and " +
        $"{Choice.DateOrder}.");

    public static Finding MatchesNoPair(Tally rows) =>
        new($"No pair has the vendor or buyer of a closure, so it closes nothing: {rows}. Check the names.");
}
