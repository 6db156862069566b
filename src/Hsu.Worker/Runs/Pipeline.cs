using System.Threading.Channels;
using Hsu.Data.Publishing;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Worker.Runs;

/// <summary>
/// The run itself: read, estimate quality, optimise, write. One task plans while the changes so far are being
/// written, and a few batches go round between the two, so memory does not grow with the portfolio.
/// </summary>
internal sealed class Pipeline(Run run, Snapshot snapshot, PlanWriter writer, int minLots, Action<long>? report)
{
    private const int Batches = 4;

    private readonly Channel<ChangeBatch> empty = Channel.CreateUnbounded<ChangeBatch>();
    private readonly Channel<ChangeBatch> filled = Channel.CreateUnbounded<ChangeBatch>();
    private readonly ChangeTracker tracker = new(run);
    private ChangeBatch batch = new();

    /// <summary>Writes every change, and leaves the publishing to the caller.</summary>
    public async Task<RunSummary> WriteChangesAsync(CancellationToken cancel)
    {
        for (int i = 1; i < Batches; i++)
        {
            empty.Writer.TryWrite(new ChangeBatch());
        }

        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var planning = Task.Run(() => PlanAsync(abandon.Token), CancellationToken.None);
        try
        {
            await writer.BeginAsync(cancel);
            await foreach (var changes in filled.Reader.ReadAllAsync(cancel))
            {
                await writer.WriteAsync(changes, cancel);
                empty.Writer.TryWrite(changes);
            }
        }
        catch
        {
            // The snapshot's connection must be idle before the caller closes it.
            await abandon.CancelAsync();
            await ((Task)planning).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        return await planning;
    }

    private async Task<RunSummary> PlanAsync(CancellationToken cancel)
    {
        try
        {
            await using (var pairs = await snapshot.ReadPairsAsync(cancel))
            {
                while (await pairs.FetchAsync())
                {
                    PlanFetched(pairs);
                    report?.Invoke(tracker.PairsRead);
                    await HandOverIfFullAsync(cancel);
                }
            }

            await foreach (var (pairId, hasPlan) in snapshot.ReadDeletedAsync().WithCancellation(cancel))
            {
                tracker.Retire(batch, pairId, hasPlan);
                await HandOverIfFullAsync(cancel);
            }

            var summary = tracker.Finish(batch);
            filled.Writer.TryWrite(batch);
            return summary;
        }
        finally
        {
            filled.Writer.Complete();
        }
    }

    private void PlanFetched(PairReader pairs)
    {
        while (pairs.Read(out var pair))
        {
            if (pair.IsActive)
            {
                tracker.Record(batch, pair, Planner.Plan(pair.Inputs, pair.EstimateQuality(minLots)));
            }
            else
            {
                tracker.Retire(batch, pair);
            }
        }
    }

    private async Task HandOverIfFullAsync(CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (batch.IsFull)
        {
            filled.Writer.TryWrite(batch);
            batch = await empty.Reader.ReadAsync(cancel);
        }
    }
}
