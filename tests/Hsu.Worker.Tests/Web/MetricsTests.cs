using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Web;

public sealed class MetricsTests : DatabaseTest
{
    [Fact]
    public async Task The_metrics_count_a_workers_runs_and_know_of_everyones_last_success()
    {
        await Db.AddPairAsync("good");
        await Db.AddPairAsync("bad", Paper.Example with { SetupCost = null });
        await using var worker = await Cli.ServeAsync();
        await Wait.UntilAsync(async () => await MetricAsync(worker, "hsu_last_success_timestamp_seconds") == 0);

        await Db.ExecuteAsync("select hsu.request_run()");
        await worker.Process.SaysAsync("Run 1 succeeded");
        Assert.Equal(2, await MetricAsync(worker, "hsu_pairs_read_total"));
        Assert.Equal(1, await MetricAsync(worker, "hsu_pairs_changed_total"));
        Assert.Equal(1, await MetricAsync(worker, "hsu_pairs_failed_total"));
        Assert.Equal(1, await MetricAsync(worker, "hsu_run_duration_seconds_count"));

        // Another process runs all pairs, and then only some, which does not count.
        await Db.RunAsync();
        await Db.RunAsync(new("good"));
        double ended = await Db.SingleAsync<double>(
            "select extract(epoch from finished_at)::float8 from hsu.runs where run_id = 2");
        await Wait.UntilAsync(
            async () => await MetricAsync(worker, "hsu_last_success_timestamp_seconds") - ended is > -1e-3 and < 1e-3);
    }

    [Fact]
    public async Task The_metrics_also_go_out_by_OTLP()
    {
        string endpoint = $"http://127.0.0.1:{Loopback.FreePort()}/";
        using var collector = new HttpListener { Prefixes = { endpoint } };
        collector.Start();
        Cli.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = endpoint;
        Cli.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        Cli.Environment["OTEL_METRIC_EXPORT_INTERVAL"] = "200";
        await Db.ExecuteAsync("select hsu.request_run()");
        await using var worker = await Cli.ServeAsync();

        await Wait.UntilAsync(async () =>
        {
            var export = await collector.GetContextAsync().WaitAsync(Wait.Deadline);
            using var response = export.Response;
            using var body = new StreamReader(export.Request.InputStream);
            Assert.Equal("/v1/metrics", export.Request.RawUrl);
            return (await body.ReadToEndAsync()).Contains("hsu.run.duration", StringComparison.Ordinal);
        });
    }

    private static async Task<double?> MetricAsync(RunningWorker worker, string name) =>
        Regex.Match(await worker.Http.GetStringAsync("/metrics"), $@"^{name}{{.*}} (\S+)", RegexOptions.Multiline)
            is { Success: true } line
            ? double.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;
}
