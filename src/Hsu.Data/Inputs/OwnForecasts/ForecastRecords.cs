using Hsu.Data.Files;
using Hsu.Data.Files.Histories;

namespace Hsu.Data.Inputs;

/// <summary>
/// Turns a forecast's figures into rows by month. A week or a quarter is spread over its months by days.
/// </summary>
internal static class ForecastRecords
{
    /// <summary>An empty cell gives no row, so Hsu's own forecast stands for that month.</summary>
    public static IEnumerable<FileRecord> From(
        HistoryReader file, FaultList faults, IEnumerable<PeriodQuantity> quantities)
    {
        var (first, last) = (DateOnly.MaxValue, DateOnly.MinValue);
        foreach (var (product, buyer, period, amount, row, field) in quantities)
        {
            if (amount is not { } qty)
            {
                continue;
            }

            if (qty < 0)
            {
                faults.Add(row.Line, field, ValueFindings.Negative().About(Excerpt.Value(qty)));
                continue;
            }

            (first, last) = (period.First < first ? period.First : first, period.Last > last ? period.Last : last);
            for (var month = MonthOf(period.First); month.Overlaps(period); month = month.Later(PeriodLength.Month, 1))
            {
                int days = month.DaysSharedWith(period);
                double part = days == period.Days ? qty : Math.Round(qty * days / period.Days, 6);
                yield return new FileRecord(row.Line, [product, buyer, month.First, part], null);
            }
        }

        if (first <= last)
        {
            Doubt(first, last, file);
        }
    }

    private static void Doubt(DateOnly first, DateOnly last, HistoryReader file)
    {
        if (last < MonthOf(file.Today).First)
        {
            file.Notices.Warn(ForecastFindings.AllPast(last));
        }

        // One date alone names its month.
        if (first != last && (first != MonthOf(first).First || last != MonthOf(last).Last))
        {
            file.Notices.Warn(ForecastFindings.PartOfMonth(first, last));
        }
    }

    private static DateSpan MonthOf(DateOnly day) => DateSpan.Of(PeriodLength.Month, day);
}
