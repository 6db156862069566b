using System.Diagnostics.CodeAnalysis;

namespace Hsu.Planning;

/// <summary>What <see cref="PairFacts.Plan"/> gives: the plan or its problem, and what it rests on.</summary>
public readonly struct PlannedPair
{
    // Both are large, and so are handed out by reference: a run reads them several times for each pair.
    private readonly Scenario scenario;
    private readonly PlanResult result;

    internal PlannedPair(in PairFacts facts)
    {
        scenario = facts.ToScenario();
        result = scenario.Plan();
        Warnings = result.Problem is null ? PlanWarnings.Of(scenario, result.Plan) : [];
    }

    /// <summary>The numbers that were planned with.</summary>
    [UnscopedRef]
    public ref readonly Scenario Scenario => ref scenario;

    /// <summary>The plan, or the reason that there is none.</summary>
    [UnscopedRef]
    public ref readonly PlanResult Result => ref result;

    /// <summary>The doubts about the plan. Empty where there is no plan.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; }
}
