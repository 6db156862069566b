namespace Hsu.Planning;

/// <summary>How much a new plan differs from the published one, for someone who orders by it.</summary>
public static class OrderChange
{
    /// <summary>
    /// Whether the count changed, or the size or the reorder point moved by more than 1%. A reorder point that appears
    /// or disappears has moved.
    /// </summary>
    public static bool IsChanged(in OrderTerms before, in OrderTerms after) =>
        before.Deliveries != after.Deliveries
        || Moved(before.DeliveryQty, after.DeliveryQty)
        || (before.ReorderPoint is { } old && after.ReorderPoint is { } now
            ? Moved(old, now)
            : before.ReorderPoint != after.ReorderPoint);

    /// <summary>Whether the size or the interval more than doubled or halved.</summary>
    public static bool IsUpset(in OrderTerms before, in OrderTerms after) =>
        Leapt(before.DeliveryQty, after.DeliveryQty) || Leapt(before.IntervalDays, after.IntervalDays);

    private static bool Moved(double before, double after) =>
        DecimalMath.Exceeds(Math.Abs(after - before), 0.01 * Math.Abs(before));

    private static bool Leapt(double before, double after) =>
        DecimalMath.Exceeds(after, 2 * before) || DecimalMath.Exceeds(before, 2 * after);
}
