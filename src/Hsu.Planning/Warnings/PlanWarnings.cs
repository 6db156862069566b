using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Finds the doubts about a plan. No message holds anything that changes with the date alone.</summary>
public static class PlanWarnings
{
    private const double Year = 365;

    /// <summary>The doubts about the scenario's own plan. Where there are none, nothing is allocated.</summary>
    public static IReadOnlyList<PlanWarning> Of(in Scenario scenario, in Plan plan)
    {
        var policy = new Policy(plan.Deliveries, plan.DeliveryQty);
        bool mayHaveAny = plan.Basis == PlanBasis.Pinned || plan.LeadTimeDays > Year
            || IsLong(policy, plan.DeliveryIntervalDays) || IsFractional(policy.Quantity)
            || PaysForTruck(scenario);
        var found = mayHaveAny ? Find(scenario, policy, plan.DeliveryIntervalDays, plan.Basis) : [];
        if ((scenario[InputColumn.UnitCost] ?? scenario[InputColumn.ChangeThreshold]) is not null
            && UnlikelyInputs.Warning(scenario.Resolved) is { } unlikely)
        {
            found = [.. found, unlikely];
        }

        return DemandWarnings.MayApply(scenario, plan) ? [.. found, .. DemandWarnings.Of(scenario, plan)] : found;
    }

    /// <summary>The doubts about a plan that stays published because the scenario now has none.</summary>
    public static IReadOnlyList<PlanWarning> OfStale(
        in Scenario scenario, int deliveries, double deliveryQty, double deliveryIntervalDays) =>
        Find(scenario, new Policy(deliveries, deliveryQty), deliveryIntervalDays, basis: null);

    /// <summary>For a pair whose lots have all left the window, and that is planned with this quality.</summary>
    public static PlanWarning NoRecentLots(DateOnly latestLot, int windowDays, in Quality quality) => new(
        WarningCode.NoRecentLots,
        $"The latest lot is of {Date(latestLot)}, and none counts in the window of {Exact(windowDays)} days, so " +
        (quality.Source == QualitySource.None
            ? "the pair is planned as free of defects. Load newer lots, state its defect_rate, "
            : $"the pair is planned with its stated defect_rate of {Percent(quality.DefectRate)}. Load newer lots, ") +
        "or raise Hsu:Quality:WindowDays.");

    private static PlanWarning[] Find(in Scenario scenario, Policy policy, double interval, PlanBasis? basis)
    {
        var inputs = scenario.Resolved;
        bool isPinned = basis == PlanBasis.Pinned;
        PlanWarning[] found = [];
        if (IsLong(policy, interval) && inputs.MaxBatchDays is not > 0)
        {
            Add(
                WarningCode.LongCover,
                $"One batch covers {RoundedUp(policy.Deliveries * interval)} days of demand. If the product can " +
                "spoil or go out of date in that time, set max_batch_days" + (isPinned ? ", or change the pin." : "."));
        }

        if (inputs.LeadTimeDays is > Year and var days)
        {
            Add(
                WarningCode.LongLeadTime,
                $"lead_time_days is {Exact(days)}, which is more than a year, and the reorder point grows with it. " +
                "Check that the figure is in days, not hours or seconds.");
        }

        if (IsFractional(policy.Quantity) && inputs.PackSize is not > 0)
        {
            Add(
                WarningCode.FractionalQty,
                $"A delivery is {Rounded(policy.Quantity)} units. If the product comes only whole, " +
                (isPinned && scenario.Pin?.DeliveryQty is not null ? "pin a whole number." : "set pack_size 1."));
        }

        if (basis is not null && PaysForTruck(scenario))
        {
            Add(
                WarningCode.FreightLikeTruck,
                $"freight_cost is {Exact(inputs.FreightCost!.Value)}, and the lane's truck_cost of " +
                $"{Exact(scenario.Trucks!.Value.Cost)} comes on top, so the truck may be counted twice. Lower " +
                "freight_cost to what one more line on a truck costs.");
        }

        if ((isPinned || basis is null) && BrokenLimits.Describe(inputs, scenario.Quality, policy, interval) is { } how)
        {
            Add(
                WarningCode.OutsideLimits,
                isPinned
                    ? $"The pinned plan breaks {how}. Change the pin or the limit, unless that is meant."
                    : $"The stale plan breaks {how}. Do not order by it: mend the pair's exception to get a new one.");
        }

        return found;

        void Add(string code, string message) => found = [.. found, new PlanWarning(code, message)];
    }

    private static bool PaysForTruck(in Scenario scenario) =>
        scenario.Trucks is { Cost: > 0 and var truck } && scenario[InputColumn.FreightCost] >= truck / 2;

    private static bool IsLong(Policy policy, double interval) =>
        DecimalMath.Exceeds(policy.Deliveries * interval, Year);

    private static bool IsFractional(double quantity) =>
        quantity < 10 && Math.Abs(quantity - Math.Round(quantity)) > 1e-9 * quantity;
}
