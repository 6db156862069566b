using Hsu.Planning;

namespace Hsu.Data.Plans;

/// <summary>
/// What is stored beside a plan's figures for the delivery schedule and the values of stock. A change of these alone
/// makes no new version of the plan.
/// </summary>
/// <param name="ItemShare">The pair's part of its item. Null where it is not pooled.</param>
/// <param name="Line">Null outside a lane.</param>
/// <param name="Months">Null where demand is steady.</param>
internal readonly record struct PlanDetails(double? UnitCost, double? ItemShare, TruckLine? Line, MonthlyDemand? Months)
{
    public bool IsEmpty => (UnitCost ?? ItemShare) is null && Line is null && Months is null;

    public static PlanDetails Of(in Scenario scenario, in Plan plan) => new(
        scenario[InputColumn.UnitCost],
        scenario.IsPooled ? plan.Share : null,
        TruckLine.Of(scenario, plan),
        scenario.Months);
}
