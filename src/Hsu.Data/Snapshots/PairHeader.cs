using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>What a run needs of a pair to publish its result, as opposed to what it needs to plan it.</summary>
public readonly record struct PairHeader(long PairId, bool IsActive, string Vendor, string Buyer, string Currency)
{
    /// <summary>Null where the pair has no plan.</summary>
    internal long? PlanFingerprint { get; init; }

    /// <summary>Null where the pair has no exception.</summary>
    internal long? ExceptionFingerprint { get; init; }

    /// <summary>0 where the pair has no warning.</summary>
    internal long WarningsFingerprint { get; init; }

    /// <summary>Whether <c>active</c> has changed since a run last saw the pair.</summary>
    internal bool WasRetired { get; init; }

    /// <summary>The count of its lots in the window.</summary>
    internal long Lots { get; init; }

    /// <summary>Whether the latest of those lots differ from the earlier ones.</summary>
    internal DriftDirection Drift { get; init; }

    /// <summary>The date of its latest lot, where it has lots and none is in the window.</summary>
    internal DateOnly? LatestLot { get; init; }
}
