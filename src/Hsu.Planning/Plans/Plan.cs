namespace Hsu.Planning;

/// <summary>
/// The cheapest allowed policy for vendor and buyer together, and what it saves. Every figure is finite and unrounded;
/// money is per year, in the pair's currency.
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
    /// The accepted units, on hand and on order, at which to call for a delivery. Null without a lead time.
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
    /// the cautious figure, from 0 to <see cref="Savings"/>.
    /// </summary>
    public double SavingsVsBatchingVendor { get; internal init; }

    /// <summary>The rates that the plan rests on.</summary>
    public Quality Quality { get; internal init; }

    /// <summary>The saving against <see cref="IndependentCost"/>. Never negative.</summary>
    public double Savings => Math.Max(0, IndependentCost.Total - Cost.Total);

    /// <summary>The buyer's part of the saving. Negative where the buyer loses.</summary>
    public double BuyerSavings => IndependentCost.Buyer - Cost.Buyer;

    /// <summary>The vendor's part of the saving. Negative where the vendor loses.</summary>
    public double VendorSavings => IndependentCost.Vendor - Cost.Vendor;

    /// <summary>What the vendor pays the buyer for both to gain the same. Negative where the buyer pays.</summary>
    public double SidePayment => (VendorSavings - BuyerSavings) / 2;
}
