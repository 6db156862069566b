namespace Hsu.Planning;

/// <summary>
/// A plan's safety stock by cause, in units that add up to it. What the targets ask is shared out in proportion to
/// the variance that each cause brings.
/// </summary>
/// <param name="SetBy">The input that decides: the service level, the fill rate, the cap or the floor.</param>
/// <param name="Demand">Due to demand that varies from day to day.</param>
/// <param name="LeadTime">Due to deliveries that come late.</param>
/// <param name="Quality">Due to lots that yield more or less than usual.</param>
/// <param name="Floor">What the floor adds beyond the targets.</param>
public readonly record struct SafetyStockParts(
    InputColumn SetBy, double Demand, double LeadTime, double Quality, double Floor)
{
    internal static SafetyStockParts? Of(in PairInputs inputs, in CostModel model, ItemPart part, in Plan plan)
    {
        var quality = plan.Quality;
        var rule = new ReorderRule(inputs, quality, model, part, plan.TruckEveryDays ?? 0);
        var (asked, target) = rule.ForTargets(plan.DeliveryQty);
        double forTarget = Math.Min(asked, rule.Cap);
        var setBy = plan.SafetyStock > forTarget ? InputColumn.MinSafetyStock
            : asked > forTarget ? InputColumn.MaxSafetyDays
            : target;
        if (setBy is null)
        {
            return null;
        }

        var variance = rule.Variance(plan.DeliveryQty);
        return new SafetyStockParts(
            setBy,
            Part(variance.Demand),
            Part(variance.LeadTime),
            Part(variance.Quality),
            plan.SafetyStock - forTarget);

        double Part(double cause) => forTarget > 0 ? forTarget * (cause / variance.Total) : 0;
    }
}
