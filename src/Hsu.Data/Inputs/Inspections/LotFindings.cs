using Hsu.Data.Files;
using static Hsu.Data.Inputs.InspectionsTable;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a receiving log.</summary>
internal static class LotFindings
{
    public static Finding CellEmpty() =>
        new($"the cell is empty, and every lot needs it. Fill it in, or {Remedy.TurnOn(Choice.SkipIncomplete)}.");

    public static Finding RejectsEmpty() => new(
        $"the cell is empty, and every lot needs it. If that means no rejects, {new Remedy.EmptyAsZero(Rejected)}.");

    public static Finding NewLotLacksColumn() =>
        new($"the lot is new, and the file lacks this column. Add the column, or correct {LotRef}.");

    public static Finding NothingReceived() =>
        new($"is not above 0. Correct it, or leave such rows out with {Choice.Where}.");

    public static Finding NegativeUnits() => new($"is negative. Write a count of 0 or more.");

    public static Finding OutOfScale() => new($"is outside 1e-9 to 1e15. State it in other units.");

    public static Finding MoreThan(double most, string what) =>
        new($"is more than the {most} {what}. Correct one of them.");

    public static Finding OrderedAfterInspection() =>
        new($"the lot is ordered after its {InspectedOn}. Correct one of the dates, and check {Choice.DateOrder}.");

    public static Finding SampleAboveReceived(double received) =>
        new($"is more than the {received} received. Correct one of them.");

    public static Finding AcceptedAlone() => new($"says nothing without {Received}. Give that too.");

    public static Finding AcceptedOutOfRange(double screened, bool isSample) =>
        new($"is not from 0 to the {screened} {(isSample ? "inspected" : "received")}. Correct one of them.");

    public static Finding SummedByDate() =>
        new($"The file has no {LotRef}, so the rows of one pair and date are one lot, named by its date.");

    public static Finding LotAhead(Tally rows, DateOnly today) => new(
        $"A lot is dated after today, {today:O}: {rows}. No run counts it before then. Check the year and " +
        $"{Choice.DateOrder}.");

    public static Finding ReturnsOfSample(Tally rows) => new(
        $"A sampled lot has returns: {rows}. They are set against the sample alone, which overstates the defects " +
        $"that screening misses. Leave {Returned} empty for such lots.");

    public static Finding LotMoved(Tally rows) => new(
        $"A stored lot gets another date: {rows}. If it is another lot, it replaces the stored one: give it a " +
        $"{LotRef} of its own.");

    public static Finding StoredBothWays(Tally rows) => new(
        $"A pair's day is stored both with and without a {LotRef}: {rows}. If those are the same lots, they count " +
        $"twice. Load the log the same way each time.");

    public static Finding LostLeadingZeros(Tally rows) => new(
        $"A new lot is a stored one without its leading zeros: {rows}. It counts twice. Keep the column as text in " +
        $"the spreadsheet.");

    public static Finding EqualLines(Tally rows) => new(
        $"A lot stands again in an equal row: {rows}. It is stored once. If the rows are separate lines of one " +
        $"receipt, {Remedy.TurnOn(Choice.Sum)}.");
}
