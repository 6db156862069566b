using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Pages.Charts;

/// <summary>An item's use by month, what was forecast for each of them, and the twelve months to come.</summary>
internal static class DemandChart
{
    private const int MonthsShown = 36;

    /// <summary>Null where the item has neither usage nor an own forecast.</summary>
    public static Chart? Of(PairState pair)
    {
        if (pair.Scenario.ItemFacts.Forecast is not { } forecast)
        {
            return null;
        }

        var past = PastForecast.Of(pair.Usage, pair.Window.AsOf, MonthsShown);
        var first = past.Count > 0 ? past[0].Month : forecast.FirstMonth;
        int present = Place(forecast.FirstMonth);
        var planned = pair.Scenario.Months?.Quantities;
        Series[] series =
        [
            new("Used", SeriesStyle.Area, [.. past.Select(month => new Point(Place(month.Month), month.Used))]),
            new(planned is null ? "Forecast, not yet used" : "Forecast", SeriesStyle.Dots,
                Ahead(month => planned?[month] ?? forecast.FromUsage(month))),
            new("Forecast a month before", SeriesStyle.Line,
            [
                .. past.Where(month => month.Forecast is not null)
                    .Select(month => new Point(Place(month.Month), month.Forecast!.Value)),
            ]),
            new("Own forecast", SeriesStyle.Ring, Ahead(forecast.Own)),
        ];
        return new Chart(
            "History and forecast",
            "The item's use from all vendors together." +
                (forecast.OwnMonths > 0 ? " A ring marks a month with the company's own figure." : ""),
            "Month",
            "Units a month",
            [.. series.Where(line => line.Points.Count > 0)],
            [
                .. Enumerable.Range(0, present + DemandForecast.Length)
                    .Select(place => $"{first.AddMonths(place):yyyy-MM}"),
            ]);

        int Place(DateOnly month) => (12 * (month.Year - first.Year)) + month.Month - first.Month;

        Point[] Ahead(Func<int, double?> qty) =>
        [
            .. Enumerable.Range(0, DemandForecast.Length).Where(month => qty(month) is not null)
                .Select(month => new Point(present + month, qty(month)!.Value)),
        ];
    }
}
