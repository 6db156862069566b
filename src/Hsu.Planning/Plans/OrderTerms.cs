namespace Hsu.Planning;

/// <summary>The figures of a plan that a buyer orders by.</summary>
/// <param name="Deliveries">The deliveries in a batch.</param>
/// <param name="DeliveryQty">The units in each.</param>
/// <param name="ReorderPoint">The stock at which to call one. Null without a lead time.</param>
/// <param name="IntervalDays">The days from one to the next.</param>
public readonly record struct OrderTerms(int Deliveries, double DeliveryQty, double? ReorderPoint, double IntervalDays)
{
    /// <summary>The terms of a plan.</summary>
    public static OrderTerms Of(in Plan plan) =>
        new(plan.Deliveries, plan.DeliveryQty, plan.ReorderPoint, plan.DeliveryIntervalDays);
}
