using System.Text;
using MathNet.Numerics.Distributions;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>
/// An invented plant with its ERP, which speaks to Hsu only in files. Use comes in lumps, and what cannot be served
/// waits. Every third item has two vendors. One vendor is often late, and another shuts down for two weeks.
/// </summary>
internal sealed class Plant
{
    private const int DaysOfHistory = 730;

    private static readonly (string Name, int LeadDays, double ShareLate)[] Vendors =
        [("Near", 7, 0.1), ("Tardy", 14, 0.5), ("Far", 28, 0.2)];

    private readonly Random random;
    private readonly List<Line> open = [];
    private readonly StringBuilder usage = new();
    private int orders;

    public Plant(int seed, int items)
    {
        random = new Random(seed);
        Items = [.. Enumerable.Range(0, items).Select(number => new Item(
            $"part {number}", number, random.Next(5, 200), shareOfDaysUsed: 0.15 + (0.85 * random.NextDouble())))];
        for (int day = -DaysOfHistory; day < 0; day++)
        {
            Use(FirstDay.AddDays(day));
        }

        Array.ForEach(Items, item => item.Stock = item.UseADay * random.Next(30, 70));
    }

    public static DateOnly FirstDay { get; } = new(2025, 3, 1);

    public static (DateOnly From, DateOnly To) Shutdown { get; } = (new(2025, 7, 7), new(2025, 7, 20));

    public Item[] Items { get; }

    public static string ClosedDays => $"vendor,closed_from,closed_to\nFar,{Shutdown.From:O},{Shutdown.To:O}\n";

    public string Pairs => Csv(
        "product,vendor,buyer,unit_cost,lead_time_days,demand_share,fill_rate",
        from item in Items
        from place in Enumerable.Range(0, item.Number % 3 == 0 ? 2 : 1)
        let vendor = Vendors[((item.Number / 3) + item.Number + place) % Vendors.Length]
        select $"{item.Name},{vendor.Name},Plant,{20 + (item.Number * 7 % 80)}," +
            $"{vendor.LeadDays},{70 - (40 * place)},0.95");

    public string OpenOrders => Csv(
        "product,vendor,buyer,order_ref,due_on,open_qty",
        open.Select(line => $"{line.Item.Name},{line.Vendor},Plant,PO {line.Number},{line.DueOn:O},{line.Qty}"));

    public bool HasOpenOrders => open.Count > 0;

    public string CountOn(DateOnly day) =>
        Csv("product,buyer,counted_on,on_hand", Items.Select(item => $"{item.Name},Plant,{day:O},{item.Stock}"));

    /// <summary>The movements since the last call.</summary>
    public string TakeUsage()
    {
        string file = $"product,buyer,used_on,qty\n{usage}";
        usage.Clear();
        return file;
    }

    public double PositionOf(string product) => Items.Single(item => item.Name == product).Stock
        + open.Where(line => line.Item.Name == product).Sum(line => 0.99 * line.Qty);

    public void Order(string product, string vendor, DateOnly dueOn, double qty)
    {
        bool isLate = random.NextDouble() < Vendors.Single(one => one.Name == vendor).ShareLate;
        var comesOn = dueOn.AddDays(isLate ? random.Next(2, 15) : 0);
        if (vendor == "Far" && comesOn >= Shutdown.From && comesOn <= Shutdown.To)
        {
            comesOn = Shutdown.To.AddDays(1);
        }

        open.Add(new Line(Items.Single(item => item.Name == product), vendor, ++orders, dueOn, comesOn, qty));
    }

    /// <summary>Deliveries come after the morning's count, and lose the 1% that the starter defaults expect.</summary>
    public void Receive(DateOnly day)
    {
        open.FindAll(line => line.ComesOn == day).ForEach(line => line.Item.Stock += Math.Round(0.99 * line.Qty));
        open.RemoveAll(line => line.ComesOn == day);
    }

    public void Use(DateOnly day)
    {
        foreach (var item in Items.Where(item => random.NextDouble() < item.ShareOfDaysUsed))
        {
            double qty = Math.Ceiling(Gamma.Sample(random, 2, 2 * item.ShareOfDaysUsed / item.UseADay));
            item.Stock -= qty;
            usage.Append($"{item.Name},Plant,{day:O},{qty}\n");
        }
    }

    private static string Csv(string titles, IEnumerable<string> rows) => string.Join('\n', [titles, .. rows, ""]);

    internal sealed class Item(string name, int number, double useADay, double shareOfDaysUsed)
    {
        public string Name => name;

        public int Number => number;

        public double UseADay => useADay;

        public double ShareOfDaysUsed => shareOfDaysUsed;

        public double Stock { get; set; }
    }

    private sealed record Line(Item Item, string Vendor, int Number, DateOnly DueOn, DateOnly ComesOn, double Qty);
}
