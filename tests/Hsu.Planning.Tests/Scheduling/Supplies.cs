namespace Hsu.Planning.Tests.Scheduling;

/// <summary>Items to schedule, all counted on Monday, 2 March 2026.</summary>
internal static class Supplies
{
    public static DateOnly Today { get; } = new(2026, 3, 2);

    /// <summary>The paper's pair with a lead time of 14 days: 7 × 790.9983, reordered at 2,166.9547.</summary>
    public static SupplyTerms Lead { get; } = TermsOf(Examples.Lead with { ServiceLevel = 0.95 });

    /// <summary>Ten units a day at 1 each, in deliveries of 100 that take a week.</summary>
    public static SupplyTerms Round { get; } =
        new() { DeliveryQty = 100, IntervalDays = 10, LeadTimeDays = 7, UnitCost = 1 };

    public static DateOnly Day(int days) => Today.AddDays(days);

    public static int Days(DateOnly day) => day.DayNumber - Today.DayNumber;

    public static PairSupply Counted(this SupplyTerms terms, double onHand, params OpenOrder[] open) =>
        new(terms, new StockCount(Today, onHand), open);

    public static ItemSupply Item(params PairSupply[] pairs) => new(pairs, ItemSupply.SteadyUseOf(pairs));

    public static ItemSchedule Schedule(this ItemSupply item, int horizonDays = 91) =>
        DeliverySchedule.For([item], Today, horizonDays).Single();

    public static ItemSchedule Schedule(this PairSupply pair, int horizonDays = 91) => Item(pair).Schedule(horizonDays);

    public static LaneCalendar Closed(int from, int to) => new([new Closure(null, null, Day(from), Day(to))]);

    public static LaneCalendar Mondays(double? minValue = null, params Closure[] closures) =>
        new(closures, new TruckDays(Weekdays.Parse("Mon"), 7), minValue);

    /// <summary>Ten units a day, on every m-th truck of a weekly lane.</summary>
    public static SupplyTerms Riding(LaneCalendar lane, int trucks = 1) => Round with
    {
        DeliveryQty = 70 * trucks,
        IntervalDays = 7 * trucks,
        Calendar = lane,
        Line = new TruckLine(trucks, 0, double.PositiveInfinity, 0),
    };

    private static SupplyTerms TermsOf(PairInputs inputs) => SupplyTerms.Of(inputs.Stated(), Planner.Plan(inputs).Plan);
}
