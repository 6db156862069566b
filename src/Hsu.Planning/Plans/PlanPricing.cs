namespace Hsu.Planning;

/// <summary>Finds the optimum for a pair's checked inputs, and turns any policy into a whole plan.</summary>
internal readonly ref struct PlanPricing(
    in PairInputs inputs, in Quality quality, in CostModel model, in Limits limits, ItemPart part, double? truckDays)
{
    private readonly ref readonly PairInputs inputs = ref inputs;
    private readonly ref readonly Quality quality = ref quality;
    private readonly ref readonly CostModel model = ref model;
    private readonly ref readonly Limits limits = ref limits;
    private readonly Policy optimum = Optimiser.Joint(model, limits);

    public Plan Optimal() => Price(optimum, PlanBasis.Optimal, isAllowed: true);

    public Plan Pinned(Pin pin)
    {
        var policy = pin.Apply(model, limits);
        return Price(policy, PlanBasis.Pinned, limits.Allows(policy));
    }

    public Plan Kept(Policy published) => Price(published, PlanBasis.Kept, isAllowed: true);

    /// <summary>
    /// Whether a policy other than the optimum is allowed, and within the change threshold of it. The threshold is a
    /// share of the cost that a policy can change, which leaves quality out.
    /// </summary>
    public bool MayKeep(Policy published) =>
        inputs.ChangeThreshold is > 0 and var threshold && published != optimum && limits.Allows(published)
        && AboveOptimum(published) <= threshold * Optimiser.Cost(model, optimum);

    private double AboveOptimum(Policy policy) => Optimiser.Cost(model, policy) - Optimiser.Cost(model, optimum);

    private Plan Price(Policy policy, PlanBasis basis, bool isAllowed)
    {
        var (deliveries, quantity) = policy;
        var cost = model.Price(deliveries, quantity);

        // Section 3.5: the buyer chooses the quantity alone, and the vendor follows lot for lot, or batches.
        double alone = Optimiser.BuyerAlone(model, limits);
        var independent = model.Price(1, alone);
        var batched = model.Price(Optimiser.VendorAlone(model, limits, alone), alone);
        double batchingCost = independent.Buyer + Math.Min(batched.Vendor, independent.Vendor);

        var reorder = new ReorderRule(inputs, quality, model, part, truckDays ?? 0);
        double forTargets = reorder.ForTargets(quantity).Units, safetyStock = reorder.Limit(forTargets);
        var current = CurrentCost();
        double backlog = model.BacklogShare * quantity;
        double above = basis == PlanBasis.Optimal ? 0 : AboveOptimum(policy);

        return new Plan
        {
            Deliveries = deliveries,
            DeliveryQty = quantity,
            BatchQty = isAllowed ? limits.Batch(policy) : DecimalMath.Multiply(deliveries, quantity),
            DeliveryIntervalDays = 365 * quantity / model.Throughput,
            ReorderPoint = reorder.UseUntilDelivery + (safetyStock - backlog),
            Cost = cost,
            IndependentQty = alone,
            IndependentCost = independent,
            SavingsVsBatchingVendor = Plan.Saving(batchingCost, cost.Total, basis),
            Quality = quality,
            SafetyStock = safetyStock,
            SafetyStockCost = reorder.CostOf(safetyStock),
            SafetyStockForTargets = forTargets,
            MaxBackorderQty = backlog,
            Basis = basis,
            CostAboveOptimum = isAllowed ? Math.Max(0, above) : above,
            CurrentCost = current?.Total,
            CurrentBuyerCost = current?.Buyer,
            LeadTimeDays = inputs.LeadTimeDays,
            TruckEveryDays = truckDays,
            QualityCosts = QualityCosts.Of(inputs, quality, model.Throughput),
            PlannedDemand = inputs.AnnualDemand!.Value,
            DemandSource = part.Months?.Source ?? DemandSource.Stated,
            Share = part.Share,
            ProductionRate = inputs.ProductionRate!.Value,
        };
    }

    private AnnualCost? CurrentCost()
    {
        if (inputs.CurrentDeliveryQty is not (> 0 and var quantity))
        {
            return null;
        }

        double deliveries = inputs.CurrentDeliveries is > 0 and var stated
            ? stated
            : Optimiser.VendorAlone(model, limits, quantity);
        return model.Price(deliveries, quantity);
    }
}
