namespace Hsu.Planning;

/// <summary>A limit in days that the optimum does not meet, because no delivery that is allowed would.</summary>
/// <param name="Column">The limit.</param>
/// <param name="Days">What the optimum has in its place: the interval, or the cover of a batch.</param>
/// <param name="DeliveryQty">The allowed delivery that comes nearest: the smallest, or the largest.</param>
public readonly record struct YieldedLimit(InputColumn Column, double Days, double DeliveryQty)
{
    internal static List<YieldedLimit> FindAll(PairInputs inputs, in Plan optimum)
    {
        double interval = optimum.DeliveryIntervalDays, quantity = optimum.DeliveryQty;
        List<YieldedLimit> all =
        [
            new(InputColumn.MinIntervalDays, interval, quantity),
            new(InputColumn.MaxIntervalDays, interval, quantity),
            new(InputColumn.MaxBatchDays, optimum.Deliveries * interval, quantity),
        ];
        return all.FindAll(limit => inputs[limit.Column] is > 0 and var stated
            && (limit.Column == InputColumn.MinIntervalDays
                ? DecimalMath.Exceeds(stated, limit.Days)
                : DecimalMath.Exceeds(limit.Days, stated)));
    }
}
