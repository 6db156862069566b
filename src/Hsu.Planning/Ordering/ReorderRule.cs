namespace Hsu.Planning;

/// <summary>
/// When to call for a delivery: the use over the days that the stock must cover, plus a safety stock. Both are the
/// whole item's, since its vendors fill one shelf, and in accepted units. The stock covers the lead time and any
/// extra days, such as the wait for the next truck.
/// </summary>
internal readonly ref struct ReorderRule(
    in PairInputs inputs, in Quality quality, in CostModel model, ItemPart part, double extraDays = 0)
{
    private readonly ref readonly PairInputs inputs = ref inputs;
    private readonly ref readonly Quality quality = ref quality;
    private readonly ref readonly CostModel model = ref model;

    /// <summary>The expected use until a delivery can be there. Null without a lead time.</summary>
    public double? UseUntilDelivery => inputs.LeadTimeDays is null ? null : UseOver(CoverDays);

    /// <summary>What <c>max_safety_days</c> allows.</summary>
    public double Cap =>
        inputs.MaxSafetyDays is > 0 and var days ? AnnualUse * days / 365 : double.PositiveInfinity;

    private double CoverDays => (inputs.LeadTimeDays ?? 0) + extraDays;

    private double AnnualUse => model.Consumption / part.Share;

    /// <summary>The safety stock for what the targets ask: at most the cap, and then at least the floor.</summary>
    public double Limit(double forTargets) => Math.Max(Math.Min(forTargets, Cap), inputs.MinSafetyStock ?? 0);

    /// <summary>What holding the pair's share of a safety stock costs in a year.</summary>
    public double CostOf(double safetyStock) => safetyStock * inputs.BuyerHoldingCost!.Value * part.Share;

    /// <summary>
    /// What the more demanding target asks with deliveries of this size, and which target that is. One of up to a half
    /// needs no stock.
    /// </summary>
    public (double Units, InputColumn? Target) ForTargets(double quantity)
    {
        double alpha = inputs.ServiceLevel ?? 0, beta = inputs.FillRate ?? 0;
        if (alpha == 0 && beta == 0)
        {
            return (0, null);
        }

        double variance = Variance(quantity).Total, accepted = quality.AcceptRate * quantity;
        double service, fill;
        if (part.Months?.VariancePerUnit is null)
        {
            var shortfall = new NormalShortfall(Math.Sqrt(variance));
            service = alpha > 0.5 ? shortfall.ForServiceLevel(alpha) : 0;
            fill = beta > 0.5 ? shortfall.ForFillRate(beta, accepted) : 0;
        }
        else
        {
            var shortfall = Lumpy(variance);
            service = alpha > 0.5 ? shortfall.ForServiceLevel(alpha) : 0;
            fill = beta > 0.5 ? shortfall.ForFillRate(beta, accepted) : 0;
        }

        return (
            Math.Max(service, fill), fill > service || alpha == 0 ? InputColumn.FillRate : InputColumn.ServiceLevel);
    }

    /// <summary>
    /// How far the stock can fall short before a delivery of this size is there. A forecast's errors count for one
    /// more day, since stock is looked at once a day. The last cause is the lots on their way: Lt/Q of them, each with
    /// a variance of Q²v.
    /// </summary>
    public ShortfallVariance Variance(double quantity)
    {
        double days = CoverDays, demandSd = inputs.DailyDemandSd ?? 0;
        double dailyUse = part.Months is null ? AnnualUse / 365 : UseOver(days + 1) / (days + 1);
        double lateUse = dailyUse * (inputs.LeadTimeSdDays ?? 0);
        return new ShortfallVariance(
            Demand: part.Months?.VariancePerUnit is { } theta
                ? theta * ForecastErrors.Growth(days + 1) * dailyUse * (days + 1)
                : days * demandSd * demandSd,
            LeadTime: lateUse * lateUse,
            Quality: days * (model.Throughput / part.Share / 365) * quantity * quality.AcceptVariance);
    }

    /// <summary>The shortfall with this variance, where use comes in lumps.</summary>
    public GammaShortfall Lumpy(double variance) => new(UseOver(CoverDays + 1) / (CoverDays + 1), CoverDays, variance);

    private double UseOver(double days) =>
        part.Months is { } months ? AnnualUse / months.Annual * months.UseAhead(days) : AnnualUse * days / 365;
}
