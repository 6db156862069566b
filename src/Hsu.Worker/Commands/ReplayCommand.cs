using System.CommandLine;
using Hsu.Data;
using Hsu.Worker.Explaining;
using Hsu.Worker.Replaying;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class ReplayCommand
{
    private static readonly Option<DateOnly?> From = CommonOptions.Parsed<DateOnly>(
        "--from", "YYYY-MM-DD", "The first day. Default: six months before the month of --as-of.",
        TypedDate.Form, TypedDate.Read);

    private static readonly Option<DateOnly?> AsOf = CommonOptions.Parsed<DateOnly>(
        "--as-of", "YYYY-MM-DD", "The replay ends with the month before this day's. Default: today.",
        TypedDate.Form, TypedDate.Read);

    private static readonly Option<string> Vary = new("--vary")
    {
        Description = "A numeric column of hsu.pairs, and the values to give every pair in turn, such as " +
            "fill_rate=0.9,0.95,0.98.",
        HelpName = "COLUMN=V1,V2,...",
    };

    private static readonly Option<bool> ByItem = new("--by-item")
    {
        Description = "List the items, starting with those where Hsu does worst.",
    };

    public static Command Create() => new HsuCommand(
        "replay", "Go through past usage under today's settings and under Hsu's plans. Stores nothing.", RunAsync)
    {
        CommonOptions.Product, CommonOptions.Vendor, CommonOptions.Buyer, From, AsOf, Vary, ByItem,
        CommonOptions.Format,
    };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var request = new ReplayRequest(
            call.Filter,
            call.Arguments.GetValue(From),
            call.Arguments.GetValue(AsOf) ?? call.Settings.Today(TimeProvider.System),
            call.Arguments.GetValue(Vary) is { } text ? Variation.FromOption(Vary.Name, text) : null);
        var database = await call.OpenDatabaseAsync(cancel);
        await request.CheckAsync(database, cancel);

        ReplayReport report;
        using (var progress = new Progress("days replayed"))
        {
            report = await request.RunAsync(database, call.Settings, progress.Report, cancel);
        }

        await call.PrintAsync(call.Arguments.GetValue(ByItem) ? report.ByItem() : report.ByPolicy(), cancel);
        var words = new ReplayWording(report, useLabels: false);
        var verdicts = report.Result.Outcomes.Select(outcome => words.Verdict(outcome)?.Text).OfType<string>();
        Array.ForEach([words.Scope(), .. verdicts, .. words.Caveats()], Notice.Write);
        if (report.Result.Outcomes.Count > 0)
        {
            Notice.Write(ReplayWording.Limits);
        }
    }
}
