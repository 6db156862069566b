using System.Runtime.CompilerServices;

namespace Hsu.Data.Results;

/// <summary>A vendor's deliveries by product and week, with its batches. It holds none of the buyer's costs.</summary>
public sealed class VendorSchedule(Database database)
{
    /// <summary>The Mondays of the first and the last week with a delivery. Null where there is none.</summary>
    public async Task<(DateOnly First, DateOnly Last)?> WeeksAsync(string vendor, CancellationToken cancel) =>
        await database.QueryFirstAsync<(DateOnly?, DateOnly?)>(
            """
            select date_trunc('week', min(arrives_on)::timestamp)::date,
                   date_trunc('week', max(arrives_on)::timestamp)::date
            from hsu.delivery_schedule where vendor = @vendor
            """,
            new { vendor },
            cancel) is ({ } first, { } last) ? (first, last) : null;

    /// <summary>The vendor's pairs that have a delivery, by buyer and product.</summary>
    /// <param name="firstMonday">The start of the first week.</param>
    /// <param name="weeks">How many to add up. The last one also takes all that comes later.</param>
    public async IAsyncEnumerable<ProductWeeks> ReadAsync(
        string vendor, DateOnly firstMonday, int weeks, [EnumeratorCancellation] CancellationToken cancel)
    {
        var lines = database.Select(
            ["product", "buyer", "is_stale", "status", "arrives_on", "qty", "batch_no", "start_batch_on"],
            "from hsu.delivery_schedule where vendor = @vendor order by buyer, product, line_no",
            new { vendor });
        ProductWeeks? row = null;
        await foreach (object?[] line in lines.Values.WithCancellation(cancel))
        {
            var (product, buyer) = ((string)line[0]!, (string)line[1]!);
            if (row is not null && (row.Product, row.Buyer) != (product, buyer))
            {
                yield return row;
                row = null;
            }

            row ??= new ProductWeeks(product, buyer, (bool)line[2]!, weeks);
            int week = Math.Clamp((((DateOnly)line[4]!).DayNumber - firstMonday.DayNumber) / 7, 0, weeks - 1);
            row.Add(week, (double)line[5]!, isOpen: line[3] is "open", (int?)line[6], (DateOnly?)line[7]);
        }

        if (row is not null)
        {
            yield return row;
        }
    }
}
