using System.Diagnostics;
using Hsu.Data.Connections;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Monitoring;

namespace Hsu.Worker.Runs;

/// <summary>
/// Works off the queue for a worker, with logs and metrics. A run that fails is not the worker's failure.
/// </summary>
internal sealed class QueuedRuns(
    Runner runner,
    RunRequests requests,
    RunLog runs,
    Settings settings,
    RunMetrics metrics,
    TimeProvider clock,
    ILogger<QueuedRuns> log)
{
    private static readonly TimeSpan ProgressPeriod = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan ShortRun = TimeSpan.FromMilliseconds(500);

    /// <summary>Does the oldest run that is due, if it gets the turn. True where the next may follow at once.</summary>
    public async Task<bool> RunNextAsync(CancellationToken cancel)
    {
        var lastSuccess = await runs.LastFullSuccessAsync(cancel);
        metrics.Observe(lastSuccess, await runs.WasHeldSinceAsync(lastSuccess?.FinishedAt, cancel));
        await runner.RecordFailureAsync(cancel);
        if (!await requests.HasWorkAsync(cancel))
        {
            return false;
        }

        await using var turn = await runner.TryTakeTurnAsync(cancel);
        foreach (long abandoned in turn?.AbandonedRuns ?? [])
        {
            log.RunAbandoned(abandoned);
        }

        if (turn is null || await turn.StartQueuedAsync(settings.Today(clock)) is not { } run)
        {
            return false;
        }

        long started = Stopwatch.GetTimestamp();
        if (await TryFinishAsync(turn, run, started, cancel))
        {
            await runner.PruneAsync(cancel);
        }

        // Long runs back to back would leave a waiting command no gap in which to take its turn.
        return Stopwatch.GetElapsedTime(started) < ShortRun;
    }

    private async Task<bool> TryFinishAsync(RunTurn turn, Run run, long started, CancellationToken cancel)
    {
        long read = 0;
        log.RunStarted(run.RunId, run.Trigger, run.Attempt, run.AsOf);
        await using var progress = clock.CreateTimer(
            _ => log.RunProgress(run.RunId, read), null, ProgressPeriod, ProgressPeriod);
        try
        {
            var listener = new RunListener(count => read = count, reason => log.RunWaits(run.RunId, reason));
            var summary = await runner.FinishAsync(turn, run, all: false, listener, cancel);
            double seconds = Math.Round(Stopwatch.GetElapsedTime(started).TotalSeconds, 3);
            metrics.Record(run, seconds, summary);
            log.RunSucceeded(run.RunId, seconds, summary.PairsRead, summary.PairsChanged, summary.PairsFailed);
            foreach (var totals in summary.Totals)
            {
                if (totals.PairsVsCurrent > 0)
                {
                    log.RunSavesVsCurrent(
                        run.RunId, totals.PairsVsCurrent, totals.SavingsVsCurrent, totals.Currency,
                        totals.BuyerSavingsVsCurrent);
                }

                log.RunSaves(
                    run.RunId, totals.Pairs, totals.SavingsVsBatchingVendor, totals.Currency, totals.Savings,
                    totals.BuyerSavings);
            }

            if (runner.Guard.Warning(summary) is { } warning)
            {
                log.RunUpsets(run.RunId, summary.Upsets.Count, warning);
            }

            if (summary.PairsMissed > 0)
            {
                log.RunFoundMissed(run.RunId, summary.PairsMissed);
            }

            if (RunReport.TriggerWarning(summary) is { } advice)
            {
                log.RunFoundWrongTriggers(run.RunId, advice);
            }

            return true;
        }
        catch (Exception fault)
        {
            metrics.Record(run, Stopwatch.GetElapsedTime(started).TotalSeconds, summary: null);
            log.RunFailed(run.RunId, cancel.IsCancellationRequested ? Runner.Stopped : Fault.Describe(fault));
            return false;
        }
    }
}
