namespace Hsu.Benchmarks;

/// <summary>A tenth of the pairs, with 50 lots each in the window.</summary>
internal static class LotsCase
{
    /// <summary>Week by week, as a receiving log grows, so that a pair's lots lie far apart.</summary>
    private const string AddLots = """
        select setseed(0.5);
        insert into hsu.inspections
        select pair_id, 'GR-' || week, current_date - 357 + 7 * week, 500 + floor(random() * 1000),
               10 + floor(random() * 40), floor(random() * 10), floor(random() * 3)
        from generate_series(1, 50) week, hsu.pairs order by week, pair_id
        """;

    private const string GroupBy = """
        --command=select pair_id, count(*),
            sum(received_qty), sum(rejected_qty), sum(false_reject_qty), sum(returned_qty)
        from hsu.inspections where inspected_on > current_date - 365 and inspected_on <= current_date group by pair_id
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int pairs = bench.Pairs / 10;
        Sample without = new("s"), with = new("s"), plain = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ResetAsync(pairs);
            without.Add((await bench.TimeRunAsync(pairs)).Seconds);
        }

        await bench.ExecuteAsync(AddLots);
        await bench.ExecuteAsync("vacuum analyze");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ExecuteAsync("truncate hsu_internal.plans");
            plain.Add(await bench.TimePsqlAsync(GroupBy));
            with.Add((await bench.TimeRunAsync(pairs)).Seconds);
        }

        report.Ratio(
            $"{pairs:N0} pairs with {50 * pairs:N0} lots",
            with,
            $"GROUP BY: {plain}, plus no lots: {without}",
            plain.Median + without.Median,
            1.5);
    }
}
