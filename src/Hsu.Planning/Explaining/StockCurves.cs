namespace Hsu.Planning;

/// <summary>Stock over one batch. Where rates do not vary, the area under a curve gives its holding cost.</summary>
internal static class StockCurves
{
    /// <summary>The three terms of the holding cost in section 3.1: rejects, accepted units and returns.</summary>
    public static List<StockLevel> OfBuyer(in PairInputs inputs, in Plan plan)
    {
        double quantity = plan.DeliveryQty, cycle = plan.DeliveryIntervalDays;
        double screening = Math.Min(cycle, 365 * quantity / inputs.ScreeningRate!.Value);

        // B1 and B2, equations (1) and (2).
        double rejects = quantity * plan.Quality.RejectRate;
        double returns = quantity * plan.Quality.DefectRate * plan.Quality.FalseAcceptRate;
        double elapsed = screening < cycle ? screening / cycle : 1;
        double screened = ((quantity - rejects) * (1 - elapsed)) + (returns * elapsed);

        var curve = new List<StockLevel>();
        for (int delivery = 0; delivery < plan.Deliveries; delivery++)
        {
            double start = delivery * cycle, end = (delivery + 1) * cycle;
            curve.Add(new StockLevel(start, quantity));
            if (rejects > 0)
            {
                curve.Add(new StockLevel(Math.Min(end, start + screening), screened + rejects));
                curve.Add(new StockLevel(Math.Min(end, start + screening), screened));
            }

            curve.Add(new StockLevel(end, returns));
        }

        return curve;
    }

    /// <summary>Units made less units sent, as in (5). The first delivery leaves as soon as it is made.</summary>
    public static List<StockLevel> OfVendor(in PairInputs inputs, in Plan plan)
    {
        double quantity = plan.DeliveryQty, daysPerDelivery = 365 * quantity / inputs.ProductionRate!.Value;
        double productionEnds = plan.Deliveries * daysPerDelivery;

        List<StockLevel> curve = [new(0, 0)];
        for (int sent = 0; sent < plan.Deliveries; sent++)
        {
            double day = daysPerDelivery + (sent * plan.DeliveryIntervalDays);
            if (curve[^1].Day < productionEnds && productionEnds < day)
            {
                curve.Add(new StockLevel(productionEnds, (plan.Deliveries - sent) * quantity));
            }

            double made = day < productionEnds ? day / daysPerDelivery : plan.Deliveries;
            curve.Add(new StockLevel(day, Math.Max(1, made - sent) * quantity));
            curve.Add(new StockLevel(day, Math.Max(0, made - sent - 1) * quantity));
        }

        return curve;
    }
}
