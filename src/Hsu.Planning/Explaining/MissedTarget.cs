namespace Hsu.Planning;

/// <summary>
/// A target that a pair with a stated spread is likely to miss. Its safety stock rests on the normal curve, and a
/// deviation that is large beside the mean comes from lumps, which that curve does not fit.
/// </summary>
/// <param name="Target">The service level or the fill rate.</param>
/// <param name="Likely">What the same stock reaches if use is gamma, with the same mean and deviation.</param>
public readonly record struct MissedTarget(InputColumn Target, double Likely)
{
    /// <summary>Null unless there would be half as many shortages again as the target allows.</summary>
    internal static MissedTarget? Of(in PairInputs inputs, in CostModel model, ItemPart part, in Plan plan)
    {
        var quality = plan.Quality;
        var rule = new ReorderRule(inputs, quality, model, part, plan.TruckEveryDays ?? 0);
        var variance = rule.Variance(plan.DeliveryQty);
        if (part.Months?.VariancePerUnit is not null || variance.Demand <= variance.Total / 2
            || rule.ForTargets(plan.DeliveryQty).Target is not { } target)
        {
            return null;
        }

        // A cap that keeps the target out of reach has a warning of its own.
        double unmet = rule.Lumpy(variance.Total).Unmet(
            Math.Max(plan.SafetyStock, plan.SafetyStockForTargets),
            target == InputColumn.FillRate ? quality.AcceptRate * plan.DeliveryQty : 0);
        return unmet > 1.5 * (1 - inputs[target]) ? new MissedTarget(target, Math.Max(0, 1 - unmet)) : null;
    }
}
