namespace Hsu.Planning;

/// <summary>One screened delivery.</summary>
/// <param name="InspectedOn">The day of the screening.</param>
/// <param name="ReceivedQty">The units that were screened.</param>
/// <param name="RejectedQty">Those that were rejected, rightly or wrongly.</param>
/// <param name="FalseRejectQty">The rejected units that were found good on re-test, if known.</param>
/// <param name="ReturnedQty">The accepted units that came back defective, if known.</param>
/// <param name="OrderedOn">The day of the order, if known.</param>
public readonly record struct ReplayLot(
    DateOnly InspectedOn, double ReceivedQty, double RejectedQty, double? FalseRejectQty = null,
    double? ReturnedQty = null, DateOnly? OrderedOn = null);
