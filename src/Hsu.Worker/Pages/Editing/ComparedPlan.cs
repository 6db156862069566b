using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Pages.Editing;

/// <summary>What a published plan and a computed one are compared by.</summary>
internal sealed record ComparedPlan(
    int Deliveries,
    double DeliveryQty,
    double IntervalDays,
    double? ReorderPoint,
    double? SafetyStock,
    double? SafetyStockCost,
    double DefectRate,
    double TotalCost,
    string Currency)
{
    public static ComparedPlan? Of(PlanVersion? plan) => plan is null ? null : new(
        plan.Deliveries, plan.DeliveryQty, plan.DeliveryIntervalDays, plan.ReorderPoint, plan.SafetyStock,
        plan.SafetyStockCost, plan.DefectRate, plan.TotalCost, plan.Currency);

    public static ComparedPlan? Of(PlanResult result, string currency) => result is { Problem: null, Plan: var plan }
        ? new(
            plan.Deliveries, plan.DeliveryQty, plan.DeliveryIntervalDays, plan.ReorderPoint, plan.SafetyStock,
            plan.SafetyStockCost, plan.Quality.DefectRate, plan.Cost.Total, currency)
        : null;
}
