using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Findings about a file of any table that show only beside the stored rows.</summary>
internal static class ImportFindings
{
    public static Finding NeverComplete(InputTable table) => new(
        $"A file of {table.Name} is never the whole table, since the older rows must stay. " +
        $"{Remedy.TurnOff(Choice.Complete)}.");

    public static Finding HoldsForAll() => new(
        $"No column is read as the vendor or the buyer, so each row holds for all of them. If one names the vendor, " +
        $"{new Remedy.NameTitle(Known.AnyVendor)}.");

    public static Finding AddOrSkip() =>
        new($"An unknown pair is either added or left out. Choose {Choice.AddPairs} or {Choice.SkipUnknown}.");

    public static Finding UnknownItem(string product, string buyer) => new(
        $"no active pair has {Excerpt.Quoted(product)} for {Excerpt.Quoted(buyer)}. Correct the names, import the " +
        $"pair first, or name the vendor. To leave such rows out, {Remedy.TurnOn(Choice.SkipUnknown)}.");

    public static Finding SeveralVendors(string product, string buyer, string[] vendors) => new(
        $"{Excerpt.Quoted(product)} for {Excerpt.Quoted(buyer)} comes from " +
        $"{Excerpt.List(Array.ConvertAll(vendors, Excerpt.Quoted))}. Name the vendor that this row is for.");

    public static Finding UnknownPair(string names, long moreRows, string? nearest) => new(
        $"the pair {names} is unknown{(moreRows == 0 ? "" : $", here or in {moreRows:N0} more of its rows")}. " +
        $"Import the pair first, {Remedy.TurnOn(Choice.AddPairs)}, or correct the names. To leave such rows out, " +
        $"{Remedy.TurnOn(Choice.SkipUnknown)}.{(nearest is null ? "" : $" The nearest is {nearest}.")}");

    public static Finding ManyEmptied(Column column, Examples rows, long changed) => Doubted(new(
        $"{column} goes to {(column.IsNumber ? "zero or " : "")}empty in {rows.Count:N0} of the {changed:N0} rows " +
        $"that change: {rows}. Check that the file was exported whole, with that column filled."));

    public static Finding ManyRemoved(Column column, Examples rows) => Doubted(new(
        $"{column} goes to zero or empty in {Excerpt.Count(rows.Count, "stored row")}, which removes them: {rows}. " +
        $"Check that the file was exported whole, with that column filled."));

    public static Finding ManyTurnedOff(Column column, Examples rows, long changed) => Doubted(new(
        $"{column} goes to false in {rows.Count:N0} of the {changed:N0} rows that change: {rows}. Check that the " +
        $"column means what Hsu takes it to."));

    public static Finding MostRise(Column column, Examples rows, long changed) => Doubted(new(
        $"{column} rises by over half in {rows.Count:N0} of the {changed:N0} rows that change: {rows}. Check its " +
        $"unit, and that it is the right column."));

    public static Finding MostFall(Column column, Examples rows, long changed) => Doubted(new(
        $"{column} falls by over a third in {rows.Count:N0} of the {changed:N0} rows that change: {rows}. Check its " +
        $"unit, and that it is the right column."));

    public static Finding ManyLeftOut(Examples rows, long stored) => Doubted(new(
        $"The file is taken as complete, but lacks {rows.Count:N0} of the {stored:N0} rows that its buyers have: " +
        $"{rows}. If it was cut short or is only a part, {Remedy.TurnOff(Choice.Complete)}."));

    /// <param name="canRetire">Whether the file is one of pairs, which can retire those that it lacks.</param>
    public static Finding VendorDoublesItems(string stored, string added, Examples products, bool canRetire)
    {
        var retire = Phrase.Of(
            $" If it has taken over, and the file lists all of its buyers' pairs, {Remedy.TurnOn(Choice.Complete)}.");
        return Doubted(new(
            $"{Excerpt.Quoted(added)} would supply {Excerpt.Count(products.Count, "item")} beside " +
            $"{Excerpt.Quoted(stored)}, and both would be planned: {products}. If it is the same vendor, undo this " +
            $"load if it was stored, and {new Remedy.Rename(Known.Vendor, stored, added)}." +
            $"{(canRetire ? retire : null)} " +
            $"If both supply, give each pair a {Planning.InputColumn.DemandShare}."));
    }

    public static Finding BuyerDoublesItems(string stored, string added, Examples products) => Doubted(new(
        $"The buyer {Excerpt.Quoted(added)} is new, and would get {Excerpt.Count(products.Count, "item")} that " +
        $"{Excerpt.Quoted(stored)} has from the same vendors: {products}. If it is the same buyer, undo this " +
        $"load if it was stored, and correct the name or {new Remedy.Rename(Known.Buyer, stored, added)}."));

    private static Finding Doubted(Finding warning) => warning with { NeedsConfirmation = true };
}
