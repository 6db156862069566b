using Hsu.Planning;

namespace Hsu.Worker.Pages.Charts;

/// <summary>An item's stock from the day of the last run, with each delivery that is open or proposed.</summary>
internal static class ProjectedStockChart
{
    private const int FewestDays = 14;
    private const int MostDays = 366;

    public static Chart Of(StockProjection projection, double safetyStock)
    {
        // Beyond the last delivery the stock would seem to run out, only because the schedule ends there.
        int days = Math.Clamp(
            projection.Arrivals.Select(arrival => DayOf(arrival) + 1).DefaultIfEmpty(MostDays / 4).Max(),
            projection.Arrivals.Any(arrival => !arrival.IsOpen) ? 2 : FewestDays,
            MostDays);
        var stock = Points(withProposed: true);

        // Without new orders the line falls for ever, and would squeeze the rest. So it ends where the shelf is empty.
        int lastOpen = projection.Arrivals.Where(arrival => arrival.IsOpen).Select(DayOf).DefaultIfEmpty().Max();
        List<Point> ordered = [.. Points(withProposed: false).TakeWhile(point => point.X <= lastOpen || point.Y >= 0)];
        Series[] series =
        [
            new("With the proposed orders", SeriesStyle.Area, stock),
            new("With open orders only", SeriesStyle.Line, ordered),
            new(
                "Safety stock",
                SeriesStyle.Limit,
                safetyStock > 0 ? [new(0, safetyStock), new(days - 1, safetyStock)] : []),
            new("Open delivery", SeriesStyle.Mark, Arrivals(isOpen: true)),
            new("Proposed delivery", SeriesStyle.Ring, Arrivals(isOpen: false)),
        ];
        return new Chart(
            "Projected stock",
            $"At the end of each day from {projection.AsOf:O}. A dot is an open delivery, and a ring a proposed one.",
            "Day",
            "Stock, units",
            [.. series.Where(one => one.Points.Count > 0)],
            [.. Enumerable.Range(0, days).Select(day => $"{projection.AsOf.AddDays(day):O}")]);

        int DayOf(StockProjection.Arrival arrival) => arrival.On.DayNumber - projection.AsOf.DayNumber;

        List<Point> Points(bool withProposed) =>
            [.. projection.EndsOfDays(days, withProposed).Select((units, day) => new Point(day, units))];

        List<Point> Arrivals(bool isOpen) =>
        [
            .. projection.Arrivals.Where(arrival => arrival.IsOpen == isOpen).Select(DayOf).Distinct()
                .Where(day => day < days).Select(day => stock[day]),
        ];
    }
}
