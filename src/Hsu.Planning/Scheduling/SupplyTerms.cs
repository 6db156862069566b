namespace Hsu.Planning;

/// <summary>What the delivery schedule needs of a pair's plan.</summary>
public sealed record SupplyTerms
{
    /// <summary>Settles a tie between two vendors of one item.</summary>
    public string Vendor { get; init; } = "";

    /// <summary>The pair's part of its item's demand, above 0 and up to 1.</summary>
    public double Share { get; init; } = 1;

    /// <inheritdoc cref="Plan.Deliveries"/>
    public int Deliveries { get; init; } = 1;

    /// <inheritdoc cref="Plan.DeliveryQty"/>
    public required double DeliveryQty { get; init; }

    /// <inheritdoc cref="Plan.DeliveryIntervalDays"/>
    public required double IntervalDays { get; init; }

    /// <summary>k: the share of a delivery that passes screening.</summary>
    public double AcceptRate { get; init; } = 1;

    /// <summary>The days from an order to its arrival. Without them the pair gets no order.</summary>
    public double? LeadTimeDays { get; init; }

    /// <summary>The whole item's safety stock. A day's reorder point is this plus the use over the lead time.</summary>
    public double SafetyStock { get; init; }

    /// <summary>The planned backlog, which lowers the reorder point and is no shortage.</summary>
    public double MaxBackorderQty { get; init; }

    /// <summary>A reorder point that stays the same on every day, in place of the one that follows the use.</summary>
    public double? FixedReorderPoint { get; init; }

    /// <summary>The price of a unit, where it is known.</summary>
    public double? UnitCost { get; init; }

    /// <summary>P: the units that the vendor makes in a year. Without it a batch has no day to start on.</summary>
    public double? ProductionRate { get; init; }

    /// <summary>When deliveries can arrive.</summary>
    public LaneCalendar Calendar { get; init; } = LaneCalendar.AlwaysOpen;

    /// <summary>
    /// In a lane, the trucks that a delivery lasts and its allowed sizes. Null: each has the plan's size.
    /// </summary>
    public TruckLine? Line { get; init; }

    /// <summary>The pair's own part of the item's steady use, in accepted units a day.</summary>
    public double UseADay => AcceptRate * DeliveryQty / IntervalDays;

    /// <summary>Whether the schedule can propose orders for the pair.</summary>
    internal bool CanOrder => LeadTimeDays is >= 0 and <= Days.InSight && Share > 0;

    /// <summary>The lead time as the calendar counts it: part of a day is a day.</summary>
    internal int LeadDays => (int)Math.Ceiling(LeadTimeDays ?? 0);

    /// <summary>The terms of a scenario's own plan. Add the vendor and the calendar where they apply.</summary>
    internal static SupplyTerms Of(in Scenario scenario, in Plan plan) => new()
    {
        Share = plan.Share,
        Deliveries = plan.Deliveries,
        DeliveryQty = plan.DeliveryQty,
        IntervalDays = plan.DeliveryIntervalDays,
        AcceptRate = plan.Quality.AcceptRate,
        LeadTimeDays = plan.LeadTimeDays,
        SafetyStock = plan.SafetyStock,
        MaxBackorderQty = plan.MaxBackorderQty,
        UnitCost = scenario[InputColumn.UnitCost],
        ProductionRate = plan.ProductionRate,
        Line = TruckLine.Of(scenario, plan),
    };
}
