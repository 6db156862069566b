using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files;

/// <summary>Findings about whole rows: their shape, those that are left out, and those that repeat another.</summary>
internal static class RowFindings
{
    public static Finding TooManyColumns(int count) =>
        new($"the row has {count:N0} columns, and the limit is {FileLimits.Columns:N0}. Delete those not needed.");

    public static Finding CellTooLong(int index, int length) => new(
        $"column {Excerpt.Letters(index)} holds {length:N0} characters, and the limit is {FileLimits.CellChars:N0}. " +
        $"Shorten it.");

    public static Finding RowTooLong() => new(
        $"the row is longer than the limit of {FileLimits.RowBytes >> 20} MB. Shorten it, or close the quote that it " +
        $"leaves open.");

    public static Finding OpenQuote(string row) =>
        new($"a quote in {Excerpt.Quoted(row)} is never closed. Close it, or check the file is whole.");

    public static Finding UnpairedQuotes(string row) => new(
        $"the quotes in {Excerpt.Quoted(row)} do not pair up. Put the whole cell in quotes, and double each quote " +
        $"inside it.");

    public static Finding WrongWidth(int width, string firstCell, int expected)
    {
        string remedy = width > expected
            ? "Put quotes around a value that holds the separator."
            : "Complete or delete the row, and check that the file is whole.";
        return new(
            $"the row has {Excerpt.Count(width, "cell")}, starting with {Excerpt.Quoted(firstCell)}, and the header " +
            $"has {expected}. {remedy}");
    }

    public static Finding NothingToRead() => new(
        $"every cell that is read is empty, so the row would hold for all vendors. Fill it in, or " +
        $"{Remedy.TurnOn(Choice.SkipIncomplete)}.");

    public static Finding TotalsSkipped(long firstLine, long count) => count == 1
        ? new($"Line {firstLine} is a totals row, and is skipped.")
        : new($"Line {firstLine} and {count - 1:N0} more are totals rows, and are skipped.");

    public static Finding FilteredOut(long count) => new($"Left out by {Choice.Where}: {Excerpt.Count(count, "row")}.");

    public static Finding IncompleteLeftOut(Tally rows) =>
        new($"Left out as incomplete: {Excerpt.Count(rows.Count, "row")}, with {rows}.");

    public static Finding CleanLotsLeftOut(Column rejected) => new(
        $"Lots with an empty {rejected} are left out. If that means that nothing was rejected, the others overstate " +
        $"the defect rate: {new Remedy.EmptyAsZero(rejected)} to count them all.");

    public static Finding AllLeftOut() => new($"Every row is left out. Check the options against the file.");

    public static Finding NoRows() => new($"The file has no rows below its header.");

    public static Finding SerialDates(Field field, string text, DateOnly date) =>
        new($"Numbers in {field.Name} are read as a spreadsheet's dates: {text} is {date:O}.");

    /// <param name="key">The names that both rows have.</param>
    public static Finding Contradiction(
        Layout layout, Column column, string cell, string firstCell, long firstLine, string key)
    {
        var remedy = layout.CanBeSummed && column.IsNumber
            ? Phrase.Of($"Keep one of the rows, or {Remedy.TurnOn(Choice.Sum)} to add them up")
            : column.IsYearly && column.Kind == ColumnKind.Quantity
            ? Phrase.Of($"Keep one of the rows. If the file is a history of use, {new Remedy.Import("usage")}")
            : Phrase.Of($"Keep one of the rows");
        return new($"{cell} contradicts {firstCell} in line {firstLine}, which has the same key, {key}. {remedy}.");
    }

    /// <param name="examples">Each is a column with its spellings.</param>
    public static Finding NameTwins(IEnumerable<string> examples, int unlisted) => new(
        $"Names differ only in letter case, spacing, punctuation or leading zeros: {string.Join("; ", examples)}" +
        $"{(unlisted > 0 ? $"; and {unlisted:N0} more" : "")}. Each spelling counts by itself. If they mean the " +
        $"same, spell them alike.");
}
