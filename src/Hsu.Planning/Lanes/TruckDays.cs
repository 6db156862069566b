using System.Numerics;

namespace Hsu.Planning;

/// <summary>
/// The days on which a lane's trucks come. They follow from the weekdays and the rhythm alone, so they are the same
/// whichever day one asks on. Weeks are counted from Monday, 1 January of the year 1.
/// </summary>
public sealed record TruckDays
{
    // One bit for each DayOfWeek that has a truck.
    private readonly int chosen;

    /// <summary>The trucks of a lane with these weekdays, at one of its <see cref="LaneTerms.Rhythms"/>.</summary>
    public TruckDays(Weekdays weekdays, double everyDays)
    {
        EveryDays = everyDays;
        EveryWeeks = (int)Math.Clamp(Math.Round(everyDays / 7), 1, LaneTerms.MostWeeks);
        chosen = MostEven(weekdays.Days, (int)Math.Clamp(Math.Round(7 / everyDays), 1, weekdays.Days.Count));
    }

    /// <summary>T: the mean number of days from one truck to the next.</summary>
    public double EveryDays { get; }

    /// <summary>Trucks come in one week out of this many.</summary>
    public int EveryWeeks { get; }

    /// <summary>The days that have a truck in such a week, from Monday on.</summary>
    public IEnumerable<DayOfWeek> Weekdays => Enumerable.Range(1, 7).Select(day => (DayOfWeek)(day % 7)).Where(Has);

    /// <summary>Whether a truck comes on this day.</summary>
    internal bool Includes(DateOnly day) => Has(day.DayOfWeek) && day.DayNumber / 7 % EveryWeeks == 0;

    /// <summary>The first day with a truck from this one on, or else the calendar's last day.</summary>
    public DateOnly OnOrAfter(DateOnly day) => Nearest(day, 1, DateOnly.MaxValue);

    /// <summary>The last day with a truck up to this one, or else the calendar's first day.</summary>
    public DateOnly OnOrBefore(DateOnly day) => Nearest(day, -1, DateOnly.MinValue);

    /// <summary>
    /// That many of the listed days, spread as evenly over the week as they can be. Where several choices are as even,
    /// the days that were listed first win.
    /// </summary>
    private static int MostEven(IReadOnlyList<DayOfWeek> listed, int count) =>
        Enumerable.Range(1, (1 << listed.Count) - 1)
            .Where(choice => BitOperations.PopCount((uint)choice) == count)
            .Select(choice => listed.Where((_, place) => (choice & (1 << place)) != 0).Order().ToArray())
            .MinBy(SquaredGaps)!
            .Sum(day => 1 << (int)day);

    private static double SquaredGaps(DayOfWeek[] days) =>
        days.Zip([.. days[1..], days[0] + 7], (day, next) => Math.Pow(next - day, 2)).Sum();

    private bool Has(DayOfWeek day) => (chosen & (1 << (int)day)) != 0;

    private DateOnly Nearest(DateOnly day, int step, DateOnly end)
    {
        while (!Includes(day) && day != end)
        {
            day = day.AddDays(step);
        }

        return day;
    }
}
