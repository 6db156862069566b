using static Hsu.Planning.Figures;

namespace Hsu.Planning;

/// <summary>The rules that a pair's own numbers must meet, in the order of the exception codes.</summary>
internal static class InputRules
{
    private static readonly InputColumn[] Columns = [.. InputColumn.All];

    private static readonly InputColumn[] Positive =
        [InputColumn.ProductionRate, InputColumn.ScreeningRate, InputColumn.BuyerHoldingCost];

    private static readonly InputColumn[] Rates =
        [InputColumn.DefectRate, InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate];

    /// <summary>The first rule that the inputs break, or null.</summary>
    public static Problem? Check(in PairInputs inputs) =>
        CheckDemand(inputs) ?? CheckPresent(inputs) ?? CheckNumbers(inputs) ?? CheckZeros(inputs) ?? CheckRates(inputs);

    private static Problem? CheckDemand(in PairInputs inputs) => inputs.AnnualDemand == 0
        ? new Problem(
            ProblemCode.NoDemand,
            "annual_demand is 0, and a plan needs demand above 0. Enter the demand, or retire the pair with " +
            "active = false.")
        : null;

    private static Problem? CheckPresent(in PairInputs inputs)
    {
        List<string>? missing = null;
        foreach (var column in Columns)
        {
            if (column.IsRequired && inputs[column] is null)
            {
                (missing ??= []).Add(column.Name);
            }
        }

        return missing is null
            ? null
            : new Problem(
                ProblemCode.MissingValue,
                $"{string.Join(", ", missing)} {(missing.Count == 1 ? "is" : "are")} null, and every rate and cost " +
                "is required. Enter a value; use 0 for a cost that does not apply.");
    }

    private static Problem? CheckNumbers(in PairInputs inputs)
    {
        foreach (var column in Columns)
        {
            // Written so that NaN fails.
            if (inputs[column] is { } value and not (>= 0 and < double.PositiveInfinity))
            {
                return Problem.Invalid(
                    $"{column} is {Exact(value)}, and it must be a finite number, 0 or more. Correct the value.");
            }
        }

        return inputs.MaxDeliveries is { } most && !double.IsInteger(most)
            ? Problem.Invalid(
                $"max_deliveries is {Exact(most)}, and it must be a whole number. Round it, or leave it empty.")
            : null;
    }

    private static Problem? CheckZeros(in PairInputs inputs)
    {
        foreach (var column in Positive)
        {
            if (inputs[column] == 0)
            {
                return Problem.Invalid($"{column} is 0, and it must be above 0. Enter the real figure.");
            }
        }

        return inputs.OrderCost + inputs.FreightCost == 0
            ? Problem.Invalid(
                "order_cost and freight_cost are both 0, so the buyer alone would order without end. " +
                "Set at least one above 0.")
            : null;
    }

    private static Problem? CheckRates(in PairInputs inputs)
    {
        foreach (var column in Rates)
        {
            if (inputs[column] is { } rate and >= 1)
            {
                return Problem.Invalid(
                    $"{column} is {Exact(rate)}, and a rate must be below 1. Write it as a fraction: 2% is 0.02.");
            }
        }

        var stated = Quality.StatedIn(inputs);
        return stated.FalseRejectRate + stated.FalseAcceptRate >= 1
            ? Problem.Invalid(
                $"false_reject_rate {Exact(stated.FalseRejectRate)} and false_accept_rate " +
                $"{Exact(stated.FalseAcceptRate)} add up to 1 or more, so screening is no better than chance. " +
                "Lower them until their sum is below 1.")
            : QualityRules.CheckDeviations(stated);
    }
}
