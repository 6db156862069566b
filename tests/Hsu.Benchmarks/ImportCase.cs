namespace Hsu.Benchmarks;

/// <summary>
/// A CSV file of lots through <c>hsu import</c> with undo on, at two sizes, beside the same load in psql.
/// </summary>
internal static class ImportCase
{
    private const int LotsPerPair = 100;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        var small = await MeasureAsync(bench, bench.Pairs / 10);
        var large = await MeasureAsync(bench, bench.Pairs);
        string name = $"Import of {bench.Pairs:N0} lots";
        report.Ratio(name, large.Time, $"psql: {large.Rival}", large.Rival.Median, 1.4);
        report.Ratio("Ten times the lots", large.Time, $"a tenth: {small.Time}", small.Time.Median, 12);
        report.Add(
            "Peak memory of the import",
            $"{large.Memory}",
            $"a tenth of the lots: {small.Memory}",
            target: "200 MB",
            met: large.Memory.Median <= 200);
    }

    private static async Task<(Sample Time, Sample Memory, Sample Rival)> MeasureAsync(Bench bench, int lots)
    {
        string file = bench.Cli.Folder.PathOf("lots.csv"), load = bench.Cli.Folder.PathOf("load.sql");
        await bench.ResetAsync(lots / LotsPerPair);
        await bench.TimePsqlAsync(
            $"""
            --command=\copy (
                select product, vendor, buyer, 'GR-' || day as lot_ref, current_date - day as inspected_on,
                       500 + pair_id * day % 1000 as received_qty, pair_id * day % 40 as rejected_qty
                from generate_series(1, {LotsPerPair}) day, hsu.pairs order by day desc) to '{file}' csv header
            """);
        await File.WriteAllTextAsync(
            load,
            $"""
            create temp table lots (
                product text, vendor text, buyer text, lot_ref text, day date, received float8, rejected float8);
            \copy lots from '{file}' csv header
            insert into hsu.inspections
            select pair_id, lot_ref, day, received, rejected from lots join hsu.pairs using (product, vendor, buyer);
            """);

        Sample time = new("s"), memory = new("MB", "N0"), rival = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ExecuteAsync("truncate hsu.inspections");
            rival.Add(await bench.TimePsqlAsync($"--file={load}"));
            await bench.ExecuteAsync("truncate hsu.inspections");
            var (seconds, megabytes) = await bench.TimeHsuAsync("added", lots, "import", "inspections", file);
            time.Add(seconds);
            memory.Add(megabytes);
        }

        return (time, memory, rival);
    }
}
