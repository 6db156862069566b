using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Manual;

public sealed class MetricNameTests : DatabaseTest
{
    [Fact]
    public async Task The_manual_names_exactly_the_metrics_that_a_worker_has()
    {
        await Db.ExecuteAsync("select hsu.request_run()");
        await using var worker = await Cli.ServeAsync();
        await worker.Process.SaysAsync("Run 1 succeeded");

        Assert.Equal(
            Names(await worker.Http.GetStringAsync("/metrics"), @"(?<=# TYPE )hsu_\w+"),
            Names(ManualPage.Text("operations.md"), @"hsu_(last|run|pairs)_\w+"));
    }

    private static string[] Names(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(name => name.Value).Distinct().Order(StringComparer.Ordinal)];
}
