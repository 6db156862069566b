using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>The values that a what-if tries where the reader has typed none.</summary>
internal static class SuggestedValues
{
    private static readonly double[] Factors = [0.5, 0.75, 1, 1.25, 1.5, 2];

    private static readonly double[] Targets = [0.9, 0.95, 0.98, 0.99, 0.995];

    private static readonly double[] Weeks = [1, 2, 3, 4, 6, 8];

    /// <summary>From half to double the value in use, as the form's field takes them.</summary>
    /// <exception cref="UsageException">There is no value to start from.</exception>
    public static string For(Lever lever, Scenario scenario, LaneTerms? terms = null)
    {
        var values = lever.ValueIn(scenario, terms) switch
        {
            var now when lever == Lever.EveryWeeks => Weeks.Append(now ?? Weeks[0]).Order(),
            var now when lever.Column == InputColumn.FillRate || lever.Column == InputColumn.ServiceLevel =>
                Targets.Append(now is > 0 and < 1 ? now.Value : Targets[0]).Order(),
            > 0 and < 1e300 and { } now => Factors
                .Select(factor => factor == 1 ? now : InWholeSteps(factor * now, lever, scenario))
                .Where(value => value == now || IsAllowed(value, lever, scenario)),
            _ => throw new UsageException(
                $"{lever.Label} has no value above 0 to start from. Enter the values to try."),
        };
        return string.Join("; ", values.Select(value => PlainWords.Number(lever.Kind, value)).Distinct());
    }

    private static double InWholeSteps(double value, Lever lever, Scenario scenario) =>
        lever.Kind == InputKind.Count ? Math.Ceiling(value)
        : lever == Lever.DeliveryQty && scenario[InputColumn.PackSize] is > 0 and { } pack
            ? Math.Ceiling(value / pack) * pack
            : value;

    /// <summary>A rate stays below 1, and a count or a size within the pair's limits.</summary>
    private static bool IsAllowed(double value, Lever lever, Scenario scenario) =>
        lever.Pins
            ? new WhatIf([new(lever, [value])], []).Answer(scenario) is [{ BrokenLimits: null, Result.Problem: null }]
            : value < 1 || lever.Kind != InputKind.Fraction;
}
