using Hsu.Data.Files;
using Hsu.Data.Importing;
using static Hsu.Data.Inputs.StockTable;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a count of stock.</summary>
internal static class StockFindings
{
    public static Finding OnHandEmpty() => new(
        $"is empty, and every row needs it. If that means none, {new Remedy.EmptyAsZero(OnHand)}. If it was not " +
        $"counted, {Remedy.TurnOn(Choice.SkipIncomplete)}.");

    public static Finding CountAhead(Tally rows, DateOnly today) => new(
        $"A count is dated after today, {today:O}: {rows}. Its order would be proposed late. Check the year and " +
        $"{Choice.DateOrder}.");

    public static Finding OverReceived(Tally rows) => new(
        $"{OnOrder} is negative, as when more came than was ordered, and is stored as 0: {rows}. If it is a " +
        $"backlog, take it from {OnHand}.");

    public static Finding OlderCount(Tally rows) => new(
        $"A count is older than the stored one, which stays: {rows}. Check that this is the latest file, and its " +
        $"{CountedOn}.");

    public static Finding CountedTwice(Tally rows) => new(
        $"A pair's count stands again in another row: {rows}. It is stored once. If the rows are bins or batches, " +
        $"{Remedy.TurnOn(Choice.Sum)}.");

    public static Finding OrderKept(Tally rows) => new(
        $"The file has no {OnOrder}, so a new count keeps the stored one: {rows}. If that has arrived, it now " +
        $"counts twice. Give the column, or {new Remedy.SetValue(OnOrder, "0")}.");

    public static Finding KeepsOldCount(Examples pairs) => new(
        $"The file lacks {Excerpt.Count(pairs.Count, "pair")} whose older count stays: {pairs}. If it lists all " +
        $"that is in stock, {Remedy.TurnOn(Choice.Complete)}.");

    public static Finding CountedAsZero(long pairs) =>
        new($"Counted as 0, since the file is complete without them: {Excerpt.Count(pairs, "active pair")}.");
}
