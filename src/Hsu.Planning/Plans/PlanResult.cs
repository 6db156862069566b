namespace Hsu.Planning;

/// <summary>A pair's plan, or the reason that it has none.</summary>
public readonly struct PlanResult
{
    private readonly Plan plan;

    internal PlanResult(in Plan plan) => this.plan = plan;

    internal PlanResult(Problem problem) => Problem = problem;

    /// <summary>Why there is no plan, or null where there is one.</summary>
    public Problem? Problem { get; }

    /// <summary>The plan. Check <see cref="Problem"/> first.</summary>
    /// <exception cref="InvalidOperationException">The pair cannot be planned.</exception>
    public Plan Plan => Problem is null ? plan : throw new InvalidOperationException(Problem.Message);
}
