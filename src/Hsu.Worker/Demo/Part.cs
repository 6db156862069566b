namespace Hsu.Worker.Demo;

/// <summary>An item of the demo's company.</summary>
/// <param name="UnitsAYear">The figure in its ERP, on which today's settings rest. Real use has moved on.</param>
internal sealed record Part(
    string Name, Supplier Supplier, UsePattern Pattern, double UnitsAYear, double Price, double Pack)
{
    /// <summary>The percentage of the deliveries that goes to a <see cref="SecondSource"/>.</summary>
    public const int SecondShare = 30;

    public Supplier? SecondSource { get; init; }

    public Trouble Trouble { get; init; }

    /// <summary>Whether its planner expects a month of double use, which no history shows.</summary>
    public bool HasCampaign { get; init; }

    public string Plant => Supplier.Plant;

    public IEnumerable<Supplier> Suppliers => SecondSource is null ? [Supplier] : [Supplier, SecondSource];

    /// <summary>
    /// Today's rule of thumb: a month's use at a time, and a quarter's of what costs little in a year.
    /// </summary>
    public double CurrentDeliveryQty => Pack * Math.Ceiling(UnitsAYear / (UnitsAYear * Price < 30_000 ? 4 : 12) / Pack);

    /// <summary>Today's rule of thumb: the use of the lead time, and of two weeks more.</summary>
    public double CurrentReorderPoint => Math.Ceiling(UnitsAYear / 365 * (Supplier.LeadDays + 14));
}
