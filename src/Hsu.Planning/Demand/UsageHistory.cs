namespace Hsu.Planning;

/// <summary>An item's usage, summed by calendar month. The default value has none.</summary>
/// <param name="FirstMonth">Any day of the month of the item's first row.</param>
/// <param name="Months">
/// The sum of each month from that one on, with 0 for a month that has no rows. It may stop at the item's last row,
/// and it may run past the month of the run.
/// </param>
/// <param name="Feed">How far the buyer's usage reaches.</param>
public readonly record struct UsageHistory(DateOnly FirstMonth, ReadOnlyMemory<double> Months, UsageFeed Feed)
{
    /// <summary>Far above any real month, and low enough for sums of squares to stay finite.</summary>
    private const double Ceiling = 1e100;

    /// <summary>Sums one item's rows by month. A row that covers several days is spread over them.</summary>
    public static UsageHistory From(IReadOnlyCollection<UsageRow> rows, UsageFeed feed)
    {
        if (rows.Count == 0)
        {
            return default;
        }

        int first = CalendarMonth.Of(rows.Min(row => row.UsedOn));
        double[] sums = new double[CalendarMonth.Of(rows.Max(row => row.LastDay)) - first + 1];
        foreach (var row in rows)
        {
            int start = row.UsedOn.DayNumber, end = row.LastDay.DayNumber + 1;
            for (int month = CalendarMonth.Of(row.UsedOn), day = start; day < end; month++)
            {
                int next = Math.Min(end, CalendarMonth.FirstDay(month).DayNumber + CalendarMonth.Days(month));
                sums[month - first] += next - day == end - start ? row.Qty : row.Qty * (next - day) / (end - start);
                day = next;
            }
        }

        return new UsageHistory(CalendarMonth.FirstDay(first), sums, feed);
    }

    /// <summary>
    /// The months that a run of that day counts, from the first on: those before its own month, as far as the buyer's
    /// usage reaches. A month that nets below 0 is 0.
    /// </summary>
    internal double[] Known(DateOnly asOf)
    {
        int last = Math.Min(CalendarMonth.Of(asOf) - 1, CalendarMonth.Of(Feed.LastDay));
        double[] known = new double[Months.IsEmpty ? 0 : Math.Max(0, last - CalendarMonth.Of(FirstMonth) + 1)];
        var sums = Months.Span;
        for (int month = 0; month < Math.Min(known.Length, sums.Length); month++)
        {
            known[month] = Usable(sums[month]);
        }

        return known;
    }

    /// <summary>Written so that NaN is 0.</summary>
    internal static double Usable(double qty) => qty > 0 ? Math.Min(qty, Ceiling) : 0;
}
