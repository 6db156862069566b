using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class RunsCommand
{
    private const int RecentRuns = 20;

    private static readonly Option<int?> Limit = new("--limit")
    {
        Description = $"The most runs to show. Default: {RecentRuns} in a table, and all of them otherwise.",
    };

    public static Command Create() =>
        new HsuCommand("runs", "Show the runs, newest first.", RunAsync) { Limit, CommonOptions.Format };

    /// <summary>The runs as people read them: a held one says so, and only an unusual as_of shows.</summary>
    private static RowSet ForTable(RowSet runs, TimeZoneInfo zone)
    {
        var place = runs.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        return runs with
        {
            Brief =
            [
                "run_id", "trigger", "status", "as_of", "started_at", "finished_at", "pairs_read", "pairs_recomputed",
                "pairs_changed", "pairs_upset", "pairs_failed", "error",
            ],
            Optional = ["as_of"],
            Values = runs.Values.Select(row =>
            {
                row[place["as_of"]] =
                    RunText.OtherDay((DateOnly?)row[place["as_of"]], (DateTime?)row[place["started_at"]], zone);
                row[place["status"]] = row[place["is_held"]] is true ? "failed (held)" : row[place["status"]];
                row[place["error"]] = ((string?)row[place["error"]])?.ReplaceLineEndings(" ");
                return row;
            }),
        };
    }

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        bool isTable = call.Format == OutputFormat.Table;
        int? most = call.Arguments.GetValue(Limit) ?? (isTable ? RecentRuns : null);
        if (most < 1)
        {
            throw new UsageException($"--limit is {most}, and it must be 1 or more.");
        }

        var database = await call.OpenDatabaseAsync(cancel);
        await RunTurn.TidyAsync(database, cancel);
        var runs = new RunLog(database).Rows(most) with
        {
            WhyEmpty = _ => Task.FromResult($"There has been no run yet. {EmptyList.FirstSteps}"),
        };
        await call.PrintAsync(isTable ? ForTable(runs, call.Settings.TimeZone) : runs, cancel);
    }
}
