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

    /// <summary>The pair's whole lane at this step. Null where it is in none.</summary>
    public LanePlan? Lane { get; init; }

    /// <summary>
    /// The lane's cost, less that under the present inputs and terms. Null where either is not known.
    /// </summary>
    public double? LaneCostChange { get; init; }
}
