using System.IO.Hashing;
using System.Text;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>Compares each fresh result with what is published, and puts only the differences in a batch.</summary>
public sealed class ChangeTracker(Run run)
{
    private readonly SavingsTally tally = new();
    private long changed;
    private long failed;

    public long PairsRead { get; private set; }

    /// <summary>Records the result for an active pair.</summary>
    public void Record(ChangeBatch batch, in PairRecord pair, in PlanResult result)
    {
        PairsRead++;
        batch.CountPair();
        if (result.Problem is { } problem)
        {
            RecordProblem(batch, pair, problem);
        }
        else
        {
            RecordPlan(batch, pair, result.Plan);
        }
    }

    /// <summary>Takes away the plan and the exception of an inactive pair.</summary>
    public void Retire(ChangeBatch batch, in PairRecord pair)
    {
        if (pair.PlanFingerprint is not null || pair.ExceptionFingerprint is not null)
        {
            Retire(batch, pair.PairId, pair.PlanFingerprint is not null);
        }
    }

    /// <summary>Takes away the plan and the exception of a deleted pair.</summary>
    public void Retire(ChangeBatch batch, long pairId, bool hasPlan)
    {
        batch.CountPair();
        batch.Cleared.Add(pairId);
        if (hasPlan)
        {
            Withdraw(batch, pairId);
        }
    }

    /// <summary>Puts the remaining totals in the last batch, and sums the run up.</summary>
    public RunSummary Finish(ChangeBatch batch)
    {
        tally.DrainInto(batch.VendorTotals);
        return new RunSummary(run.RunId, PairsRead, changed, failed, tally.ByCurrency);
    }

    private void RecordPlan(ChangeBatch batch, in PairRecord pair, in Plan plan)
    {
        var row = new PlanRow(batch.Plans, plan, pair.Currency);
        if (row.Fingerprint != pair.PlanFingerprint)
        {
            if (pair.PlanFingerprint is not null)
            {
                batch.Closed.Add(pair.PairId);
            }

            row.Keep(batch.Plans, pair.PairId, run.RunId, run.StartedAt!.Value);
            changed++;
        }

        if (pair.ExceptionFingerprint is not null)
        {
            batch.Cleared.Add(pair.PairId);
        }

        tally.Add(pair.Vendor, pair.Currency, plan);
        if (tally.IsFull)
        {
            tally.DrainInto(batch.VendorTotals);
        }
    }

    private void RecordProblem(ChangeBatch batch, in PairRecord pair, Problem problem)
    {
        failed++;
        long fingerprint = (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(problem.Code + problem.Message));
        if (fingerprint != pair.ExceptionFingerprint)
        {
            if (pair.ExceptionFingerprint is not null)
            {
                batch.Cleared.Add(pair.PairId);
            }

            batch.Exceptions.Add((pair.PairId, fingerprint, problem));
        }

        // Any other problem leaves the last good plan in place, so that a typo does not stop replenishment.
        if (problem.Code == ProblemCode.NoDemand && pair.PlanFingerprint is not null)
        {
            Withdraw(batch, pair.PairId);
        }
    }

    private void Withdraw(ChangeBatch batch, long pairId)
    {
        batch.Closed.Add(pairId);
        changed++;
    }
}
