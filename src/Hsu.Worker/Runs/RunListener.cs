using Hsu.Data.Snapshots;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Runs;

/// <summary>Hears how a run is getting on, for the terminal or the log.</summary>
/// <param name="PairsRead">Is given the count so far, very often and on any thread.</param>
/// <param name="Waiting">Is given a sentence, at most once, on what keeps the run from its inputs.</param>
internal sealed record RunListener(Action<long> PairsRead, Action<string> Waiting)
{
    private const int MostNamed = 3;

    /// <summary>Names the oldest sessions. Their statements are left out, since those may hold anything.</summary>
    public void Wait(IReadOnlyList<LockWait> waits)
    {
        var sessions = waits.DistinctBy(wait => wait.ProcessId).Take(MostNamed).Select(wait =>
            $"process {wait.ProcessId}" +
            (wait.Application.Length > 0 ? $" (\"{TerminalText.Safe(wait.Application)}\")" : "") +
            (wait.Seconds is { } age ? $", whose transaction began {age:N0} s ago" : ""));
        Waiting(
            $"Waiting for a lock on {string.Join(" and ", waits.Select(wait => wait.Table).Distinct())}, which a " +
            $"TRUNCATE or an ALTER TABLE holds or waits for. In the way: {string.Join("; ", sessions)}. The run " +
            "goes on when that ends.");
    }
}
