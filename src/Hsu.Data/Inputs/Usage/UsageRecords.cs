using Hsu.Data.Files;
using Hsu.Data.Files.Histories;

namespace Hsu.Data.Inputs;

/// <summary>
/// Turns the figures of a history into rows of usage, none of which claims to know a day after today.
/// </summary>
internal static class UsageRecords
{
    /// <summary>A record with no quantity stores nothing, but still replaces what is stored for its period.</summary>
    public static IEnumerable<FileRecord> From(
        HistoryReader file, FaultList faults, IEnumerable<PeriodQuantity> quantities)
    {
        var (signs, ahead, today) = (new MovementSigns(file.Headings), new Tally(), file.Today);
        foreach (var quantity in quantities)
        {
            var period = quantity.Period;
            if (period.First > today)
            {
                // A report of the whole year has zeros for the months to come. Stored, they would lower the demand.
                if (quantity.Qty is null or 0)
                {
                    file.Notices.Add(UsageFindings.FutureLeftOut(today));
                    continue;
                }

                ahead.Add(quantity.Row.Line, Excerpt.Value(period.First));
            }
            else if (period.Last > today && !file.StatesDays)
            {
                // The month so far. The days that follow can then be loaded beside it.
                period = DateSpan.Between(period.First, today);
            }

            signs.Add(quantity);
            object?[] values = [quantity.Product, quantity.Buyer, period.First, (double)period.Days, quantity.Qty];
            yield return new FileRecord(quantity.Row.Line, values, null);
        }

        signs.Report(file.Notices);
        if (ahead.Count > 0)
        {
            file.Notices.Warn(UsageFindings.UseAhead(ahead, today));
        }
    }
}
