using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>What a lane costs at its rhythm and in the other ways, whether that is published or only tried.</summary>
/// <param name="Separate">With each product planned alone.</param>
public sealed record LaneCosts(
    string Currency, RhythmCost Chosen, double? Separate, RhythmCost? Shorter, RhythmCost? Longer)
{
    /// <summary>Null without a plan, and where none of its pairs has one.</summary>
    public static LaneCosts? Of(LanePlan? plan, string currency) => plan?.LaneCost is { } cost
        ? new(currency, new(plan.TruckEveryDays, cost), plan.SeparateCost, plan.Shorter, plan.Longer)
        : null;
}
