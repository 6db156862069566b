namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.pair_events</c>. The time is in UTC.</summary>
public sealed record PairEvent(
    DateTime HappenedAt,
    string ChangedBy,
    string Event,
    int? Deliveries,
    double? DeliveryQty,
    DateOnly? Until,
    string? Reason,
    string? PinnedBy);
