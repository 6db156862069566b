using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Figures that can be planned with, but are more likely in the wrong unit than true.</summary>
public static class UnlikelyInputs
{
    /// <summary>A year in stock costs a fraction of the price, or for bulky, cheap goods all of it.</summary>
    private const double MostHoldingPerPrice = 2;

    private const double MostFreightPerSpend = 0.2;

    /// <summary>Below this a freight is no yearly total, however little is bought.</summary>
    private const double LeastDoubtedFreight = 500;

    /// <summary>Whether a yearly holding cost looks like a percentage, such as 25 for a quarter of the price.</summary>
    public static bool IsHoldingCost(double? holdingCost, double? unitCost) =>
        unitCost > 0 && holdingCost > MostHoldingPerPrice * unitCost;

    /// <summary>
    /// Whether the freight of one delivery looks like that of a year, beside what a year's goods cost.
    /// </summary>
    public static bool IsFreightCost(double? freightCost, double? annualSpend) =>
        annualSpend > 0 && freightCost >= LeastDoubtedFreight && freightCost > MostFreightPerSpend * annualSpend;

    /// <summary>One warning for all of a pair's unlikely holding costs and threshold. Null where it has none.</summary>
    internal static PlanWarning? Warning(in PairInputs inputs)
    {
        string doubts = Holding(InputColumn.BuyerHoldingCost, inputs) + Holding(InputColumn.VendorHoldingCost, inputs)
            + (inputs.ChangeThreshold is >= 1 and var share
                ? $"change_threshold is {Exact(share)}, which is {Percent(share)}, so the published count and size " +
                    $"hardly ever change. For {Exact(share)}%, write {Exact(share / 100)}. "
                : "");
        return doubts.Length == 0 ? null : new PlanWarning(WarningCode.UnlikelyInput, doubts.TrimEnd());
    }

    private static string Holding(InputColumn column, in PairInputs inputs) =>
        IsHoldingCost(inputs[column], inputs.UnitCost) && (inputs[column] / inputs.UnitCost)!.Value is var times
            ? $"{column} is {Rounded(times)} times unit_cost a year. If {Rounded(times)}% is meant, make it " +
                $"{Rounded(times / 100)} times unit_cost. "
            : "";
}
