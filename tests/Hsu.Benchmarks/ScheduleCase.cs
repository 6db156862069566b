using System.Diagnostics;

namespace Hsu.Benchmarks;

/// <summary>
/// Nights that schedule a tenth of the pairs, all counted and a third with an open order, and the pages that show it.
/// </summary>
internal static class ScheduleCase
{
    private const string CountAndOrder = $"""
        {PageCases.CountStock};
        insert into hsu.open_orders
        select pair_id, 'PO ' || pair_id, current_date + (pair_id % 40 - 2)::integer, delivery_qty
        from hsu.current_plans where pair_id % 3 = 0 order by pair_id
        """;

    private const string AddLanes = """
        insert into hsu.lanes (currency, weekdays, truck_cost, min_truck_value) values ('USD', 'Tue,Fri', 500, 200000)
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int pairs = bench.Pairs / 10;
        var first = new Sample("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ResetAsync(pairs);
            first.Add((await bench.TimeRunAsync(pairs)).Seconds);
        }

        var (night, memory, deliveries) = await NightsAsync(bench);
        report.Ratio(
            $"A night that schedules {pairs:N0} pairs, with {deliveries:N0} deliveries", night,
            $"a first run with no counts: {first}", first.Median, 4);
        report.Limit("Its peak memory", memory, 250, "MB");
        await PagesAsync(
            bench, report, "With that schedule", "/", "/orders", "/alerts", "/deliveries", "/deliveries?sort=order_on",
            "/vendor/schedule?name=Vendor+17", $"/pairs/{pairs / 2}", "/api/alerts",
            $"/api/deliveries?after={pairs / 2},1", "/api/trucks");
    }

    /// <summary>The same in lanes of 50 with a minimum value, for one buyer, whose items are held at once.</summary>
    public static async Task MeasureTrucksAsync(Bench bench, Report report)
    {
        int pairs = bench.Pairs / 10;
        await bench.ResetAsync(pairs);
        await bench.ExecuteAsync(
            "update hsu.pairs set unit_cost = 10, buyer = 'Site', product = 'Part ' || pair_id, " +
            $"vendor = 'Vendor ' || pair_id % {Math.Max(20, pairs / 50)}; {AddLanes}");
        await bench.ExecuteAsync("vacuum full analyze");
        await bench.TimeRunAsync(pairs);

        var (night, memory, deliveries) = await NightsAsync(bench);
        report.Add(
            $"A night that fills the trucks of {pairs:N0} pairs, with {deliveries:N0} deliveries",
            $"{night}; {memory}", "", "", "250 MB", memory.Median <= 250);
        await PagesAsync(bench, report, "With those trucks", "/", "/orders", "/vendor?name=Vendor+17");
    }

    /// <summary>The first run with counts is not timed, so that each night has a schedule to replace.</summary>
    private static async Task<(Sample Night, Sample Memory, long Deliveries)> NightsAsync(Bench bench)
    {
        Sample night = new("s"), memory = new("MB", "N0");
        await bench.ExecuteAsync(CountAndOrder);
        await bench.TimeRunAsync(0);
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await bench.ExecuteAsync("vacuum analyze");
            var (seconds, megabytes) = await bench.TimeRunAsync(0);
            night.Add(seconds);
            memory.Add(megabytes);
        }

        return (night, memory, await bench.QueryAsync<long>("select count(*) from hsu.delivery_schedule"));
    }

    private static async Task PagesAsync(Bench bench, Report report, string name, params string[] paths)
    {
        await bench.ExecuteAsync("vacuum analyze");
        var views = paths.ToDictionary(path => path, _ => new Sample("s"));
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await using var worker = await bench.Cli.ServeAsync();
            foreach (var (path, view) in views)
            {
                long asked = Stopwatch.GetTimestamp();
                await worker.Http.GetStringAsync(path);
                view.Add(Stopwatch.GetElapsedTime(asked).TotalSeconds);
            }
        }

        foreach (var (path, view) in views)
        {
            report.Limit($"{name}, first view of `{path}`", view, 1, "s");
        }
    }
}
