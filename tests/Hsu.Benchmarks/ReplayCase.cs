namespace Hsu.Benchmarks;

/// <summary>Half a year of a hundredth of the pairs, beside the six runs that would have planned it.</summary>
internal static class ReplayCase
{
    /// <summary>
    /// Two years of use on one day in ten, and today's settings for every pair. The rates leave room for any forecast,
    /// so that no item is left out.
    /// </summary>
    private const string AddHistory = """
        select setseed(0.23);
        update hsu.pairs set unit_cost = 4 * buyer_holding_cost, fill_rate = 0.95,
            production_rate = 10 * production_rate, screening_rate = 10 * screening_rate,
            current_delivery_qty = ceil(annual_demand / 12),
            current_reorder_point = annual_demand * lead_time_days / 200;
        insert into hsu.usage (product, buyer, used_on, qty)
        select product, buyer, date '2024-07-01' + day, ceil(annual_demand / 36.5 * 2 * random())
        from hsu.pairs, generate_series(0, 729) day where random() < 0.1 + 0 * pair_id * day
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int items = bench.Pairs / 100;
        await bench.ResetAsync(items);
        await bench.ExecuteAsync(AddHistory);
        await bench.ExecuteAsync("vacuum analyze");

        Sample replay = new("s"), runs = new("s"), memory = new("MB", "N0");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            double seconds = 0;
            for (int month = 1; month <= 6; month++)
            {
                seconds += (await bench.TimeHsuAsync(
                    "pairs_read", items, "run", "--all", "--as-of", $"2026-0{month}-01")).Seconds;
            }

            runs.Add(seconds);
            (seconds, double megabytes) = await bench.TimeHsuAsync("items", items, "replay", "--as-of", "2026-07-01");
            replay.Add(seconds);
            memory.Add(megabytes);
        }

        report.Ratio(
            $"A replay of half a year of {items:N0} items, in {memory.Median:N0} MB", replay, $"six `--all`: {runs}",
            runs.Median, 3);
    }
}
