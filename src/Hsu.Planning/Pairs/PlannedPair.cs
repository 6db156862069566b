namespace Hsu.Planning;

/// <summary>What <see cref="PairFacts.Plan"/> gives: the plan or its problem, and what it rests on.</summary>
public readonly struct PlannedPair
{
    internal PlannedPair(in Scenario scenario)
    {
        Scenario = scenario;
        Result = scenario.Plan();
        Warnings = Result.Problem is null ? PlanWarnings.Of(scenario, Result.Plan) : [];
    }

    /// <summary>The numbers that were planned with.</summary>
    public Scenario Scenario { get; }

    /// <summary>The plan, or the reason that there is none.</summary>
    public PlanResult Result { get; }

    /// <summary>The doubts about the plan. Empty where there is no plan.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; }
}
