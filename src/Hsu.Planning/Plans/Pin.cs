using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>
/// A planner's word on the count, the size or both. It overrules the limits on what it fixes. The other figure is the
/// cheapest that the limits allow; where they allow none, it is 1 delivery, or the smallest delivery.
/// </summary>
/// <param name="Deliveries">n, from 1 to <see cref="Planner.MostDeliveries"/>, or null to leave it free.</param>
/// <param name="DeliveryQty">Q, above 0, or null to leave it free.</param>
public readonly record struct Pin(int? Deliveries, double? DeliveryQty)
{
    internal bool FixesAnything => Deliveries is not null || DeliveryQty is not null;

    /// <summary>Why no pair can have this pin, or null where its figures are in range.</summary>
    public Problem? Check() =>
        Deliveries is < 1 or > Limits.MostDeliveries
            ? Refusal($"a batch has from 1 to {Exact(Limits.MostDeliveries)} deliveries")
        : DeliveryQty is not (null or (> 0 and < double.PositiveInfinity))
            ? Refusal("a delivery must be a finite number of units above 0")
        : null;

    internal Problem Overflow() => Refusal("with it a result is too large or too small to compute");

    internal Problem Unbounded() => new(
        ProblemCode.UnboundedDeliveries,
        $"With the pin's delivery_qty {Exact(DeliveryQty!.Value)}, cost is still falling at " +
        $"{Exact(Limits.MostDeliveries)} deliveries a batch, the most that a plan may have. Pin a larger size, or " +
        "the deliveries too.");

    internal Policy Apply(in CostModel model, in Limits limits) => (Deliveries, DeliveryQty) switch
    {
        ({ } deliveries, { } quantity) => new Policy(deliveries, quantity),
        ({ } deliveries, null) => DecimalMath.Exceeds(deliveries * limits.MinQty, limits.MaxBatch)
            ? new Policy(deliveries, limits.NearestToFit(deliveries))
            : Optimiser.WithDeliveries(model, limits, deliveries),
        _ => Optimiser.WithQuantity(model, limits, DeliveryQty!.Value),
    };

    private Problem Refusal(string rule)
    {
        string?[] parts =
        [
            Deliveries is { } deliveries ? $"deliveries {Exact(deliveries)}" : null,
            DeliveryQty is { } quantity ? $"delivery_qty {Exact(quantity)}" : null,
        ];
        return Problem.Invalid(
            $"The pin has {string.Join(" and ", parts.OfType<string>())}, and {rule}. Correct the pin, or lift it.");
    }
}
