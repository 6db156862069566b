namespace Hsu.Planning;

/// <summary>
/// The policy for vendor and buyer together, and what it saves: the cheapest allowed, unless <see cref="Basis"/> says
/// otherwise. Every figure is unrounded and below 1e150; money is per year, in the pair's currency.
/// </summary>
public readonly record struct Plan
{
    /// <summary>n: the deliveries in one production batch, from 1 to <see cref="Planner.MostDeliveries"/>.</summary>
    public int Deliveries { get; internal init; }

    /// <summary>Q: the units in each delivery, before screening.</summary>
    public double DeliveryQty { get; internal init; }

    /// <summary>nQ: the units in one production batch.</summary>
    public double BatchQty { get; internal init; }

    /// <summary>The days from one delivery to the next, in a year of 365.</summary>
    public double DeliveryIntervalDays { get; internal init; }

    /// <summary>
    /// The accepted units, on hand and on order, at which to call for a delivery. It includes the safety stock,
    /// and is lowered by the planned backlog. Where vendors share an item it is the whole item's. Null without a lead
    /// time.
    /// </summary>
    public double? ReorderPoint { get; internal init; }

    /// <summary>The cost of this plan.</summary>
    public AnnualCost Cost { get; internal init; }

    /// <summary>The delivery that the buyer would choose alone, within the same limits.</summary>
    public double IndependentQty { get; internal init; }

    /// <summary>The cost when the vendor makes each <see cref="IndependentQty"/> as its own batch.</summary>
    public AnnualCost IndependentCost { get; internal init; }

    /// <summary>
    /// The saving against a vendor who already makes the best number of <see cref="IndependentQty"/> in one batch:
    /// the cautious figure. For an optimal plan it is from 0 to <see cref="Savings"/>.
    /// </summary>
    public double SavingsVsBatchingVendor { get; internal init; }

    /// <summary>The rates that the plan rests on.</summary>
    public Quality Quality { get; internal init; }

    /// <summary>The accepted units that are held against chance. 0 where the pair asks for none.</summary>
    public double SafetyStock { get; internal init; }

    /// <summary>
    /// What holding the pair's <see cref="Share"/> of the safety stock costs. It is no part of cost or savings.
    /// </summary>
    public double SafetyStockCost { get; internal init; }

    /// <summary>The backlog that each delivery arrives to. 0 without planned backorders.</summary>
    public double MaxBackorderQty { get; internal init; }

    /// <summary>Why the plan has this count and size.</summary>
    public PlanBasis Basis { get; internal init; }

    /// <summary>
    /// What a pinned or kept plan costs beyond the optimum. Negative where a pin gains by overruling a limit.
    /// </summary>
    public double CostAboveOptimum { get; internal init; }

    /// <summary>The total cost of today's practice. Null where the pair does not state it.</summary>
    public double? CurrentCost { get; internal init; }

    /// <summary>The buyer's part of <see cref="CurrentCost"/>.</summary>
    internal double? CurrentBuyerCost { get; init; }

    /// <summary>D: the pair's own part of its item's demand, in units a year.</summary>
    public double PlannedDemand { get; internal init; }

    /// <summary>Where that demand came from.</summary>
    public DemandSource DemandSource { get; internal init; }

    /// <summary>The pair's part of its item's demand: above 0, and 1 unless vendors share it.</summary>
    public double Share { get; internal init; }

    /// <summary>P, with its default filled in.</summary>
    public double ProductionRate { get; internal init; }

    /// <summary>The lead time that <see cref="ReorderPoint"/> rests on.</summary>
    public double? LeadTimeDays { get; internal init; }

    /// <summary>T: the days from truck to truck, which the reorder point covers too. Null outside a lane.</summary>
    public double? TruckEveryDays { get; internal init; }

    /// <summary>The parts of the cost of quality, and what screening gains.</summary>
    public QualityCosts QualityCosts { get; internal init; }

    /// <summary>The saving against <see cref="IndependentCost"/>. Never negative for an optimal plan.</summary>
    public double Savings => Saving(IndependentCost.Total, Cost.Total, Basis);

    /// <summary>The saving against <see cref="CurrentCost"/>. Negative where today's practice is cheaper.</summary>
    public double? SavingsVsCurrent => CurrentCost - Cost.Total;

    /// <summary>The buyer's part of <see cref="SavingsVsCurrent"/>. Negative where the buyer loses.</summary>
    public double? BuyerSavingsVsCurrent => CurrentBuyerCost - Cost.Buyer;

    /// <summary>What the vendor pays the buyer to share <see cref="SavingsVsCurrent"/> equally.</summary>
    public double? SidePaymentVsCurrent => (SavingsVsCurrent / 2) - BuyerSavingsVsCurrent;

    /// <summary>The buyer's part of the saving. Negative where the buyer loses.</summary>
    public double BuyerSavings => IndependentCost.Buyer - Cost.Buyer;

    /// <summary>The vendor's part of the saving. Negative where the vendor loses.</summary>
    public double VendorSavings => IndependentCost.Vendor - Cost.Vendor;

    /// <summary>What the vendor pays the buyer for both to gain the same. Negative where the buyer pays.</summary>
    public double SidePayment => (VendorSavings - BuyerSavings) / 2;

    /// <summary>The payment that shares <see cref="SavingsVsBatchingVendor"/> equally, with the same sign.</summary>
    public double SidePaymentVsBatchingVendor => (SavingsVsBatchingVendor / 2) - BuyerSavings;

    /// <summary>The safety stock that the targets ask, before the cap and the floor.</summary>
    internal double SafetyStockForTargets { get; init; }

    /// <summary>False for NaN too.</summary>
    internal bool IsFinite =>
        Cost.IsFinite && IndependentCost.IsFinite && DeliveryQty > 0 && IndependentQty > 0
        && BatchQty + IndependentQty + DeliveryIntervalDays + Math.Abs(ReorderPoint ?? 0) + (LeadTimeDays ?? 0)
            + Math.Abs(SavingsVsBatchingVendor) + SafetyStock + SafetyStockCost + (CurrentCost ?? 0)
            + Math.Abs(QualityCosts.ScreeningGain) + Math.Abs(CostAboveOptimum) < AnnualCost.Ceiling;

    /// <summary>No baseline beats the optimum, so there a negative difference is only rounding.</summary>
    internal static double Saving(double baseline, double cost, PlanBasis basis) =>
        basis == PlanBasis.Optimal ? Math.Max(0, baseline - cost) : baseline - cost;
}
