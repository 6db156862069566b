namespace Hsu.Benchmarks;

/// <summary>Nights of a tenth of the pairs, with very many changed defaults and with a long history of them.</summary>
internal static class DefaultsCase
{
    private const int OldVersions = 3650;

    private static readonly string AddOldVersions = $"""
        insert into hsu_internal.used_defaults
        select ended - interval '1 day', ended, null, null, null, 'max_batch_days', 1000 + n, null
        from generate_series(1, {OldVersions}) n, lateral (select now() - n * interval '1 day') night (ended)
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int pairs = bench.Pairs / 10;
        await bench.ResetAsync(pairs);
        await bench.ExecuteAsync(
            "update hsu.pairs set vendor = 'Vendor ' || pair_id / 20; " +
            "insert into hsu.defaults (input, value) values ('max_batch_days', 1000)");
        await bench.TimeRunAsync(pairs);

        Sample without = new("s"), with = new("s"), many = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ExecuteAsync("delete from hsu_internal.used_defaults where valid_to is not null");
            without.Add(await NightAsync("update hsu.pairs set freight_cost = freight_cost * 2 where pair_id % 5 = 0"));
            await bench.ExecuteAsync(AddOldVersions);
            with.Add(await NightAsync("update hsu.pairs set freight_cost = freight_cost / 2 where pair_id % 5 = 0"));
        }

        for (int round = 0; round < Bench.Rounds; round++)
        {
            many.Add(await NightAsync(
                $"""
                insert into hsu.defaults (vendor, buyer, input, value)
                select distinct vendor, buyer, 'min_safety_stock', {round + 1} from hsu.pairs
                on conflict (vendor, buyer, currency, input) do update set value = excluded.value
                """,
                pairs));
        }

        report.Ratio(
            $"{pairs / 5:N0} changed pairs, with {OldVersions:N0} old versions of a default",
            with,
            $"with none: {without}",
            without.Median,
            1.2);
        report.Limit($"{pairs:N0} pairs, each with a changed default of its own", many, 30, "s");

        async Task<double> NightAsync(string change, int? due = null)
        {
            await bench.ExecuteAsync(change);
            await bench.ExecuteAsync("vacuum analyze");
            return (await bench.TimeHsuAsync("pairs_recomputed", due ?? pairs / 5, "run")).Seconds;
        }
    }
}
