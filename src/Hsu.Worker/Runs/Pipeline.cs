using System.Threading.Channels;
using Hsu.Data.Changes;
using Hsu.Data.Publishing;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Worker.Runs;

/// <summary>
/// The run itself: read, plan, write. One task plans while the changes so far are being written, and a few batches go
/// round between the two. So memory grows with the largest lane, and not with the portfolio.
/// </summary>
internal sealed class Pipeline(Workload workload, PlanWriter writer, Action<long>? report)
{
    private const int Batches = 4;

    private readonly Channel<ChangeBatch> empty = Channel.CreateUnbounded<ChangeBatch>();
    private readonly Channel<ChangeBatch> filled = Channel.CreateUnbounded<ChangeBatch>();
    private readonly ChangeTracker tracker = new(workload);
    private ChangeBatch batch = new();

    /// <summary>Writes every change, and leaves the publishing to the caller.</summary>
    public async Task<RunSummary> WriteChangesAsync(CancellationToken cancel)
    {
        for (int i = 1; i < Batches; i++)
        {
            empty.Writer.TryWrite(new ChangeBatch());
        }

        await writer.BeginAsync(cancel);
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var planning = Task.Run(() => PlanAsync(abandon.Token), CancellationToken.None);
        try
        {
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

        return await writer.FinishAsync(await planning, cancel);
    }

    private async Task<RunSummary> PlanAsync(CancellationToken cancel)
    {
        try
        {
            await foreach (var groups in workload.ReadGroupsAsync(cancel))
            {
                var lanePlans = new LanePlan?[groups.Count];
                Parallel.For(0, groups.Count, i => lanePlans[i] = groups[i].Lane?.Plan(groups[i].Pairs));
                foreach (var (group, lanePlan) in groups.Zip(lanePlans))
                {
                    await PlanGroupAsync(group, lanePlan, cancel);
                }
            }

            await using (var pairs = await workload.StreamOthersAsync(cancel))
            {
                while (await pairs.FetchAsync())
                {
                    PlanFetched(pairs);
                    await HandOverIfFullAsync(cancel);
                }
            }

            await foreach (var pair in workload.ReadDeletedAsync().WithCancellation(cancel))
            {
                tracker.Retire(batch, pair, isDeleted: true);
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

    /// <param name="lanePlan">The rhythm of the group's lane, if it is one and has terms.</param>
    private async Task PlanGroupAsync(PairGroup group, LanePlan? lanePlan, CancellationToken cancel)
    {
        foreach (var item in group.Items)
        {
            ChangeTracker.Record(batch, item);
        }

        if (group.Lane is { } lane)
        {
            ChangeTracker.Record(batch, lane, lanePlan);
        }

        await HandOverIfFullAsync(cancel);
        foreach (var (header, facts) in group.Pairs)
        {
            tracker.Record(batch, header, (facts with { Trucks = lanePlan?.Trucks }).Plan());
            await HandOverIfFullAsync(cancel);
        }
    }

    private void PlanFetched(PairReader pairs)
    {
        while (pairs.Read(out var header, out var facts))
        {
            if (!header.IsActive)
            {
                tracker.Retire(batch, header);
            }
            else if (!workload.WasInGroup(header.PairId))
            {
                tracker.Record(batch, header, facts.Plan());
            }
        }
    }

    private async Task HandOverIfFullAsync(CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        report?.Invoke(tracker.PairsRecomputed);
        if (batch.IsFull)
        {
            filled.Writer.TryWrite(batch);
            batch = await empty.Reader.ReadAsync(cancel);
        }
    }
}
