using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a list of open orders.</summary>
internal static class OrderFindings
{
    public static Finding QtyEmpty(Column qty) => new(
        $"is empty, and every open line needs it. If that means none, {new Remedy.EmptyAsZero(qty)}.");

    public static Finding DateEmpty() =>
        new($"is empty, and every open line needs it. Give the order a date in the ERP, or fill in your best guess.");

    public static Finding QtyTooLarge() => new($"is above 1e15. Correct it, or state it in larger units.");

    public static Finding SumTooLarge() => new($"the order's lines for this day add up to over 1e15. Correct them.");

    public static Finding NotOpen(long lines) =>
        new($"Not stored, since nothing more will come of them: {Excerpt.Count(lines, "closed or received line")}.");

    public static Finding NothingReceived() => new(
        $"No column is read as what was received, so all that was ordered counts as open. If there is one, " +
        $"{new Remedy.NameTitle(OpenOrdersTable.Received)}.");

    public static Finding UnknownStatus(Tally rows) => new(
        $"Hsu does not know a status, and takes its lines as open: {rows}. Leave out those that are not with " +
        $"{Choice.Where}. If they all are, leave that column out with {Choice.Map}.");

    public static Finding LinesStay(Examples lines) => new(
        $"The file lacks {Excerpt.Count(lines.Count, "stored line")}, which Hsu still expects: {lines}. If it lists " +
        $"all that is open, {Remedy.TurnOn(Choice.Complete)}.");

    public static Finding NoBuyerNamed() => new(
        $"The file has no rows and so names no buyer, and every stored line stays. If nothing is open for a buyer, " +
        $"{new Remedy.SetValue(Known.Buyer)}, and leave its column out with {Choice.Map}.");

    public static Finding OtherBuyersStay(Examples buyers) => new(
        $"The file has no row for {buyers}, whose stored lines are all overdue and stay. If nothing is open there, " +
        $"load a complete file with one of those lines, at a quantity of 0.");

    public static Finding LongOverdue(Tally rows) => new(
        $"A line is overdue by more than a year: {rows}. Hsu expects it at once, and so orders less. If it will " +
        $"never come, close it in the ERP.");
}
