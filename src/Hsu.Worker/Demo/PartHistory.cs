using MathNet.Numerics.Distributions;

namespace Hsu.Worker.Demo;

/// <summary>
/// Two invented years of one part, lived through day by day under today's rules of thumb. So its usage, lots, open
/// orders and count agree with each other, as a real company's do.
/// </summary>
internal sealed class PartHistory
{
    private const double WorkingDaysAYear = 261;

    private readonly Part part;
    private readonly DateOnly today;
    private readonly Random random;
    private readonly int firstOrderNumber;

    public PartHistory(Part part, int seed, DateOnly today)
    {
        (this.part, this.today, random, firstOrderNumber) = (part, today, new Random(seed), 4_500_000 + seed * 100);
        OnHand = Math.Round(part.CurrentReorderPoint + part.CurrentDeliveryQty * random.NextDouble());
        double monthsLevel = 1;
        for (var day = new DateOnly(today.Year - 2, today.Month, 1); day < today; day = day.AddDays(1))
        {
            monthsLevel = day.Day == 1 ? AroundOne(spread: 0.1) : monthsLevel;
            if (day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            {
                Receive(day);
                Use(day, monthsLevel);
                Reorder(day);
            }
        }

        MakeTrouble();
    }

    public Part Part => part;

    public List<(DateOnly Day, double Qty)> Usage { get; } = [];

    public List<Lot> Lots { get; } = [];

    public List<Order> OpenOrders { get; } = [];

    /// <summary>This morning's count. Below 0 it is a backlog.</summary>
    public double OnHand { get; private set; }

    private void Receive(DateOnly day)
    {
        foreach (var order in OpenOrders.FindAll(order => order.DueOn <= day))
        {
            bool isWorse = part.Trouble == Trouble.RisingDefects && day > today.AddDays(-100);
            double rate = order.Supplier.DefectRate * AroundOne(spread: 0.25) * (isWorse ? 3 : 1);
            Lots.Add(new Lot(order, day, Binomial.Sample(random, rate, (int)order.Qty)));
            OnHand += order.Qty - Lots[^1].Rejected;
            OpenOrders.Remove(order);
        }
    }

    private void Use(DateOnly day, double monthsLevel)
    {
        double yearsAgo = (today.DayNumber - day.DayNumber) / 365.0;
        double level = part.Pattern switch
        {
            UsePattern.Seasonal => 1 + 0.55 * Math.Cos(2 * Math.PI * (day.DayOfYear - 135) / 365),
            UsePattern.Growing => 1.3 - 0.25 * yearsAgo,
            UsePattern.Dying => 0.15 + 0.45 * yearsAgo,
            UsePattern.Young => yearsAgo < 1 / 3.0 ? 1 : 0,
            UsePattern.Unused => 0,
            _ => 1,
        };
        var (chance, spread) = part.Pattern switch
        {
            UsePattern.Lumpy => (0.2, 0.9),
            UsePattern.Sporadic => (0.03, 0.6),
            _ => (1, 0.35),
        };
        double mean = part.UnitsAYear / WorkingDaysAYear * level * monthsLevel / chance;
        if (random.NextDouble() < chance && Math.Round(mean * AroundOne(spread)) is > 0 and double qty)
        {
            Usage.Add((day, qty));
            OnHand -= qty;
        }
    }

    private void Reorder(DateOnly day)
    {
        while (OnHand + OpenOrders.Sum(order => order.Qty) < part.CurrentReorderPoint)
        {
            int earlier = Lots.Count + OpenOrders.Count;
            bool isSecondsTurn = (earlier + 1) * Part.SecondShare / 100 > earlier * Part.SecondShare / 100;
            var supplier = isSecondsTurn ? part.SecondSource ?? part.Supplier : part.Supplier;
            var due = day.AddDays((int)Math.Round(supplier.LeadDays * AroundOne(spread: 0.12)));
            OpenOrders.Add(new Order($"PO-{firstOrderNumber + earlier}", supplier, day, due, part.CurrentDeliveryQty));
        }
    }

    /// <summary>Takes back the last delivery, so that the trouble is there on whatever day the demo runs.</summary>
    private void MakeTrouble()
    {
        if (part.Trouble is not (Trouble.OverdueOrder or Trouble.PostponedOrder))
        {
            return;
        }

        var (order, isOverdue) = (Lots[^1].Order, part.Trouble == Trouble.OverdueOrder);
        Lots.RemoveAt(Lots.Count - 1);
        OpenOrders.Clear();
        OpenOrders.Add(order with { DueOn = today.AddDays(isOverdue ? -3 : 11) });
        OnHand = Math.Round(part.UnitsAYear / 365 * 5);
    }

    /// <summary>A positive factor whose mean is 1.</summary>
    private double AroundOne(double spread) => Gamma.Sample(random, 1 / (spread * spread), 1 / (spread * spread));

    internal sealed record Order(string Number, Supplier Supplier, DateOnly OrderedOn, DateOnly DueOn, double Qty);

    internal sealed record Lot(Order Order, DateOnly InspectedOn, double Rejected);
}
