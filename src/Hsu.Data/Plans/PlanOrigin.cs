namespace Hsu.Data.Plans;

/// <summary>The run that first published a version of a plan.</summary>
/// <param name="IsNew">Whether the pair had neither a plan nor an exception before.</param>
internal readonly record struct PlanOrigin(long RunId, DateTime PlannedAt, bool IsNew);
