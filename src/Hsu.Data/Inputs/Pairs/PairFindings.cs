using Hsu.Data.Files;
using Hsu.Data.Files.Headers;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a file of pairs.</summary>
internal static class PairFindings
{
    public static Finding QualitySinceAhead(Tally rows, DateOnly today) => new(
        $"{PairsTable.QualitySince} is after today, {today:O}: {rows}. No lot counts before then. Check the year and " +
        $"{Choice.DateOrder}.");

    public static Finding LongLeadTime(Tally rows, Field field) => field.IsInFile
        ? new($"A lead time is above a year: {rows}. If it is in another unit, say which. For seconds, " +
            $"{Remedy.Read(field.MapTitle, field.Column, "seconds")}")
        : new($"A lead time is above a year: {rows}. Give it in days.");
}
