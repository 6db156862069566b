namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.order_proposals</c>.</summary>
/// <param name="IsPlain">It follows the count by itself, and does not come from the delivery schedule.</param>
public sealed record NextOrder(
    DateOnly CountedOn,
    double OnHand,
    double OnOrder,
    double? ReorderPoint,
    DateOnly? OrderOn,
    long? DeliveriesDue,
    double? OrderQty,
    DateOnly? ArrivesOn,
    DateOnly? RunsOutOn,
    bool IsStale,
    bool IsPlain);
