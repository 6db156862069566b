using Hsu.Data.Runs;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages;

/// <summary>What a page says about one run.</summary>
/// <param name="OrdersChanged">Null unless it succeeded, and recorded them.</param>
/// <param name="Held">Null unless the guard held it.</param>
internal sealed record RunNotice(Run Run, long? OrdersChanged = null, HeldRunState? Held = null)
{
    /// <summary>It counts orders, as the overview's tile and the list of changes do.</summary>
    public string Text => Run switch
    {
        { Status: "queued" } => $"Run {Run.RunId} is queued.",
        { Status: "running" } => $"Run {Run.RunId} is running. The plans change all at once when it ends.",
        { Status: "succeeded" } => $"Run {Run.RunId} succeeded: {Figure.Count(Run.PairsRead ?? 0, "pair")} read" +
            (OrdersChanged is { } count ? $", {Figure.Count(count, "order")} changed." : "."),
        _ => $"Run {Run.RunId} {Run.Outcome()}, and changed nothing. {Reasons}",
    };

    /// <summary>
    /// Why it failed. The last line of a held run's error names commands, and a page has buttons instead.
    /// </summary>
    public string? Reasons =>
        Run is { IsHeld: true, Error: { } error } && error.LastIndexOf('\n') is > 0 and var end
            ? error[..end]
            : Run.Error;

    /// <summary>Why a held run cannot be forced. Null where it can.</summary>
    public static string? Obstacle(long runId, HeldRunState? held) => held switch
    {
        null => $"Run {runId} was not held, so there is nothing to force. Recompute instead.",
        { OvertakenBy: { } later } => $"Run {runId} cannot be forced, since run {later} has taken its place.",
        { InputsChanged: true } =>
            $"Run {runId} cannot be forced, since the inputs have changed after it. Press Recompute now on the " +
            "overview. If that run is held too, it shows what forcing would publish.",
        _ => null,
    };
}
