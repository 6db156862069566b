using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Publishing;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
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

    /// <summary>The turn, with every dead run marked failed; or null while another process has it.</summary>
    public async Task<RunTurn?> TryTakeTurnAsync(CancellationToken cancel)
    {
        await RecordFailureAsync(cancel);
        return await RunTurn.TryTakeAsync(database, cancel);
    }

    /// <summary>Does the run, and gives the turn up.</summary>
    /// <param name="report">Hears the count of pairs read so far.</param>
    public async Task<RunSummary> FinishAsync(RunTurn turn, Run run, Action<long>? report, CancellationToken cancel)
    {
        try
        {
            await using (turn)
            {
                var writer = turn.WriterFor(run);
                var window = new InspectionWindow(run.AsOf!.Value, settings.WindowDays);
                RunSummary summary;
                await using (var snapshot = await Snapshot.TakeAsync(database, run.Scope(), window, cancel))
                {
                    summary = await new Pipeline(run, snapshot, writer, settings.MinLots, report)
                        .WriteChangesAsync(cancel);
                }

                await writer.PublishAsync(summary);
                return summary;
            }
        }
        catch (Exception fault)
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

    /// <summary>Applies <c>Hsu:HistoryRetentionDays</c>, where it is set.</summary>
    public Task PruneAsync(CancellationToken cancel) =>
        settings.HistoryRetentionDays is { } days ? Retention.PruneAsync(database, days, cancel) : Task.CompletedTask;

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
