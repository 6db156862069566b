using Hsu.Data;
using Hsu.Data.Changes;
using Hsu.Data.Connections;
using Hsu.Data.Loads;
using Hsu.Data.Publishing;
using Hsu.Data.Runs;
using Hsu.Data.Scheduling;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Runs;

/// <summary>
/// Takes a started run to its end, whatever triggered it: published, or failed with its cause on record.
/// </summary>
internal sealed class Runner(Database database, Settings settings)
{
    public const string Stopped = "The process was told to stop before the run published. Nothing was changed.";

    private static readonly TimeSpan RecordingTime = TimeSpan.FromSeconds(5);

    /// <summary>A failure that could not be written down, as a rule because the database was what failed.</summary>
    private RunFailure? unrecorded;

    public Guard Guard { get; } = new(settings.MaxUpsetShare);

    /// <summary>The turn, with every dead run marked failed; or null while another process has it.</summary>
    public async Task<RunTurn?> TryTakeTurnAsync(CancellationToken cancel)
    {
        await RecordFailureAsync(cancel);
        return await RunTurn.TryTakeAsync(database, cancel);
    }

    /// <summary>Does the run, and gives the turn up.</summary>
    /// <param name="all">Recomputes every pair, and not only those that are due.</param>
    /// <exception cref="RunHeldException">The guard held the run.</exception>
    public async Task<RunSummary> FinishAsync(
        RunTurn turn, Run run, bool all, RunListener? listener, CancellationToken cancel)
    {
        try
        {
            await using (turn)
            {
                var (writer, summary) = await WriteAsync(turn, run, all, listener, cancel);
                if (Guard.Holds(run, summary))
                {
                    // On record before the turn is free, or the next process would take the run for dead and retry.
                    string error = Guard.Error(summary);
                    await new RunFailure(run.RunId, error, MayPass: false) { HeldFor = summary.Upsets.Count }
                        .RecordAsync(database, CancellationToken.None);
                    throw new RunHeldException($"Run {run.RunId} was held. {error}");
                }

                await writer.PublishAsync(summary);
                return summary;
            }
        }
        catch (Exception fault) when (fault is not RunHeldException)
        {
            unrecorded = cancel.IsCancellationRequested
                ? new RunFailure(run.RunId, Stopped, MayPass: true)
                : new RunFailure(run.RunId, Fault.Describe(fault), Fault.IsPassing(fault));
            using var patience = new CancellationTokenSource(RecordingTime);
            await RecordFailureAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancel.ThrowIfCancellationRequested();
            throw;
        }
    }

    /// <summary>Writes all that the run changes in the turn's transaction, and publishes none of it.</summary>
    public async Task<(PlanWriter Writer, RunSummary Summary)> WriteAsync(
        RunTurn turn, Run run, bool all, RunListener? listener, CancellationToken cancel)
    {
        var options = new RunOptions(settings.WindowDays, settings.MinLots, settings.MinMonths, all);
        await using var workload = await Workload.FindAsync(
            database, run, options, waits => listener?.Wait(waits), cancel);
        var context = new RunContext(turn, workload);
        var writer = new PlanWriter(context);
        var summary = await new Pipeline(workload, writer, listener?.PairsRead).WriteChangesAsync(cancel);
        long itemsShort = await new ScheduleStage(context, settings.HorizonDays).WriteAsync(cancel);
        return (writer, summary with { ItemsShort = itemsShort });
    }

    /// <summary>Applies <c>Hsu:UndoDays</c>, and <c>Hsu:HistoryRetentionDays</c> where it is set.</summary>
    public async Task PruneAsync(CancellationToken cancel)
    {
        await new LoadHistory(database).PruneAsync(settings.UndoDays, cancel);
        if (settings.HistoryRetentionDays is { } days)
        {
            await Retention.PruneAsync(database, days, cancel);
        }
    }

    /// <summary>Writes down the last failure, if that is still to be done.</summary>
    public async Task RecordFailureAsync(CancellationToken cancel)
    {
        if (unrecorded is not null)
        {
            await unrecorded.RecordAsync(database, cancel);
            unrecorded = null;
        }
    }
}
