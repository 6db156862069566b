using Hsu.Planning;

namespace Hsu.Worker.Explaining;

/// <summary>One step of a <see cref="WhatIf"/>.</summary>
/// <param name="Values">The value of each varied lever at this step.</param>
/// <param name="CostChange">
/// The total cost, less that of the plan under the present inputs. Null where either has no plan.
/// </param>
internal sealed record WhatIfAnswer(double?[] Values, PlanResult Result, double? CostChange)
{
    /// <summary>Which limits a pinned count or size breaks, so that its saving cannot be had. Null if none.</summary>
    public string? BrokenLimits { get; init; }
}
