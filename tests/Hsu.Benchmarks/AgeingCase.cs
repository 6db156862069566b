namespace Hsu.Benchmarks;

/// <summary>The second night beside the night after thirty more, with nothing but autovacuum in between.</summary>
internal static class AgeingCase
{
    private const int Nights = 30;

    private const string Read = "--command=copy (select * from hsu.current_plans) to stdout (format binary)";

    private const string Megabytes = """
        select sum(pg_total_relation_size(oid))::float8 / 1e6 from pg_class
        where relnamespace = 'hsu_internal'::regnamespace and relkind = 'r'
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        await bench.ResetAsync(bench.Pairs);
        await bench.TimeRunAsync(bench.Pairs);
        await bench.ExecuteAsync("vacuum analyze");
        double sizeBefore = await bench.QueryAsync<double>(Megabytes);

        // A night happens once, so each end is the median of three nights in a row.
        Sample earlyRun = new("s"), earlyRead = new("s"), lateRun = new("s"), lateRead = new("s");
        double sizeAfter = 0;
        for (int night = 1; night <= Nights + Bench.Rounds; night++)
        {
            await bench.ChangeOnePercentAsync(night);
            double seconds = (await bench.TimeRunAsync(bench.Pairs / 100)).Seconds;
            if (night is <= Bench.Rounds or > Nights)
            {
                (night > Nights ? lateRun : earlyRun).Add(seconds);
                (night > Nights ? lateRead : earlyRead).Add(await bench.TimePsqlAsync(Read));
            }
            else if (night == Nights)
            {
                sizeAfter = await bench.QueryAsync<double>(Megabytes);
            }
        }

        report.Ratio($"A night after {Nights} nights", lateRun, $"at first: {earlyRun}", earlyRun.Median, 1.2);
        report.Ratio(
            $"Reading every plan after {Nights} nights", lateRead, $"at first: {earlyRead}", earlyRead.Median, 1.2);
        report.Add(
            $"Plans and history on disk after {Nights} nights",
            $"{sizeAfter:N0} MB",
            $"at first: {sizeBefore:N0} MB",
            $"{sizeAfter / sizeBefore:N2} times");
    }
}
