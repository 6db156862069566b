using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary>Says what a history holds, and which of its items have no pair. It makes <c>import_items</c>.</summary>
internal static class HistoryItems
{
    private const string HasNoPair =
        "not exists (select from hsu.pairs p where (p.product, p.buyer) = (f.product, f.buyer))";

    /// <param name="firstDay">SQL for the first day of a row of <c>import_file</c>.</param>
    /// <param name="lastDay">SQL for its last.</param>
    public static async Task DescribeAsync(Staging staging, string firstDay, string lastDay)
    {
        if (staging.Options.SkipUnknown)
        {
            staging.Summary = staging.Summary with
            {
                Unknown = await staging.ScalarAsync<long>($"""
                    with left_out as (delete from pg_temp.import_file f where {HasNoPair} returning qty)
                    select count(qty) from left_out
                    """),
            };
        }

        var (items, first, last, qty) = (await staging.QueryAsync<(long, string, string, double?)>($"""
            create temp table import_items on commit drop as
            select product, buyer, min(line) as line, min({firstDay}) as first_day, max({lastDay}) as last_day,
                   sum(qty) as qty
            from pg_temp.import_file group by product, buyer;

            analyze pg_temp.import_items;

            select count(qty), to_char(min(first_day), 'YYYY-MM-DD'), to_char(max(last_day), 'YYYY-MM-DD'), sum(qty)
            from pg_temp.import_items
            """))[0];
        if (items == 0)
        {
            return;
        }

        staging.Notices.Add(UsageFindings.HistoryRead(items, first, last, qty ?? 0));
        var unpaired = await staging.ExamplesAsync(
            $"select array[product, buyer] from pg_temp.import_items f where qty is not null and {HasNoPair}");
        if (unpaired.Count == items && await staging.ScalarAsync<bool>("select exists (select from hsu.pairs)"))
        {
            staging.Notices.Warn(UsageFindings.NoItemHasPair(unpaired));
        }
        else if (unpaired.Count > 0)
        {
            staging.Notices.Add(UsageFindings.ItemsWithoutPair(unpaired));
        }

        if (unpaired.Count > 0)
        {
            NameDoubts.FindTwins(staging, "import_items");
        }
    }
}
