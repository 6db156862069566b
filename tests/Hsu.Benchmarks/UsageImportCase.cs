namespace Hsu.Benchmarks;

/// <summary>A year's ledger through <c>hsu import usage</c>, at two sizes, beside the same load in psql.</summary>
internal static class UsageImportCase
{
    private const int RowsPerItem = 52;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int items = bench.Pairs / 20;
        var small = await MeasureAsync(bench, items / 10);
        var large = await MeasureAsync(bench, items);
        string name = $"Import of {items * RowsPerItem:N0} rows of usage";
        report.Ratio(name, large.Time, $"psql: {large.Rival}", large.Rival.Median, 2);
        report.Ratio("Ten times the usage", large.Time, $"a tenth: {small.Time}", small.Time.Median, 10);
        report.Add(
            "Peak memory of that import",
            $"{large.Memory}",
            $"a tenth of the usage: {small.Memory}",
            $"{large.Memory.Median / small.Memory.Median:N2} times",
            "1.2 times",
            large.Memory.Median <= 1.2 * small.Memory.Median);
    }

    private static async Task<(Sample Time, Sample Memory, Sample Rival)> MeasureAsync(Bench bench, int items)
    {
        string file = bench.Cli.Folder.PathOf("usage.csv"), load = bench.Cli.Folder.PathOf("load.sql");
        await bench.ResetAsync(items);
        await bench.ExecuteAsync("update hsu.pairs set product = 'Part ' || pair_id");
        await bench.TimePsqlAsync(
            $"""
            --command=\copy (
                select product, buyer, current_date - 7 * week - pair_id::integer % 7 as used_on,
                       1 + pair_id * week % 400 as qty
                from generate_series(1, {RowsPerItem}) week, hsu.pairs order by used_on) to '{file}' csv header
            """);
        await File.WriteAllTextAsync(
            load,
            $"""
            create temp table ledger (product text, buyer text, used_on date, qty float8);
            \copy ledger from '{file}' csv header
            insert into hsu.usage (product, buyer, used_on, qty) table ledger;
            """);

        Sample time = new("s"), memory = new("MB", "N0"), rival = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ExecuteAsync("truncate hsu.usage");
            rival.Add(await bench.TimePsqlAsync($"--file={load}"));
            await bench.ExecuteAsync("truncate hsu.usage");
            var (seconds, megabytes) = await bench.TimeHsuAsync("added", items * RowsPerItem, "import", "usage", file);
            time.Add(seconds);
            memory.Add(megabytes);
        }

        return (time, memory, rival);
    }
}
