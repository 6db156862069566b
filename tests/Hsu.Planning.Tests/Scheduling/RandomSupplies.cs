using static Hsu.Planning.Tests.Scheduling.Supplies;

namespace Hsu.Planning.Tests.Scheduling;

/// <summary>
/// A seeded buyer with three vendors and some items, planned by the real planner. It keeps what it drew in plain form,
/// so that a test can check a schedule without the schedule's own types.
/// </summary>
internal sealed class RandomSupplies
{
    private static readonly string[] WeekdayLists = ["Mon", "Tue,Fri", "Mon-Fri"];

    private readonly Random random;
    private readonly Dictionary<DailyUse, Func<int, double>> uses = [];

    /// <param name="withMinimums">Whether lanes may have a minimum value for their trucks.</param>
    public RandomSupplies(int seed, bool withMinimums)
    {
        random = new Random(seed);
        Vendors = [.. Enumerable.Range(0, 3).Select(number => DrawVendor($"V{number}", withMinimums))];
        Items = [.. Enumerable.Range(0, 8).Select(_ => DrawItem())];
    }

    public Vendor[] Vendors { get; }

    public ItemSupply[] Items { get; }

    /// <summary>The inputs that each pair's terms were planned from.</summary>
    public Dictionary<SupplyTerms, PairInputs> Inputs { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>What an item uses on a day, counted from today.</summary>
    public double UseOn(ItemSupply item, int day) => uses[item.Use](day);

    public Vendor VendorOf(SupplyTerms terms) => Vendors.Single(vendor => vendor.Name == terms.Vendor);

    private Vendor DrawVendor(string name, bool withMinimums)
    {
        Closure[] closures = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(-10, 120))
            .Select(from => new Closure(null, null, Day(from), Day(from + random.Next(20))))];
        var weekdays = Weekdays.Parse(WeekdayLists[random.Next(WeekdayLists.Length)]);
        var trucks = random.Next(3) == 0
            ? null
            : new TruckDays(weekdays, new[] { 7.0 / weekdays.Days.Count, 7, 14 }[random.Next(3)]);
        double? minimum = withMinimums && trucks is not null ? random.Next(1000, 9000) : null;
        return new Vendor(name, closures, trucks, new LaneCalendar(closures, trucks, minimum));
    }

    private ItemSupply DrawItem()
    {
        double demand = random.Next(2_000, 60_000);
        Vendor[] own = [.. Vendors.OrderBy(_ => random.Next()).Take(random.Next(3) == 0 ? random.Next(2, 4) : 1)];
        int[] weights = [.. own.Select(_ => random.Next(1, 5))];
        int lead = random.Next(0, 25);
        bool leadsDiffer = random.Next(2) == 0;
        PairSupply[] pairs = [.. own.Select((vendor, place) => new PairSupply(
            DrawTerms(vendor, demand, (double)weights[place] / weights.Sum(), leadsDiffer ? random.Next(0, 25) : lead),
            new StockCount(Day(-random.Next(4)), demand / own.Length * random.Next(-5, 50) / 365),
            [.. Enumerable.Range(0, random.Next(3)).Select(line => random.Next(-5, 40)).Order()
                .Select((due, line) => new OpenOrder($"{line}", Day(due), random.Next(1, (int)demand / 20)))],
            random.Next(2) * random.Next(500)))];

        double[] months = [.. Enumerable.Range(0, 12).Select(_ => demand / 12 * random.Next(4) / 1.5)];
        double steady = pairs.Sum(pair => pair.Terms!.UseADay);
        bool isSteady = random.Next(2) == 0 || months.Sum() == 0;
        var use = isSteady ? new DailyUse(steady) : new DailyUse(Today, months);
        uses[use] = isSteady ? _ => steady : day => Day(Math.Max(day, -1)) is var date
            ? months[(date.Month + 9) % 12] / DateTime.DaysInMonth(date.Year, date.Month)
            : 0;
        return new ItemSupply(pairs, use);
    }

    private SupplyTerms DrawTerms(Vendor vendor, double demand, double share, int lead)
    {
        var inputs = Paper.Example with
        {
            AnnualDemand = demand * share,
            LeadTimeDays = lead,
            MinSafetyStock = random.Next(3) * demand / 100,
            UnitCost = random.Next(1, 4),
            PackSize = random.Next(2) * 25,
            MinDeliveryQty = random.Next(2) * 100,
            MaxDeliveryQty = random.Next(2) * random.Next(200, 1500),
        };
        var scenario =
            inputs.Stated() with { Trucks = vendor.Trucks is { } days ? new Trucks(days.EveryDays, 0) : null };
        var terms = SupplyTerms.Of(scenario, scenario.Plan().Plan) with
        {
            Vendor = vendor.Name,
            Share = share,
            Calendar = vendor.Calendar,
        };
        Inputs[terms] = inputs;
        return terms;
    }

    public sealed record Vendor(string Name, Closure[] Closures, TruckDays? Trucks, LaneCalendar Calendar)
    {
        public bool Delivers(int day) => Trucks?.Includes(Day(day)) != false
            && !Closures.Any(closure => closure.From <= Day(day) && Day(day) <= closure.To);
    }
}
