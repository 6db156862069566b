using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>
/// One pair as a run sees it. Its text points into the reader's buffer, and lasts until the next fetch.
/// </summary>
public readonly ref struct PairRecord
{
    /// <summary>Decodes one row of <c>read_pairs.sql</c>.</summary>
    internal PairRecord(ReadOnlySpan<byte> row)
    {
        var fields = new CopyFields(row);
        PairId = fields.NextInt64()!.Value;
        IsActive = fields.Next()[0] != 0;
        Vendor = fields.Next();
        Currency = fields.Next();
        PlanFingerprint = fields.NextInt64();
        ExceptionFingerprint = fields.NextInt64();

        Span<double> n = stackalloc double[13];
        if (fields.NextDoubles(n))
        {
            Lots = new InspectionTotals(
                new ShareTotals((long)n[0], n[1], n[2], n[3], n[4]),
                new ShareTotals((long)n[5], n[6], n[7], n[8], n[9]),
                n[10],
                n[11],
                n[12]);
        }

        if (fields.NextDoubles(n[..5]))
        {
            PublishedEstimate = new Quality(n[0], n[1], n[2], n[3], n[4], QualitySource.Inspections);
        }

        Span<double?> inputs = stackalloc double?[InputColumn.All.Count];
        foreach (ref double? input in inputs)
        {
            input = fields.NextDouble();
        }

        Inputs = new PairInputs(inputs);
    }

    public long PairId { get; }

    public bool IsActive { get; }

    public PairInputs Inputs { get; }

    /// <summary>The sums over the pair's lots in the window.</summary>
    public InspectionTotals Lots { get; }

    /// <summary>In UTF-8.</summary>
    internal ReadOnlySpan<byte> Vendor { get; }

    /// <summary>In UTF-8.</summary>
    internal ReadOnlySpan<byte> Currency { get; }

    /// <summary>Null where the pair has no plan.</summary>
    internal long? PlanFingerprint { get; }

    /// <summary>Null where the pair has no exception.</summary>
    internal long? ExceptionFingerprint { get; }

    /// <summary>The quality of the published plan, where that came from lots and the pair still has some.</summary>
    private Quality? PublishedEstimate { get; }

    /// <summary>
    /// The quality to plan with. PostgreSQL adds lots up in no fixed order, so an estimate that differs from the
    /// published one only by rounding gives way to it, and the plan comes out the same to the bit.
    /// </summary>
    public Quality EstimateQuality(int minLots)
    {
        var estimate = QualityEstimator.Estimate(Inputs, Lots, minLots);
        return PublishedEstimate is { } published && published.IsCloseTo(estimate) ? published : estimate;
    }
}
