using System.Buffers;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>
/// A bounded share of what a run changes, on its way from the planner to the database. Batches are reused.
/// </summary>
public sealed class ChangeBatch
{
    // Pairs looked at, whether or not they changed, so that a quiet night's few changes are also written while the
    // reading goes on. It is enough to make the round trips negligible.
    private const int Capacity = 16_384;

    private int pairs;

    public bool IsFull => pairs >= Capacity || VendorTotals.Count > 0;

    /// <summary>The pairs whose open version ends, whether or not a new one follows.</summary>
    internal List<long> Closed { get; } = [];

    /// <summary>The new versions, as <see cref="PlanRow"/> encodes them.</summary>
    internal ArrayBufferWriter<byte> Plans { get; } = new();

    /// <summary>The pairs whose exception ends, whether or not a new one follows.</summary>
    internal List<long> Cleared { get; } = [];

    internal List<(long PairId, long Fingerprint, Problem Problem)> Exceptions { get; } = [];

    internal List<(string Vendor, Totals Totals)> VendorTotals { get; } = [];

    internal void CountPair() => pairs++;

    internal void Reset()
    {
        pairs = 0;
        Closed.Clear();
        Plans.ResetWrittenCount();
        Cleared.Clear();
        Exceptions.Clear();
        VendorTotals.Clear();
    }
}
