using Hsu.Planning;
using static Hsu.Planning.InputColumn;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>Inputs that a planner looks for together.</summary>
internal sealed record InputGroup(string Title, InputColumn[] Columns)
{
    public static InputGroup Quality { get; } =
        new("Quality", [.. InputColumn.All.Where(column => column.IsQuality)]);

    /// <summary>Every column once: one that no group names is in the last.</summary>
    public static IReadOnlyList<InputGroup> All { get; } = WithTheRest(
        new("Demand and supply", [AnnualDemand, DemandShare, UnitCost, LeadTimeDays, ProductionRate, ScreeningRate]),
        new("Costs", [.. InputColumn.All.Where(column => column is { Kind: InputKind.Money, IsRequired: true })]),
        Quality,
        new(
            "Limits",
            [
                PackSize, MinDeliveryQty, MaxDeliveryQty, MaxBatchQty, MaxDeliveries, MinIntervalDays, MaxIntervalDays,
                MaxBatchDays,
            ]),
        new("Safety stock", [ServiceLevel, FillRate, MinSafetyStock, MaxSafetyDays, DailyDemandSd, LeadTimeSdDays]));

    private static InputGroup[] WithTheRest(params InputGroup[] groups) =>
        [.. groups, new("Other", [.. InputColumn.All.Except(groups.SelectMany(group => group.Columns))])];
}
