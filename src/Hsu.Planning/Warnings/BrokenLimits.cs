using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Names the limits that a policy breaks. The inputs may be ones that the planner refuses.</summary>
internal static class BrokenLimits
{
    /// <summary>"max_delivery_qty 500 with deliveries of 791", or null where the policy keeps to them all.</summary>
    public static string? Describe(PairInputs inputs, in Quality quality, Policy policy, double interval)
    {
        // A limit that is not a usable number says nothing.
        foreach (var column in Limits.Columns)
        {
            if (inputs[column] is not (null or (> 0 and < double.PositiveInfinity)))
            {
                inputs.Set(column, null);
            }
        }

        // Days are counted at today's demand, or at the plan's own where today's is not usable.
        double throughput = inputs.AnnualDemand / quality.Yield is > 0 and < double.PositiveInfinity and var today
            ? today
            : 365 * policy.Quantity / interval;
        var limits = new Limits(inputs, throughput);
        return limits.Allows(policy) ? null : Name(inputs, limits, policy, throughput / 365);
    }

    private static string? Name(PairInputs inputs, in Limits limits, Policy policy, double daily)
    {
        double size = policy.Quantity, batch = policy.Deliveries * size, smallest = limits.SmallestQty;
        string ofSize = $"deliveries of {Rounded(size)}", apart = $"deliveries {Rounded(size / daily)} days apart";
        List<string> broken = [];

        Note(InputColumn.PackSize, !limits.IsWholePacks(size), ofSize);
        Note(InputColumn.MinDeliveryQty, DecimalMath.Exceeds(inputs.MinDeliveryQty ?? 0, size), ofSize);
        Note(InputColumn.MaxDeliveryQty, Over(size, inputs.MaxDeliveryQty), ofSize);
        Note(InputColumn.MaxBatchQty, Over(batch, inputs.MaxBatchQty), $"a batch of {Rounded(batch)}");
        Note(InputColumn.MaxDeliveries, Over(policy.Deliveries, inputs.MaxDeliveries), $"{policy.Deliveries} a batch");
        Note(
            InputColumn.MinIntervalDays,
            DecimalMath.Exceeds(Math.Min(limits.MinQty, daily * inputs.MinIntervalDays ?? 0), size),
            apart);
        Note(InputColumn.MaxIntervalDays, Over(size, smallest) && Over(size, daily * inputs.MaxIntervalDays), apart);
        Note(
            InputColumn.MaxBatchDays,
            Over(batch, smallest) && Over(batch, daily * inputs.MaxBatchDays),
            $"a batch that covers {Rounded(batch / daily)} days");
        return broken.Count > 0 ? string.Join(", and ", broken) : null;

        static bool Over(double figure, double? limit) => limit is { } most && DecimalMath.Exceeds(figure, most);

        void Note(InputColumn column, bool isBroken, string figure)
        {
            if (isBroken)
            {
                broken.Add($"{column} {Exact(inputs[column]!.Value)} with {figure}");
            }
        }
    }
}
