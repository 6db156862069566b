namespace Hsu.Data.Results;

/// <summary>
/// One vendor's plans in one currency, added up under the names of <c>hsu.current_plans</c> and
/// <c>hsu.quality_costs</c>. Stale plans are left out. A figure is null where no plan has it.
/// </summary>
public sealed record VendorTotal
{
    public required string Currency { get; init; }

    public long Pairs { get; init; }

    public double TotalCost { get; init; }

    public double BuyerCost { get; init; }

    public double VendorCost { get; init; }

    public double Savings { get; init; }

    public double BuyerSavings { get; init; }

    public double VendorSavings { get; init; }

    public double SidePayment { get; init; }

    public double SavingsVsBatchingVendor { get; init; }

    /// <summary>The vendor's part of <see cref="SavingsVsBatchingVendor"/>. The buyer's part is as ever.</summary>
    public double VendorSavingsVsBatching { get; init; }

    public double SidePaymentVsBatchingVendor { get; init; }

    public long PairsVsCurrent { get; init; }

    public double? SavingsVsCurrent { get; init; }

    public double? BuyerSavingsVsCurrent { get; init; }

    public double? VendorSavingsVsCurrent { get; init; }

    public double? SidePaymentVsCurrent { get; init; }

    public double QualityCost { get; init; }

    public double? ScreeningCost { get; init; }

    public double? DefectsCost { get; init; }

    public double? FalseRejectsCost { get; init; }

    public double? ReturnsCost { get; init; }

    /// <summary>The plans whose quality was estimated from lots.</summary>
    public long PairsInspected { get; init; }

    /// <summary>The plans that take their product to be free of defects, since nothing is known.</summary>
    public long PairsOfUnknownQuality { get; init; }

    public double? LeastDefectRate { get; init; }

    public double? MostDefectRate { get; init; }

    public Subtotal Subtotal() => new(
        null, Currency, Pairs, TotalCost, Savings, SavingsVsBatchingVendor, PairsVsCurrent, SavingsVsCurrent,
        BuyerSavings, BuyerSavingsVsCurrent);
}
