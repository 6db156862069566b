namespace Hsu.Planning;

/// <summary>How the ERP orders today: <c>current_delivery_qty</c> at <c>current_reorder_point</c>.</summary>
internal static class CurrentPractice
{
    /// <summary>
    /// The terms for a pair, with the lead time and quality that Hsu plans with. They hold also where Hsu expects no
    /// demand, since an ERP keeps to its settings. Null where either setting is missing or unusable.
    /// </summary>
    public static SupplyTerms? TermsOf(in Scenario scenario)
    {
        var inputs = scenario.Resolved;
        if (inputs is not { CurrentDeliveryQty: > 0 and var size, CurrentReorderPoint: { } point }
            || !(size + Math.Abs(point) < AnnualCost.Ceiling))
        {
            return null;
        }

        var terms = new SupplyTerms
        {
            Share = scenario.Share,
            Deliveries = inputs.CurrentDeliveries is > 0 and var stated ? (int)stated : 1,
            DeliveryQty = size,
            IntervalDays = double.PositiveInfinity,
            AcceptRate = scenario.Quality.AcceptRate,
            LeadTimeDays = inputs.LeadTimeDays,
            FixedReorderPoint = point,
        };
        if (Planner.Price(inputs, scenario.Quality, 1, size) is null)
        {
            return terms;
        }

        var model = new CostModel(inputs, scenario.Quality);
        return terms with
        {
            Deliveries = inputs.CurrentDeliveries > 0
                ? terms.Deliveries
                : (int)Optimiser.VendorAlone(model, new Limits(inputs, model.Throughput), size),
            IntervalDays = 365 * size / model.Throughput,
        };
    }
}
