using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>Why a cell cannot be read. Each completes a sentence that starts with the cell's content.</summary>
internal static class CellFindings
{
    private const string Retype = "Format the column as text, and type it again.";

    public static Finding Needed() =>
        new($"is empty, and every row needs it. Fill it in, or {Remedy.TurnOn(Choice.SkipIncomplete)}.");

    public static Finding FormulaWithoutResult() =>
        new($"is a formula that was saved without its result. Open the workbook in a spreadsheet, and save it.");

    public static Finding SpreadsheetError() => new($"is a spreadsheet's error. Mend the formula, or type the value.");

    public static Finding ControlCharacter() => new($"holds a control character. Remove it.");

    public static Finding NameIsNoText() => new($"is a date or a percentage in the sheet. {Retype}");

    public static Finding RoundedCode() => new($"is a code that a spreadsheet has rounded. {Retype}");

    public static Finding NameTooLong(int bytes) =>
        new($"is {bytes:N0} bytes long, and the limit is {FileLimits.NameBytes}. Shorten it.");

    public static Finding NoFlag() => new($"is neither true nor false. Write true, false, yes, no, 1 or 0.");

    public static Finding NoDate() => new(
        $"is not a date from {DateText.FirstYear} to {DateText.LastYear}, in the order of the file's dates. Write it " +
        $"as 2026-03-31.");

    public static Finding NoInput(Planning.InputColumn nearest) =>
        new($"is no numeric column of pairs. The nearest is {nearest}.");

    public static Finding NumberIsDate() =>
        new($"is a date in the workbook. Format the cell as a number, and type it again.");

    public static Finding Dash() => new($"may mean zero or unknown. Write 0, or leave the cell empty.");

    public static Finding NoNumber() => new($"is not a number. Write the number alone, or leave the cell empty.");

    public static Finding OtherDecimalMark(DecimalMark mark) => mark == DecimalMark.Point
        ? new($"is not a number in a file with decimal points. Write it like 1234.5.")
        : new($"is not a number in a file with decimal commas. Write it like 1234,5.");

    public static Finding TooLarge() => new($"is too large for a number. Correct it.");

    public static Finding PercentOfNoRate(Column column) =>
        new($"is a percentage, and the column is not a rate. Write the amount ({column.Unit}).");

    public static Finding MoneyOfNoCost(Column column) =>
        new($"is money, and the column is not. Write the number alone ({column.Unit}).");

    public static Finding RateWithoutSign(Field field) => new(
        $"has no percent sign, and a fraction is below 1. Write 2% or 0.02 for two in a hundred" +
        $"{(field.IsInFile ? Phrase.Of($", or {Remedy.Read(field.MapTitle, field.Column, "%")}") : null)}.");

    public static Finding NoWholeNumber() =>
        new($"is not a whole number up to {int.MaxValue:N0}. Round it, or leave it empty.");

    public static Finding TwoCurrencies(string sign, string other) =>
        new($"is in {sign}, and another cost of the row is in {other}. Convert them to one currency.");

    public static string Describe(DecimalMark mark) => $"a decimal {$"{mark}".ToLowerInvariant()}";

    public static string Describe(DateOrder order) =>
        $"the {(order == DateOrder.Dmy ? "day" : order == DateOrder.Mdy ? "month" : "year")} first";

    /// <summary>This cell and another are written with different decimal marks, or orders of dates.</summary>
    /// <param name="settling">What would read the other cell.</param>
    public static Finding MixedConventions(
        string needs, string otherText, long otherLine, Field otherField, string otherNeeds, Remedy settling) => new(
        $"needs {needs}, but {Excerpt.Quoted(otherText)} in line {otherLine}, {otherField.Name}, needs {otherNeeds}. " +
        $"Write them all one way. To list the cells that differ from that one, {settling}.");

    /// <param name="readings">What the cell would be under each remedy.</param>
    public static Finding Ambiguous(IEnumerable<(Remedy Remedy, object? Value)> readings)
    {
        var choices = readings.Select((each, i) =>
            Phrase.Of($"{(i > 0 ? "or " : "")}{each.Remedy} for {Excerpt.Value(each.Value)}"));
        return new($"is ambiguous, and nothing else in the file settles it. {choices}.");
    }
}
