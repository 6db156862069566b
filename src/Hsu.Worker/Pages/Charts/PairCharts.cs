using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Pages.Charts;

/// <summary>The paper's three figures, for one pair.</summary>
internal sealed class PairCharts(Scenario scenario, Explanation explanation, string currency)
{
    private const int CurveSteps = 30;

    // A batch may have 10,000 deliveries, and a screen can show a few hundred corners.
    private const int MostCorners = 240;

    private readonly Plan plan = explanation.Plan;

    private string CostTitle => $"Total cost, {currency} a year";

    /// <summary>Fig. 3 along its valley, which is Table 1.</summary>
    public Chart CostByCount() => new(
        "Cost by number of deliveries",
        $"Each count at its best allowed size. The dot is the lowest: {Deliveries(plan.Deliveries)}.",
        "Deliveries a batch",
        CostTitle,
        [
            new(
                "Best cost",
                SeriesStyle.Dots,
                [.. explanation.Alternatives.Select(n => new Point(n.Deliveries, n.Cost.Total))]),
            new("This plan", SeriesStyle.Mark, [new(plan.Deliveries, plan.Cost.Total)]),
        ]);

    /// <summary>Three cuts across Fig. 3: at the plan's count, and at a lower and a higher one.</summary>
    public Chart CostByQuantity()
    {
        int step = Math.Max(1, (int)Math.Round(0.4 * plan.Deliveries));
        int[] counts = [plan.Deliveries, plan.Deliveries - step, plan.Deliveries + step];
        return new Chart(
            "Cost by size of delivery",
            $"Limits left aside. The dot is the plan: {Deliveries(plan.Deliveries)} of {Units(plan.DeliveryQty)}.",
            "Size of a delivery, units",
            CostTitle,
            [
                .. counts.Where(count => count > 0)
                    .Select(count => new Series(Deliveries(count), SeriesStyle.Line, Curve(count))),
                new("This plan", SeriesStyle.Mark, [new(plan.DeliveryQty, plan.Cost.Total)]),
            ]);
    }

    /// <summary>Fig. 1. Every delivery looks the same, so a long batch is cut short.</summary>
    public Chart BuyerStock() => Stock(
        "The buyer's stock",
        $"A delivery lasts {Short(plan.DeliveryIntervalDays)} days." +
            (plan.Quality.RejectRate > 0 ? " Rejects leave when screening ends." : "") +
            (explanation.BuyerStock.Count > MostCorners ? " Only the first deliveries are drawn." : ""),
        "Days from the first delivery",
        explanation.BuyerStock.Take(MostCorners));

    /// <summary>Fig. 2. A long batch is thinned out, which keeps its outline.</summary>
    public Chart VendorStock()
    {
        var curve = explanation.VendorStock;
        int stride = 1 + (curve.Count / MostCorners);
        return Stock(
            "The vendor's stock",
            $"It peaks at {Units(curve.Max(level => level.Units))}, and the last delivery leaves on day " +
                $"{Short(curve[^1].Day)}.{(stride > 1 ? " Only its outline is drawn." : "")}",
            "Days from the start of production",
            curve.Where((_, i) => i % stride == 0 || i == curve.Count - 1));
    }

    private static Chart Stock(string title, string summary, string time, IEnumerable<StockLevel> curve) => new(
        title,
        summary,
        time,
        "Stock, units",
        [new("Stock", SeriesStyle.Area, [.. curve.Select(level => new Point(level.Day, level.Units))])]);

    /// <summary>From half the plan's quantity to twice it, in equal ratios.</summary>
    private List<Point> Curve(int deliveries) =>
    [
        .. from step in Enumerable.Range(0, CurveSteps + 1)
           let quantity = plan.DeliveryQty * Math.Pow(4, (double)step / CurveSteps) / 2
           let cost = Planner.Price(scenario.Inputs, scenario.Quality, deliveries, quantity)
           where cost is not null
           select new Point(quantity, cost.Value.Total),
    ];
}
