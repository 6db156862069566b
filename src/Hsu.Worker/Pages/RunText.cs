using Hsu.Data.Runs;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages;

/// <summary>A run in words.</summary>
internal static class RunText
{
    public static bool HasEnded(this Run run) => run.FinishedAt is not null;

    public static string State(this Run run) => run.Status switch
    {
        "queued" => $"Run {run.RunId} is queued.",
        "running" => $"Run {run.RunId} is running. The plans change all at once when it ends.",
        "succeeded" => $"Run {run.RunId} succeeded: {Figure.Count(run.PairsRead ?? 0, "pair")} read, " +
            $"{run.PairsChanged:N0} changed, {run.PairsFailed:N0} failed.",
        _ => $"Run {run.RunId} failed, and changed nothing. {run.Error}",
    };

    /// <summary>Null until a run that started has ended.</summary>
    public static string? Duration(this Run run) => (run.FinishedAt - run.StartedAt) switch
    {
        null => null,
        { TotalSeconds: < 60 } brief => $"{brief.TotalSeconds:0.00} s",
        var span => $"{(int)span.Value.TotalMinutes:N0} min {span.Value.Seconds} s",
    };
}
