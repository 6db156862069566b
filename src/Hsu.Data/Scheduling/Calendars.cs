using Hsu.Data.Connections;
using Hsu.Planning;

namespace Hsu.Data.Scheduling;

/// <summary>The calendar of each lane, from the closed days and the rhythms that the run has just published.</summary>
internal sealed class Calendars
{
    private const string ReadClosures = "select vendor, buyer, closed_from, closed_to from hsu.closed_days";

    private const string ReadLanes =
        "select vendor, buyer, currency, weekdays, truck_every_days, min_truck_value from hsu_internal.lane_plans";

    private readonly ClosedDays closedDays;
    private readonly Dictionary<(string, string, string), LaneCalendar> known = [];

    private Calendars(ClosedDays closedDays) => this.closedDays = closedDays;

    /// <summary>Whether there is neither a lane with trucks nor a closed day.</summary>
    public bool IsAlwaysOpen => closedDays.IsEmpty && known.Count == 0;

    public static async Task<ClosedDays> ReadClosedDaysAsync(BulkConnection reading, CancellationToken cancel) => new(
        (await reading.QueryAsync<(string?, string?, DateOnly, DateOnly)>(ReadClosures, null, cancel))
        .Select(row => new Closure(row.Item1, row.Item2, row.Item3, row.Item4)));

    public static async Task<Calendars> ReadAsync(BulkConnection reading, CancellationToken cancel)
    {
        var lanes =
            await reading.QueryAsync<(string, string, string, string, double, double?)>(ReadLanes, null, cancel);
        var calendars = new Calendars(await ReadClosedDaysAsync(reading, cancel));
        Dictionary<(string, double), TruckDays> rhythms = [];
        foreach (var (vendor, buyer, currency, weekdays, everyDays, minValue) in lanes)
        {
            if (!rhythms.TryGetValue((weekdays, everyDays), out var trucks))
            {
                rhythms[(weekdays, everyDays)] = trucks = new TruckDays(Weekdays.Parse(weekdays), everyDays);
            }

            calendars.known[(vendor, buyer, currency)] =
                new LaneCalendar(calendars.closedDays.For(vendor, buyer), trucks, minValue);
        }

        return calendars;
    }

    /// <summary>The lane's one calendar. It is <see cref="LaneCalendar.AlwaysOpen"/> where nothing applies.</summary>
    public LaneCalendar For(string vendor, string buyer, string currency)
    {
        if (known.TryGetValue((vendor, buyer, currency), out var calendar))
        {
            return calendar;
        }

        Closure[] closures = [.. closedDays.For(vendor, buyer)];
        return closures.Length == 0 ? LaneCalendar.AlwaysOpen : known[(vendor, buyer, currency)] = new(closures);
    }
}
