namespace Hsu.Benchmarks;

/// <summary>
/// The nights of a twentieth of the pairs, each an item with 52 rows of usage and a fill rate: the first of a month
/// beside summing the usage by month in SQL, and a later one.
/// </summary>
internal static class UsageNightsCase
{
    private const int RowsAnItem = 52;

    private const string SumByMonth = """
        --command=copy (select product, buyer, date_trunc('month', used_on::timestamp), sum(qty)
                        from hsu.usage group by 1, 2, 3) to stdout (format binary)
        """;

    /// <summary>A row in each fortnight. An item's mean is about its stated demand.</summary>
    private const string Movements = """
        date '2026-06-30' - 14 * back + 14 - (pair_id % 14)::integer, 1, round(annual_demand / 26 * (0.5 + random()))
        """;

    /// <summary>The rival then has as many sums as rows, and the forecast twice as many months.</summary>
    private const string Months = """
        month, (month + interval '1 month')::date - month, round(annual_demand / 12 * (0.5 + random()))
        """;

    public static Task MeasureMovementsAsync(Bench bench, Report report) =>
        MeasureAsync(bench, report, Movements, "two years of movements");

    public static Task MeasureMonthsAsync(Bench bench, Report report) =>
        MeasureAsync(bench, report, Months, "a row a month");

    private static async Task MeasureAsync(Bench bench, Report report, string row, string shape)
    {
        int items = bench.Pairs / 20;
        var small = await MeasureAsync(bench, items / 10, row);
        var large = await MeasureAsync(bench, items, row);
        report.Ratio(
            $"A month's first night: {items:N0} items, {items * RowsAnItem:N0} rows, {shape}",
            large.First,
            $"summing them by month: {large.Rival}",
            large.Rival.Median,
            3);
        report.Ratio("Ten times the usage", large.First, $"a tenth: {small.First}", small.First.Median, 10);
        report.Add(
            "Peak memory of that night", $"{large.Memory}", $"a tenth: {small.Memory}", "", "200 MB",
            large.Memory.Median <= 200);

        Sample later = new("s");
        for (int day = 2; day < 2 + Bench.Rounds; day++)
        {
            await bench.ExecuteAsync(
                $"insert into hsu.usage select product, buyer, '2026-07-{day - 1:00}', 1, 5 from hsu.pairs");
            later.Add((await NightAsync(bench, $"2026-07-{day:00}", recomputed: 0)).Seconds);
        }

        report.Add("A later night, with a new day of usage", $"{later}", "", "", "no pair recomputed", met: true);
    }

    private static async Task<(Sample First, Sample Memory, Sample Rival)> MeasureAsync(
        Bench bench, int items, string row)
    {
        await bench.ResetAsync(items);
        await bench.ExecuteAsync(
            $"""
            select setseed(0.5);
            insert into hsu.defaults (input, value) values ('fill_rate', 0.95);
            insert into hsu.usage (product, buyer, used_on, days, qty)
            select product, buyer, {row}
            from generate_series(1, {RowsAnItem}) back, hsu.pairs,
                 cast(date '2026-07-01' - back * interval '1 month' as date) as month
            order by back desc, pair_id
            """);
        Sample first = new("s"), memory = new("MB", "N0"), rival = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            // After the first round this takes the step back.
            await NightAsync(bench, "2026-06-30", items);
            await bench.ExecuteAsync("vacuum analyze");
            rival.Add(await bench.TimePsqlAsync(SumByMonth));
            var (seconds, megabytes) = await NightAsync(bench, "2026-07-01", items);
            first.Add(seconds);
            memory.Add(megabytes);
        }

        return (first, memory, rival);
    }

    /// <summary>It throws where another count of pairs is recomputed.</summary>
    private static Task<(double Seconds, double Megabytes)> NightAsync(Bench bench, string day, long recomputed) =>
        bench.TimeHsuAsync("pairs_recomputed", recomputed, "run", "--as-of", day);
}
