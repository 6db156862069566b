using System.Diagnostics;
using Hsu.Testing;

namespace Hsu.Benchmarks;

/// <summary>
/// The first view of each page on a worker that has just started, the download, and the queue's delay.
/// </summary>
internal static class PageCases
{
    /// <summary>Counts of the last three days, from just below the reorder point to a delivery above it.</summary>
    public const string CountStock = """
        insert into hsu.stock (pair_id, counted_on, on_hand)
        select pair_id, current_date - (pair_id % 3)::integer,
               reorder_point + delivery_qty * (pair_id * 7919 % 1000 - 50) / 1000
        from hsu.current_plans order by pair_id
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        await bench.ResetAsync(bench.Pairs);
        await bench.TimeRunAsync(bench.Pairs);
        await bench.ExecuteAsync("update hsu.pairs set setup_cost = null where pair_id % 100 = 7");
        await bench.ChangeOnePercentAsync(8);
        await bench.TimeRunAsync(bench.Pairs / 100);
        await bench.ExecuteAsync(CountStock);
        await bench.ExecuteAsync("vacuum analyze");

        string[] paths =
        [
            "/", "/plans", "/plans?sort=-savings", "/plans?q=vendor+17", "/exceptions", "/warnings", "/changes",
            "/changes?run=1", "/orders", $"/orders?by={DateTime.UtcNow:yyyy-MM-dd}", "/vendors",
            "/vendor?name=Vendor+17", "/proposal?name=Vendor+17", $"/pairs/{bench.Pairs / 2}", "/runs", "/data",
            "/api/plans", $"/api/changes?run=1&after={bench.Pairs / 2}", $"/api/orders?after={bench.Pairs / 2}",
        ];
        var views = paths.ToDictionary(path => path, _ => new Sample("s"));
        Sample firstByte = new("s"), download = new("s"), memory = new("MB", "N0"), delay = new("s");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            await using var worker = await bench.Cli.ServeAsync();
            foreach (var (path, view) in views)
            {
                long asked = Stopwatch.GetTimestamp();
                await worker.Http.GetStringAsync(path);
                view.Add(Stopwatch.GetElapsedTime(asked).TotalSeconds);
            }

            long started = Stopwatch.GetTimestamp();
            await using var csv = await worker.Http.GetStreamAsync("/plans?handler=csv");
            await csv.ReadExactlyAsync(new byte[1000]);
            firstByte.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            memory.Add(await Bench.PeakMegabytesAsync(worker.Process, csv.CopyToAsync(Stream.Null)));
            download.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            delay.Add(await QueueDelayAsync(bench));
        }

        foreach (var (path, view) in views)
        {
            report.Limit($"First view of `{path}`", view, 1, "s");
        }

        report.Add("Download of every plan", $"first rows {firstByte}; all {download}; worker's peak {memory}");
        report.Limit("From `request_run` to the run's start", delay, 2, "s");
    }

    private static async Task<double> QueueDelayAsync(Bench bench)
    {
        long id = await bench.QueryAsync<long>("select hsu.request_run(product) from hsu.pairs where pair_id = 1");
        await Wait.UntilAsync(
            () => bench.QueryAsync<bool>($"select status = 'succeeded' from hsu.runs where run_id = {id}"));
        return await bench.QueryAsync<double>(
            $"select extract(epoch from started_at - requested_at)::float8 from hsu.runs where run_id = {id}");
    }
}
