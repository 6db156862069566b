namespace Hsu.Planning;

/// <summary>An item's stock over the days of its schedule.</summary>
/// <param name="AsOf">The schedule's first day.</param>
/// <param name="Stock">The stock at the start of that day.</param>
/// <param name="Use">The item's use.</param>
/// <param name="Arrivals">Its open and proposed deliveries.</param>
public sealed record StockProjection(
    DateOnly AsOf, double Stock, DailyUse Use, IReadOnlyList<StockProjection.Arrival> Arrivals)
{
    /// <summary>The stock at the end of each of the first days. A backlog is negative.</summary>
    /// <param name="days">How many days to follow.</param>
    /// <param name="withProposed">False to count only what has been ordered.</param>
    public IEnumerable<double> EndsOfDays(int days, bool withProposed)
    {
        var arriving = Arrivals.Where(arrival => arrival.IsOpen || withProposed)
            .ToLookup(arrival => Days.Between(AsOf, arrival.On), arrival => arrival.Accepted);
        double supplied = Stock;
        for (int day = 0; day < days; day++)
        {
            supplied += arriving[day].Sum();
            yield return supplied - Use.Over(AsOf, day + 1);
        }
    }

    /// <summary>A delivery, as the shelf sees it.</summary>
    /// <param name="On">The day that it arrives.</param>
    /// <param name="Accepted">The units that pass screening.</param>
    /// <param name="IsOpen">Whether it has been ordered, and is not only proposed.</param>
    public readonly record struct Arrival(DateOnly On, double Accepted, bool IsOpen);
}
