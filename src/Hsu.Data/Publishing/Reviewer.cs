using Hsu.Data.Changes;
using Hsu.Data.Connections;
using Hsu.Data.Plans;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>
/// Sets a batch's revisions beside the published plans, decides what becomes of each, and only then adds the rows to
/// the batch: plans, exceptions, warnings, changed orders with their causes, and what leaves the totals.
/// </summary>
internal sealed class Reviewer(BulkConnection writing, Workload workload, ChangeLog log)
{
    private readonly SavingsTally replaced = new();
    private readonly PlanEncoder encoder = new();

    public Upsets Upsets { get; } = new();

    public long PairsChanged { get; private set; }

    public long OrdersChanged { get; private set; }

    /// <inheritdoc cref="RunSummary.PairsMissed"/>
    public long PairsMissed { get; private set; }

    public static long[] IdsOf(IEnumerable<Revision> revisions) =>
        [.. revisions.Select(revision => revision.Pair.PairId)];

    public async Task ReviewAsync(ChangeBatch batch, CancellationToken cancel)
    {
        var published = await PublishedPlan.ReadAsync(writing, IdsOf(batch.Revisions), cancel);
        var drifts = await LotWarnings.ReadDriftsAsync(writing, workload.Present.Window(), batch.Revisions, cancel);
        List<Verdict> notable = [];
        foreach (var revision in batch.Revisions)
        {
            var old = published.GetValueOrDefault(revision.Pair.PairId);
            var verdict = new Verdict(revision, old, Decide(revision, old));
            Settle(batch, verdict);
            batch.SetWarnings(revision.Pair, WarningsOf(verdict, drifts));
            if (verdict.ChangesOrder || verdict.Upsets)
            {
                notable.Add(verdict);
            }
        }

        if (notable.Count > 0)
        {
            var changes = await log.ReadAsync(IdsOf(notable.Select(verdict => verdict.Revision)), cancel);
            notable.ForEach(verdict => Explain(batch, verdict, changes[verdict.Revision.Pair.PairId]));
        }

        if (replaced.IsFull)
        {
            Finish(batch.VendorTotals);
        }
    }

    /// <summary>Hands over the negative subtotals of the plans that were replaced so far.</summary>
    public void Finish(List<(string Vendor, Totals Totals)> subtotals) => replaced.DrainInto(subtotals);

    /// <summary>It leaves the fresh plan, if there is one, drafted in the encoder.</summary>
    private PlanFate Decide(Revision revision, PublishedPlan? old)
    {
        if (revision.Plan is not { } plan)
        {
            // Any problem but a lack of demand leaves the last good plan, so that a typo stops no orders.
            return old is null ? PlanFate.Same
                : revision.Problem is { Code: not ProblemCode.NoDemand } ? PlanFate.Stale
                : PlanFate.Withdrawn;
        }

        encoder.Draft(plan, PlanDetails.Of(revision.Scenario, plan), revision.Pair.Currency);
        if (old is null)
        {
            bool isNew = revision.Pair is { ExceptionFingerprint: null, WasRetired: false };
            return isNew ? PlanFate.New : PlanFate.Replaced;
        }

        return encoder.Fingerprint == revision.Pair.PlanFingerprint ? PlanFate.Same
            : encoder.IsSameVersionAs(old.VersionFingerprint) ? PlanFate.Amended
            : PlanFate.Replaced;
    }

    private void Settle(ChangeBatch batch, Verdict verdict)
    {
        var (revision, old, fate) = verdict;
        long pairId = revision.Pair.PairId;
        if (fate == PlanFate.Amended)
        {
            batch.Amended.Add(pairId);
            encoder.AppendTo(batch.Plans, pairId, old!.Origin);
        }
        else if (fate is PlanFate.New or PlanFate.Replaced)
        {
            var origin = new PlanOrigin(workload.Run.RunId, workload.Present.StartedAt, fate == PlanFate.New);
            encoder.AppendTo(batch.Plans, pairId, origin);
        }

        if (old is not null && verdict.ChangesPlan)
        {
            batch.Closed.Add(pairId);
        }

        bool changesException = Fingerprint.Of(revision.Problem) != revision.Pair.ExceptionFingerprint;
        if (changesException && revision.Problem is { } problem)
        {
            batch.Exceptions.Add((pairId, problem));
        }
        else if (changesException)
        {
            batch.Cleared.Add(pairId);
        }

        if (revision.IsDeleted)
        {
            batch.Unwarned.Add(pairId);
        }

        // The fresh plan has entered the totals. Unless they are made anew, the old one must leave them.
        if (old is { IsStale: false } && !workload.IsEverything)
        {
            replaced.Add(revision.Pair.Vendor, old.Totals, sign: -1);
        }

        PairsChanged += verdict.ChangesPlan ? 1 : 0;
        OrdersChanged += fate == PlanFate.New ? 1 : 0;
        PairsMissed += revision.IsUnexpected && (verdict.ChangesPlan || changesException) ? 1 : 0;
    }

    private IReadOnlyList<PlanWarning> WarningsOf(Verdict verdict, ILookup<long, PlanWarning> drifts)
    {
        var (revision, old, fate) = verdict;
        if (revision.Plan is null && fate != PlanFate.Stale)
        {
            return [];
        }

        var own = fate == PlanFate.Stale && old!.Order.Terms is var terms
            ? PlanWarnings.OfStale(revision.Scenario, terms.Deliveries, terms.DeliveryQty, terms.IntervalDays)
            : revision.Warnings;
        return
        [
            .. LotWarnings.AddOldLots(own, revision.Pair, revision.Scenario.Quality, workload),
            .. drifts[revision.Pair.PairId],
        ];
    }

    private void Explain(ChangeBatch batch, Verdict verdict, IEnumerable<ValueChange> changes)
    {
        var (revision, old, _) = verdict;
        var cause = new CauseFinder(workload, verdict, changes).Find();
        if (verdict.ChangesOrder)
        {
            OrdersChanged++;
            batch.OrderChanges.Add(
                (revision.Pair.PairId, old?.Order, revision.Plan is { } plan ? Order.Of(plan) : null, cause));
        }

        if (verdict.Upsets)
        {
            Upsets.Add(verdict, cause);
        }
    }
}
