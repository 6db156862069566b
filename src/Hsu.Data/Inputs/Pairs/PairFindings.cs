using Hsu.Data.Files;
using Hsu.Data.Files.Headers;
using Hsu.Data.Importing;
using Hsu.Planning;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a file of pairs.</summary>
internal static class PairFindings
{
    public static Finding QualitySinceAhead(Tally rows, DateOnly today) => new(
        $"{PairsTable.QualitySince} is after today, {today:O}: {rows}. No lot counts before then. Check the year and " +
        $"{Choice.DateOrder}.");

    public static Finding StayRetired(Examples pairs) => new(
        $"The file lists {Excerpt.Count(pairs.Count, "pair")} that Hsu has retired and does not plan: {pairs}. To " +
        $"plan all that it lists, {new Remedy.SetValue(PairsTable.Active, "true")}.");

    public static Finding FreightOfAYear(Tally rows) => new(
        $"{InputColumn.FreightCost} is out of all proportion to what the pair's goods cost a year: {rows}. It is " +
        $"the cost of one delivery. If the file has a year's freight, divide it by that year's deliveries.");

    public static Finding HoldingAbovePrice(Tally rows) => new(
        $"A holding cost is over twice {InputColumn.UnitCost}: {rows}. It is money per unit a year. If it is a " +
        $"percentage, convert it, or make it a default that is a share of {InputColumn.UnitCost}.");

    public static Finding LongLeadTime(Tally rows, Field field) => field.IsInFile
        ? new($"A lead time is above a year: {rows}. If it is in another unit, say which. For seconds, " +
            $"{Remedy.Read(field.MapTitle, field.Column, "seconds")}")
        : new($"A lead time is above a year: {rows}. Give it in days.");
}
