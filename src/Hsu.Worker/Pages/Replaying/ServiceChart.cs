using Hsu.Planning;
using Hsu.Worker.Pages.Charts;
using Hsu.Worker.Replaying;

namespace Hsu.Worker.Pages.Replaying;

/// <summary>The price of service: the fill rate that each policy reached, against the stock that it took.</summary>
internal static class ServiceChart
{
    /// <summary>Null where the stock has no value, or there is only one point.</summary>
    public static Chart? Of(ReplayReport report, string currency)
    {
        var outcomes = report.Result.Outcomes.Where(outcome => outcome.Currency == currency).ToList();
        Series[] series =
        [
            new("Hsu, at each target", SeriesStyle.Dots, Points(policy => policy.Column is not null)),
            new("Hsu, with your inputs", SeriesStyle.Mark, Points(policy => policy == default)),
            new("Today's practice", SeriesStyle.Ring, Points(policy => policy.IsCurrent)),
        ];
        return series.Sum(one => one.Points.Count) < 2 ? null : new Chart(
            "The price of service",
            "Higher and further left is better. The large dot is Hsu with your inputs as they are." +
                (series[2].Points.Count > 0 ? " The ring is today's practice." : "") +
                (series[0].Points.Count > 0 ? " The line is Hsu with one target for every item." : ""),
            $"Mean stock, {currency}",
            "Fill rate, %",
            [.. series.Where(one => one.Points.Count > 0)]);

        List<Point> Points(Func<ReplayPolicy, bool> isWanted) =>
        [
            .. from outcome in outcomes
               where isWanted(outcome.Policy) && outcome is { MeanStockValue: not null, FillRate: not null }
               let stock = Math.Round(outcome.MeanStockValue!.Value)
               select new Point(stock, Math.Round(100 * outcome.FillRate!.Value, 2)),
        ];
    }
}
