using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>The rules that a pair's own numbers must meet, in the order of the exception codes.</summary>
internal static class InputRules
{
    private static readonly InputColumn[] Counts = [.. InputColumn.All.Where(c => c.Kind == InputKind.Count)];

    private static readonly InputColumn[] Positive =
        [InputColumn.ProductionRate, InputColumn.ScreeningRate, InputColumn.BuyerHoldingCost];

    private static readonly InputColumn[] Rates =
        [InputColumn.DefectRate, InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate];

    private static readonly InputColumn[] Targets = [InputColumn.ServiceLevel, InputColumn.FillRate];

    private static readonly InputColumn[] Safety = [.. Targets, InputColumn.MinSafetyStock];

    private static readonly ulong SafetyBits = InputColumn.BitsOf(Safety);

    /// <summary>The first rule that the inputs break, or null.</summary>
    public static Problem? Check(in PairInputs inputs, in PairDefaults defaults) =>
        CheckDemand(inputs) ?? PresenceRules.Check(inputs, defaults) ?? CheckNumbers(inputs) ?? CheckZeros(inputs)
        ?? CheckRates(inputs) ?? ((inputs.Stated & SafetyBits) == 0 ? null : CheckSafety(inputs));

    private static Problem? CheckDemand(in PairInputs inputs) => inputs.AnnualDemand == 0
        ? Problem.Of(
            ProblemCode.NoDemand,
            "annual_demand is 0, and a plan needs demand above 0. Enter the demand, or retire the pair with " +
            "active = false.",
            InputColumn.AnnualDemand)
        : null;

    private static Problem? CheckNumbers(in PairInputs inputs)
    {
        if (inputs.FirstNotFiniteOrNegative() is { } wrong)
        {
            return Problem.Invalid(
                $"{wrong} is {Exact(inputs[wrong]!.Value)}, and it must be a finite number, 0 or more. " +
                "Correct the value.",
                wrong);
        }

        foreach (var column in Counts)
        {
            if (inputs[column] is { } count && !double.IsInteger(count))
            {
                return Problem.Invalid(
                    $"{column} is {Exact(count)}, and it must be a whole number. Round it, or leave it empty.", column);
            }
        }

        return null;
    }

    private static Problem? CheckZeros(in PairInputs inputs)
    {
        foreach (var column in Positive)
        {
            if (inputs[column] == 0)
            {
                return Problem.Invalid($"{column} is 0, and it must be above 0. Enter the real figure.", column);
            }
        }

        return inputs.OrderCost + inputs.FreightCost == 0
            ? Problem.Invalid(
                "order_cost and freight_cost are both 0, so the buyer alone would order without end. " +
                "Set at least one above 0.",
                InputColumn.OrderCost, InputColumn.FreightCost)
            : null;
    }

    private static Problem? CheckRates(in PairInputs inputs)
    {
        foreach (var column in Rates)
        {
            if (inputs[column] is { } rate and >= 1)
            {
                return Problem.Invalid(
                    $"{column} is {Exact(rate)}, and a rate must be below 1. Write it as a fraction: 2% is 0.02.",
                    column);
            }
        }

        var stated = Quality.StatedIn(inputs);
        return stated.FalseRejectRate + stated.FalseAcceptRate >= 1
            ? Problem.Invalid(
                $"false_reject_rate {Exact(stated.FalseRejectRate)} and false_accept_rate " +
                $"{Exact(stated.FalseAcceptRate)} add up to 1 or more, so screening is no better than chance. " +
                "Lower them until their sum is below 1.",
                InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate)
            : QualityRules.CheckDeviations(stated);
    }

    private static Problem? CheckSafety(in PairInputs inputs)
    {
        foreach (var column in Targets)
        {
            if (inputs[column] is { } target and >= 1)
            {
                return Problem.Invalid(
                    $"{column} is {Exact(target)}, and a target must be below 1, since no stock is enough for " +
                    "certain. Write it as a fraction: 95% is 0.95.",
                    column);
            }
        }

        foreach (var column in inputs.BackorderCost > 0 ? Safety : [])
        {
            if (inputs[column] is { } safety and > 0)
            {
                return Problem.Invalid(
                    $"backorder_cost {Exact(inputs.BackorderCost!.Value)} plans shortages, and {column} " +
                    $"{Exact(safety)} holds stock against them. A pair can have only one: set the other to 0.",
                    InputColumn.BackorderCost, column);
            }
        }

        return null;
    }
}
