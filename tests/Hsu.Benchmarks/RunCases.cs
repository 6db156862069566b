namespace Hsu.Benchmarks;

/// <summary>Whole runs beside the rival, in turn.</summary>
internal static class RunCases
{
    /// <summary>The rival ignores packs, so the two must agree on every pair that has none.</summary>
    private const string Disagreements = """
        select count(*) from hsu.pairs p join rival_plans r using (pair_id)
        left join hsu.current_plans h using (pair_id)
        where p.pack_size is null and (abs(h.total_cost - r.total_cost) + abs(h.savings - r.savings)
            + abs(h.savings_vs_batching_vendor - r.savings_vs_batching_vendor) < 1e-9 * r.total_cost) is not true
        """;

    private const string RowsRead = """
        select sum(seq_tup_read + coalesce(idx_tup_fetch, 0))::bigint from pg_stat_user_tables
        where relname in ('pairs', 'inspections', 'plans', 'exceptions')
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        Sample first = new("s"), night = new("s"), small = new("s"), rivalFirst = new("s"), rivalNight = new("s");
        Sample memory = new("MB", "N0"), smallMemory = new("MB", "N0");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ResetAsync(bench.Pairs / 10);
            var tenth = await bench.TimeRunAsync(bench.Pairs / 10);
            small.Add(tenth.Seconds);
            smallMemory.Add(tenth.Megabytes);

            await bench.ResetAsync(bench.Pairs);
            rivalFirst.Add(await bench.TimeRivalAsync());
            var whole = await bench.TimeRunAsync(bench.Pairs);
            first.Add(whole.Seconds);
            if (await bench.QueryAsync<long>(Disagreements) is > 0 and var count)
            {
                throw new InvalidOperationException($"Hsu and the rival disagree on {count} pairs.");
            }

            // What autovacuum does in the day between two nights.
            await bench.ChangeOnePercentAsync(round);
            await bench.ExecuteAsync("vacuum analyze");
            rivalNight.Add(await bench.TimeRivalAsync());
            var next = await bench.TimeRunAsync(bench.Pairs / 100);
            night.Add(next.Seconds);
            memory.Add(Math.Max(whole.Megabytes, next.Megabytes));
        }

        report.Ratio("First run, every plan new", first, $"rival: {rivalFirst}", rivalFirst.Median, 1.5);
        report.Ratio("A night with 1% changed", night, $"rival: {rivalNight}", rivalNight.Median, 0.4);
        report.Add(
            "Peak memory", $"{memory}", $"a tenth of the pairs: {smallMemory}", "", "200 MB", memory.Median <= 200);
        report.Ratio("Ten times the pairs", first, $"a tenth: {small}", small.Median, 12);
        await MeasureOneProductAsync(bench, report);
    }

    private static async Task MeasureOneProductAsync(Bench bench, Report report)
    {
        string product = await bench.QueryAsync<string>(
            $"select product from hsu.pairs where pair_id = {bench.Pairs / 2}");
        long own = await bench.QueryAsync<long>($"select count(*) from hsu.pairs where product = '{product}'");
        Sample time = new("s"), rows = new("rows read", "N0");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            long before = await RowsReadAsync(bench);
            time.Add((await bench.TimeRunAsync(0, "--product", product)).Seconds);
            rows.Add(await RowsReadAsync(bench) - before);
        }

        report.Add(
            "A run of one product", $"{time}; {rows}", $"its {own} pairs", "", "5 rows a pair", rows.Median <= 5 * own);
    }

    /// <summary>A session hands its counts in as it ends.</summary>
    private static async Task<long> RowsReadAsync(Bench bench)
    {
        await Testing.Wait.UntilAsync(() => bench.QueryAsync<bool>(
            "select count(*) = 1 from pg_stat_activity where backend_type = 'client backend'"));
        return await bench.QueryAsync<long>(RowsRead);
    }
}
