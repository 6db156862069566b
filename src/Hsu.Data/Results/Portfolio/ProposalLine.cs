namespace Hsu.Data.Results;

/// <summary>What a vendor may see of a plan. No cost or rate of the buyer's belongs here.</summary>
/// <param name="CurrentDeliveryQty">Today's delivery. Null where it is not known.</param>
/// <param name="IndependentQty">The delivery that the buyer would choose alone, which then stands for today's.</param>
/// <param name="IsPinned">The deliveries were agreed already.</param>
/// <param name="Payment">
/// From the vendor to the buyer, a year, to share the gain over today's deliveries. Null where there is no gain to
/// share, or the plan is pinned.
/// </param>
/// <param name="AssumedSetupCost">
/// This and the next two are the vendor's own figures, where the plan took them from a default. Otherwise null.
/// </param>
public sealed record ProposalLine(
    string Product,
    string Buyer,
    string Currency,
    double? CurrentDeliveryQty,
    int? CurrentDeliveries,
    double IndependentQty,
    int Deliveries,
    double DeliveryQty,
    double BatchQty,
    double DeliveryIntervalDays,
    bool IsPinned,
    double? Payment,
    double? AssumedSetupCost,
    double? AssumedHoldingCost,
    double? AssumedProductionRate)
{
    /// <summary>Whether the plan rests on a figure of the vendor's that nobody has stated.</summary>
    public bool IsAssumed => (AssumedSetupCost ?? AssumedHoldingCost ?? AssumedProductionRate) is not null;
}
