namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.inspections</c>, and whether it lies in the window that counts.</summary>
/// <param name="LeadDays">From its order to its inspection. Null where the day of the order is not known.</param>
public sealed record Lot(
    string LotRef,
    DateOnly InspectedOn,
    double ReceivedQty,
    double RejectedQty,
    double? FalseRejectQty,
    double? ReturnedQty,
    bool InWindow,
    int? LeadDays = null)
{
    /// <summary>Whether a run uses it, for a pair with this <c>quality_since</c>.</summary>
    public bool Counts(DateOnly? qualitySince) => InWindow && !(InspectedOn < qualitySince);
}
