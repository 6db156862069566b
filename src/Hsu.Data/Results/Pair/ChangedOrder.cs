namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.plan_changes</c>. The time is in UTC.</summary>
/// <param name="CauseParts">The cause as JSON. Null for a new pair, and in a row of an earlier format.</param>
public sealed record ChangedOrder(
    long RunId,
    DateTime ChangedAt,
    int? OldDeliveries,
    double? OldDeliveryQty,
    double? OldReorderPoint,
    int? NewDeliveries,
    double? NewDeliveryQty,
    double? NewReorderPoint,
    string Cause,
    string? CauseParts);
