using System.Diagnostics;
using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Runs;

/// <summary>A run that a user waits for. It waits its turn, and outlasts passing faults by itself.</summary>
internal sealed class ManualRun(Database database, Settings settings)
{
    private static readonly TimeSpan TurnPoll = TimeSpan.FromMilliseconds(100);

    /// <summary>A worker holds the turn for a moment whenever it looks for work, which is not worth a notice.</summary>
    private const int PollsBeforeNotice = 3;

    private readonly Runner runner = new(database, settings);
    private Run? last;

    /// <summary>Recomputes every pair, and not only those that are due.</summary>
    public bool RecomputesAll { get; init; }

    /// <summary>Passes the guard.</summary>
    public bool IsForced { get; init; }

    public Guard Guard => runner.Guard;

    /// <exception cref="UsageException">The filter matches no pair.</exception>
    public async Task<RunSummary> RunAsync(PairFilter scope, DateOnly asOf, CancellationToken cancel)
    {
        await new RunRequests(database).RequireMatchAsync(scope, cancel);
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                var summary = await AttemptAsync(scope, asOf, cancel);
                await PruneAsync(cancel);
                return summary;
            }
            catch (Exception fault) when (Fault.IsPassing(fault) && attempt < RunFailure.MostAttempts)
            {
                // Shorter than a worker's back-off, since somebody is waiting.
                var pause = TimeSpan.FromSeconds(1 << (attempt - 1));
                Notice.Write($"{Fault.Describe(fault)} Trying again in {pause.TotalSeconds} s.");
                await Task.Delay(pause, cancel);
            }
        }
    }

    /// <summary>Does all of a run but its commit. Returns its summary, and whether the guard would hold it.</summary>
    /// <param name="show">Reads what the run would change, before that is rolled back. Other runs wait for it.</param>
    public async Task<(RunSummary Summary, bool IsHeld)> TryAsync(
        PairFilter scope, DateOnly asOf, Func<PlanWriter, Task> show, CancellationToken cancel)
    {
        await new RunRequests(database).RequireMatchAsync(scope, cancel);
        await using var turn = await WaitForTurnAsync(cancel);
        var run = await turn.StartDryAsync(scope, asOf, IsForced, cancel);
        (PlanWriter Writer, RunSummary Summary) written;
        using (var progress = new Progress("pairs read by the dry run"))
        {
            written = await runner.WriteAsync(turn, run, RecomputesAll, new(progress.Report, Notice.Write), cancel);
        }

        await show(written.Writer);
        return (written.Summary, Guard.Holds(run, written.Summary));
    }

    private async Task<RunSummary> AttemptAsync(PairFilter scope, DateOnly asOf, CancellationToken cancel)
    {
        long asked = Stopwatch.GetTimestamp();
        await using var turn = await WaitForTurnAsync(cancel);
        last = await turn.StartAsync(scope, asOf, IsForced, Stopwatch.GetElapsedTime(asked), last);
        using var progress = new Progress($"pairs read by run {last.RunId}");
        return await runner.FinishAsync(turn, last, RecomputesAll, new(progress.Report, Notice.Write), cancel);
    }

    private async Task<RunTurn> WaitForTurnAsync(CancellationToken cancel)
    {
        for (long polls = 1; ; polls++)
        {
            if (await runner.TryTakeTurnAsync(cancel) is { } turn)
            {
                return turn;
            }

            if (polls == PollsBeforeNotice)
            {
                Notice.Write("Another run is in progress. Waiting for it to end.");
            }

            await Task.Delay(TurnPoll, cancel);
        }
    }

    /// <summary>The plans are published by now, so nothing that happens here fails the command.</summary>
    private async Task PruneAsync(CancellationToken cancel)
    {
        try
        {
            await runner.PruneAsync(cancel);
        }
        catch (Exception fault) when (fault is OperationCanceledException || Fault.IsOfDatabase(fault))
        {
            string cause = cancel.IsCancellationRequested ? "" : Fault.Describe(fault);
            Notice.Write($"Old history stays until the next run. {cause}");
        }
    }
}
