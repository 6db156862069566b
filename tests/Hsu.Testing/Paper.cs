using Hsu.Planning;

namespace Hsu.Testing;

/// <summary>The numerical example of Hsu and Hsu (2012), section 4.</summary>
public static class Paper
{
    /// <summary>All three rates are uniform from 0 to 0.04.</summary>
    public static PairInputs Example { get; } = new()
    {
        AnnualDemand = 50_000,
        ProductionRate = 160_000,
        ScreeningRate = 175_200,
        SetupCost = 300,
        OrderCost = 100,
        FreightCost = 25,
        VendorHoldingCost = 2,
        BuyerHoldingCost = 5,
        InspectionCost = 0.5,
        DefectCost = 50,
        FalseRejectCost = 100,
        BuyerPostSaleCost = 200,
        VendorPostSaleCost = 300,
        DefectRate = 0.02,
        DefectRateSd = 0.04 / Math.Sqrt(12),
        FalseRejectRate = 0.02,
        FalseRejectRateSd = 0.04 / Math.Sqrt(12),
        FalseAcceptRate = 0.02,
    };
}
