using Hsu.Data.Files;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Histories;
using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a history of use.</summary>
internal static class UsageFindings
{
    public static Finding HistoryRead(long items, string firstDay, string lastDay, double qty) =>
        new($"Read {Excerpt.Count(items, "item")} from {firstDay} to {lastDay}, with {qty:#,0.##} units in all.");

    public static Finding ItemsWithoutPair(Examples items) => new(
        $"Kept for when a pair comes: {Excerpt.Count(items.Count, "item")} with no pair, {items}.");

    public static Finding NoItemHasPair(Examples items) => new(
        $"No item of the file has a pair, so it changes no plan yet: {items}. The rows are kept. Check that " +
        $"{Known.Product} and {Known.Buyer} are spelt as in the item list.");

    public static Finding RowsAddedUp(long rows, long sums) =>
        new($"Rows of one item and period are added up: {rows:N0} of them make {sums:N0}.");

    public static Finding PeriodsRepeated(Tally rows) => new(
        $"An item has the same figure twice for one period, and they are added up: {rows}. If the file repeats an " +
        $"item's use, as for each of its vendors, keep one row with {Choice.Where}.");

    public static Finding PeriodsOverlap(string period, string other, long otherLine) => new(
        $"its period, {period}, overlaps {other} in line {otherLine}, of the same item. Keep one of them.");

    public static Finding SumTooLarge() => new($"the item's rows for this period add up to over 1e15. Correct them.");

    public static Finding PeriodsSplit(long count) => new(
        $"The file covers only some days of {Excerpt.Count(count, "stored period")}. The other days keep what is " +
        $"left of the stored quantity after the file's, so nothing counts twice.");

    public static Finding DaysReplaced(Examples days) => Doubted(new(
        $"The file replaces all its items' use from its first day to its last, and so removes " +
        $"{Excerpt.Count(days.Count, "stored day")} that it lacks: {days}. If it only corrects single days, " +
        $"{new Remedy.SetValue(HistoryLayout.Days, "1")}."));

    public static Finding FutureLeftOut(DateOnly today) =>
        new($"Periods after today, {today:O}, are left out where nothing is used in them.");

    public static Finding UseAhead(Tally rows, DateOnly today) => new(
        $"Use is dated after today, {today:O}: {rows}. Check the year and {Choice.DateOrder}. If the file is a " +
        $"plan, {new Remedy.Import("own_forecasts")}.");

    /// <param name="receipts">The kind of movement that most looks like receipts.</param>
    public static Finding SignsMixed(
        (long Rows, double Qty) positive, (long Rows, double Qty) negative, MovementKinds? kinds, string? receipts)
    {
        var remedy = kinds is null || receipts is null
            ? Phrase.Of($"Keep only the kinds of movement that are use, with {Choice.Where}.")
            : Phrase.Of($"{Listed(kinds)} {LeaveOut(kinds, receipts)}.");
        return Doubted(new(
            $"The signs suggest that receipts are mixed with use, and would cancel it: {positive.Qty:#,0.##} units " +
            $"are positive, in {Excerpt.Count(positive.Rows, "row")}, and {negative.Qty:#,0.##} negative, in " +
            $"{negative.Rows:N0}. {remedy}"));
    }

    public static Finding ReceiptsCounted(MovementKinds kinds, string receipts) =>
        Doubted(new($"A kind of movement looks like receipts. {Listed(kinds)} {LeaveOut(kinds, receipts)}."));

    public static Finding KindsCounted(MovementKinds kinds) =>
        new($"{Listed(kinds)} All count as use. Choose among them with {Choice.Where}.");

    public static Finding UseIsNegative(Field qty) => Doubted(qty.Unit.Times < 0
        ? new($"Most quantities are negative once their sign is reversed, and so count as returns. If use is " +
            $"positive in this file, {Remedy.Read(qty.MapTitle, qty.Column, "units")}.")
        : new($"Most quantities are negative, and so count as returns. If use is negative in this file, " +
            $"{Remedy.Read(qty.MapTitle, qty.Column, Unit.NegatedName)}."));

    private static Phrase Listed(MovementKinds kinds) => Phrase.Of(
        $"{Excerpt.Quoted(kinds.Title)} has the kinds " +
        $"{Excerpt.List([.. kinds.Totals.Select(kind => $"{Excerpt.Quoted(kind.Key)} ({kind.Value:#,0.##})")])}.");

    private static Phrase LeaveOut(MovementKinds kinds, string kind) =>
        Phrase.Of($"To leave one out, {new Remedy.LeaveOutKind(kinds.Title, kind)}");

    private static Finding Doubted(Finding warning) => warning with { NeedsConfirmation = true };
}
