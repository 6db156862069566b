using Hsu.Data.Plans;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>
/// A bounded share of what a run changes, on its way from the planner to the database. Batches are reused.
/// </summary>
public sealed class ChangeBatch
{
    // Pairs looked at, whether or not they changed, so that a quiet night's few changes are also written while the
    // reading goes on. It is enough to make the round trips negligible.
    private const int MostPairs = 16_384;

    // A revision, a forecast or a lane takes several times the memory of a plan's row. With few of them on their way,
    // most are gone before the collector has to move them.
    private const int MostObjects = 768;

    private int pairs;

    public bool IsFull =>
        pairs >= MostPairs || Plans.IsFull || VendorTotals.Count > 0
        || Revisions.Count + Forecasts.Count + Lanes.Count >= MostObjects;

    /// <summary>The pairs that are to be set beside what is published, before anything is written.</summary>
    internal List<Revision> Revisions { get; } = [];

    /// <summary>The pairs whose open version ends, whether or not a new one follows.</summary>
    internal List<long> Closed { get; } = [];

    /// <summary>The pairs whose open version is written again, and leaves no history.</summary>
    internal List<long> Amended { get; } = [];

    internal PlanRows Plans { get; } = new();

    /// <summary>The pairs whose exception ends.</summary>
    internal List<long> Cleared { get; } = [];

    internal List<(long PairId, Problem Problem)> Exceptions { get; } = [];

    /// <summary>The pairs whose warnings end, whether or not new ones follow.</summary>
    internal List<long> Unwarned { get; } = [];

    internal List<(long PairId, PlanWarning Warning)> Warnings { get; } = [];

    internal List<(long PairId, Order? Old, Order? New, Cause Cause)> OrderChanges { get; } = [];

    internal List<(string Vendor, Totals Totals)> VendorTotals { get; } = [];

    /// <summary>The items whose forecast changes. Null takes it away.</summary>
    internal List<(ItemName Item, DemandForecast? Forecast)> Forecasts { get; } = [];

    /// <summary>The lanes that were planned. Null takes the published rhythm away.</summary>
    internal List<(Lane Lane, LanePlan? Plan)> Lanes { get; } = [];

    internal void CountPair() => pairs++;

    /// <summary>Replaces a pair's warnings, unless they are those that it has.</summary>
    internal void SetWarnings(in PairHeader pair, IReadOnlyList<PlanWarning> warnings)
    {
        if (Fingerprint.Of(warnings) == pair.WarningsFingerprint)
        {
            return;
        }

        if (pair.WarningsFingerprint != 0)
        {
            Unwarned.Add(pair.PairId);
        }

        foreach (var warning in warnings)
        {
            Warnings.Add((pair.PairId, warning));
        }
    }

    internal void Reset()
    {
        pairs = 0;
        Plans.Clear();
        System.Collections.IList[] lists =
        [
            Revisions, Closed, Amended, Cleared, Exceptions, Unwarned, Warnings, OrderChanges, VendorTotals, Forecasts,
            Lanes,
        ];
        Array.ForEach(lists, list => list.Clear());
    }
}
