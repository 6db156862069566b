namespace Hsu.Planning;

/// <summary>
/// The days on which a lane's deliveries can arrive. Pairs that share one instance share its trucks, so make one for
/// each lane.
/// </summary>
public sealed class LaneCalendar
{
    // Day numbers, in order, and with closures that touch or overlap joined into one.
    private readonly List<int> closedFrom = [];
    private readonly List<int> closedTo = [];

    /// <summary>A calendar with these closures, and with trucks only on certain days if it has any.</summary>
    public LaneCalendar(IEnumerable<Closure> closures, TruckDays? trucks = null, double? minTruckValue = null)
    {
        (Trucks, MinTruckValue) = (trucks, minTruckValue ?? 0);
        foreach (var closure in closures.OrderBy(closure => closure.From))
        {
            if (closedTo.Count > 0 && closure.From.DayNumber <= closedTo[^1] + 1)
            {
                closedTo[^1] = Math.Max(closedTo[^1], closure.To.DayNumber);
            }
            else
            {
                closedFrom.Add(closure.From.DayNumber);
                closedTo.Add(closure.To.DayNumber);
            }
        }
    }

    /// <summary>The calendar of a pair that can be delivered on any day.</summary>
    public static LaneCalendar AlwaysOpen { get; } = new([]);

    /// <summary>The trucks' days, closed or not. Null where a delivery may come on any open day.</summary>
    public TruckDays? Trucks { get; }

    /// <summary>The value up to which a truck is filled. 0 where there is no minimum.</summary>
    public double MinTruckValue { get; }

    /// <summary>Whether a delivery can arrive on this day.</summary>
    internal bool Allows(DateOnly day) => ClosureOn(day) < 0 && Trucks?.Includes(day) != false;

    /// <summary>The first possible day from this one on. It is the calendar's last day if there is none.</summary>
    public DateOnly OnOrAfter(DateOnly day)
    {
        while (true)
        {
            day = Trucks?.OnOrAfter(day) ?? day;
            int closure = ClosureOn(day);
            if (closure < 0 || day == DateOnly.MaxValue)
            {
                return day;
            }

            day = DateOnly.FromDayNumber(Math.Min(closedTo[closure] + 1, DateOnly.MaxValue.DayNumber));
        }
    }

    /// <summary>The last possible day between these two, both included. Null if there is none.</summary>
    internal DateOnly? LastBetween(DateOnly earliest, DateOnly latest)
    {
        for (int day = latest.DayNumber; day >= earliest.DayNumber;)
        {
            var possible = Trucks?.OnOrBefore(DateOnly.FromDayNumber(day)) ?? DateOnly.FromDayNumber(day);
            int closure = ClosureOn(possible);
            if (closure < 0)
            {
                return possible >= earliest ? possible : null;
            }

            day = closedFrom[closure] - 1;
        }

        return null;
    }

    /// <summary>
    /// The day of the truck that comes this many after a given one, or of the next if that is closed.
    /// </summary>
    internal DateOnly TruckAfter(DateOnly truck, int count)
    {
        // After a whole round of the rhythm the weekdays repeat, so only the last round is walked truck by truck.
        int roundDays = 7 * Trucks!.EveryWeeks, inRound = Math.Max(1, (int)Math.Round(roundDays / Trucks.EveryDays));
        var day = Days.After(truck, (double)roundDays * (count / inRound));
        for (int left = count % inRound; left > 0; left--)
        {
            day = Trucks.OnOrAfter(Days.After(day, 1));
        }

        return OnOrAfter(day);
    }

    /// <summary>The index of the closure that holds a day, or −1.</summary>
    private int ClosureOn(DateOnly day)
    {
        if (closedFrom.Count == 0)
        {
            return -1;
        }

        int found = closedFrom.BinarySearch(day.DayNumber), last = found >= 0 ? found : ~found - 1;
        return last >= 0 && day.DayNumber <= closedTo[last] ? last : -1;
    }
}
