using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Explaining;

/// <summary>What a pin would do to a pair, worked out before it is stored.</summary>
/// <param name="Sentences">The plan and its price.</param>
internal sealed record PinQuote(string[] Sentences, IReadOnlyList<PlanWarning> Warnings)
{
    /// <exception cref="UsageException">The pin fixes nothing, has ended, or cannot be priced.</exception>
    public static PinQuote Of(PairState pair, Pin pin, DateOnly? until)
    {
        if (pair.Status == PairStatus.Deleted)
        {
            throw new UsageException("This pair was deleted from hsu.pairs, so there is nothing to pin.");
        }

        Check(pin, until, pair.Window.AsOf);
        var scenario = pair.InLane(pair.Scenario with { Pin = pin });
        if (Explanation.Of(scenario) is not { Plan: var plan, Optimum: var optimum })
        {
            throw Unpriced(scenario.Plan().Problem!);
        }

        string currency = pair.Name.Currency;
        return new PinQuote(
            [
                $"The plan is then {Figure.Terms(plan)}, for {Figure.Yearly(plan.Cost.Total, currency)}.",
                PinWording.Cost(plan, optimum, currency),
                .. TruckWording.Moved(pair.Scenario, scenario),
            ],
            PlanWarnings.Of(scenario, plan));
    }

    /// <summary>What can be checked without knowing the pair.</summary>
    /// <exception cref="UsageException">The pin fixes nothing, has ended, or has a figure out of range.</exception>
    public static void Check(Pin pin, DateOnly? until, DateOnly asOf)
    {
        if (pin == default)
        {
            throw new UsageException("A pin fixes the number of deliveries, their size, or both. Give at least one.");
        }

        if (until < asOf)
        {
            throw new UsageException(
                $"The pin would end on {until:O}, which is before {asOf:O}. Give a later date, or none.");
        }

        if (pin.Check() is { } problem)
        {
            throw Unpriced(problem);
        }
    }

    private static UsageException Unpriced(Problem problem) =>
        new($"The pin cannot be priced, and was not stored. {problem.Code}: {problem.Message}");
}
