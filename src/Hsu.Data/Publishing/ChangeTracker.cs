using Hsu.Data.Changes;
using Hsu.Data.Plans;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>
/// Takes each fresh result from the planner. It settles the two common cases by fingerprints alone: a pair for which
/// nothing changes, and a pair's first plan. Every other becomes a <see cref="Revision"/> for the reviewer.
/// </summary>
public sealed class ChangeTracker(Workload workload)
{
    private readonly SavingsTally tally = new();
    private readonly PlanEncoder encoder = new();
    private readonly PlanOrigin first = new(workload.Run.RunId, workload.Present.StartedAt, IsNew: true);

    // A filtered run reports the totals of its scope, and ticks off the log pair by pair. So it reviews them all.
    private readonly bool reviewsAll = !workload.Run.Scope().IsAll;
    private long added;
    private long failed;
    private long withoutDemand;
    private long missed;
    private long plansBefore;

    public long PairsRecomputed { get; private set; }

    /// <summary>Records the result for an active pair.</summary>
    public void Record(ChangeBatch batch, in PairHeader pair, in PlannedPair planned)
    {
        PairsRecomputed++;
        Count(batch, pair);
        if (planned.Result.Problem is { } problem)
        {
            failed++;
            withoutDemand += problem.Code == ProblemCode.NoDemand ? 1 : 0;
            if (reviewsAll || pair.PlanFingerprint is not null || Fingerprint.Of(problem) != pair.ExceptionFingerprint)
            {
                Revise(batch, pair, planned);
            }

            return;
        }

        var plan = planned.Result.Plan;
        bool isSettled = !reviewsAll && TrySettle(batch, pair, planned, plan);
        if (!isSettled)
        {
            Revise(batch, pair, planned);
        }

        // Where only some pairs are read, a plan that stays is in the totals already.
        if (workload.IsEverything || !isSettled || pair.PlanFingerprint is null)
        {
            tally.Add(pair.Vendor, Totals.Of(plan, pair.Currency));
            if (tally.IsFull)
            {
                tally.DrainInto(batch.VendorTotals);
            }
        }
    }

    /// <summary>Takes away the plan, the exception and the warnings of a pair that is inactive or deleted.</summary>
    public void Retire(ChangeBatch batch, in PairHeader pair, bool isDeleted = false)
    {
        if (pair.PlanFingerprint is not null || pair.ExceptionFingerprint is not null)
        {
            Count(batch, pair);
            batch.Revisions.Add(new Revision(pair, default)
            {
                IsDeleted = isDeleted,
                IsUnexpected = !isDeleted && workload.ExpectsNoChangeIn(pair.PairId),
            });
        }
    }

    /// <summary>Records an item's forecast, unless it is the published one.</summary>
    public static void Record(ChangeBatch batch, Item item)
    {
        if (Fingerprint.Of(item.Forecast) != item.ForecastFingerprint)
        {
            batch.Forecasts.Add((item.Name, item.Forecast));
        }
    }

    /// <summary>Records a lane's rhythm and costs. Null takes the published ones away.</summary>
    public static void Record(ChangeBatch batch, Lane lane, LanePlan? plan) => batch.Lanes.Add((lane, plan));

    /// <summary>Puts the remaining totals in the last batch, and sums up the pairs that were read.</summary>
    public RunSummary Finish(ChangeBatch batch)
    {
        tally.DrainInto(batch.VendorTotals);
        return new RunSummary(first.RunId, workload.Present.AsOf, PairsRecomputed, added, failed, tally.ByCurrency)
        {
            PairsRecomputed = PairsRecomputed,
            PairsWithoutDemand = withoutDemand,
            PairsMissed = missed,
            OrdersChanged = added,
            PlansBefore = plansBefore,
            UntrackedTables = workload.Survey.UntrackedTables,
        };
    }

    /// <summary>False where the result needs the published plan or the pair's lots to be settled.</summary>
    private bool TrySettle(ChangeBatch batch, in PairHeader pair, in PlannedPair planned, in Plan plan)
    {
        bool isFirst = pair is { PlanFingerprint: null, WasRetired: false };
        if (pair is not { ExceptionFingerprint: null, Drift: DriftDirection.None })
        {
            return false;
        }

        encoder.Draft(plan, PlanDetails.Of(planned.Scenario, plan), pair.Currency);
        if (isFirst)
        {
            encoder.AppendTo(batch.Plans, pair.PairId, first);
            added++;
            missed += workload.ExpectsNoChangeIn(pair.PairId) ? 1 : 0;
        }
        else if (encoder.Fingerprint != pair.PlanFingerprint)
        {
            return false;
        }

        batch.SetWarnings(pair, LotWarnings.AddOldLots(planned.Warnings, pair, plan.Quality, workload));
        return true;
    }

    private void Revise(ChangeBatch batch, in PairHeader pair, in PlannedPair planned) =>
        batch.Revisions.Add(new Revision(pair, planned) { IsUnexpected = workload.ExpectsNoChangeIn(pair.PairId) });

    private void Count(ChangeBatch batch, in PairHeader pair)
    {
        batch.CountPair();
        plansBefore += pair.PlanFingerprint is null ? 0 : 1;
    }
}
