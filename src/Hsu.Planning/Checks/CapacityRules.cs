using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Whether production and screening keep up with demand. The paper asks only for P &gt; D.</summary>
internal static class CapacityRules
{
    /// <summary>
    /// The first capacity that falls short, or null. The inputs have passed <see cref="InputRules"/>.
    /// </summary>
    public static Problem? Check(in PairInputs inputs, in Quality quality)
    {
        double demand = inputs.AnnualDemand!.Value;
        double production = inputs.ProductionRate!.Value;
        double screening = inputs.ScreeningRate!.Value;
        double yield = quality.Yield;

        // Equality is the edge of both rules, and it must fall where decimal arithmetic puts it.
        if (production * yield <= demand * (1 + DecimalMath.Slack))
        {
            return Problem.Of(
                ProblemCode.ProductionTooSlow,
                $"production_rate {Exact(production)} gives {Rounded(production * yield)} good units a year after " +
                $"defects and false rejects{Basis(quality)}, which does not exceed annual_demand {Exact(demand)}. " +
                $"Raise it above {RoundedUp(demand / yield)}.",
                InputColumn.ProductionRate, InputColumn.AnnualDemand);
        }

        if (screening * yield < demand * (1 - DecimalMath.Slack))
        {
            return Problem.Of(
                ProblemCode.ScreeningTooSlow,
                $"screening_rate {Exact(screening)} passes {Rounded(screening * yield)} good units a year" +
                $"{Basis(quality)}, below annual_demand {Exact(demand)}, so a delivery would run out before it is " +
                $"screened. Raise it to at least {RoundedUp(demand / yield)}.",
                InputColumn.ScreeningRate, InputColumn.AnnualDemand);
        }

        return null;
    }

    private static string Basis(in Quality quality) =>
        quality.Source == QualitySource.Inspections ? " (by the inspection records)" : "";
}
