namespace Hsu.Planning;

public sealed partial class InputColumn
{
    internal const int Count = 40;

    // Each column below adds itself as it is made, so this list must be declared first.
    private static readonly List<InputColumn> Declared = [];

    /// <summary>Every column, in the order of <see cref="Index"/>.</summary>
    public static IReadOnlyList<InputColumn> All { get; } = Declared.AsReadOnly();

    /// <summary>D: the buyer's demand, in units a year.</summary>
    public static InputColumn AnnualDemand { get; } =
        new("annual_demand", "Annual demand", InputKind.Quantity, "units a year", required: true);

    /// <summary>P: the vendor's output while producing, defects included, in units a year.</summary>
    public static InputColumn ProductionRate { get; } =
        new("production_rate", "Production rate", InputKind.Quantity, "units a year", required: true);

    /// <summary>x: the buyer's pace of inspection, in units a year.</summary>
    public static InputColumn ScreeningRate { get; } =
        new("screening_rate", "Screening rate", InputKind.Quantity, "units a year", required: true);

    /// <summary>Sv: the vendor's cost of setting up production, per batch.</summary>
    public static InputColumn SetupCost { get; } =
        new("setup_cost", "Setup cost", InputKind.Money, "per batch", required: true);

    /// <summary>SB: the buyer's cost of ordering one batch, per order.</summary>
    public static InputColumn OrderCost { get; } =
        new("order_cost", "Order cost", InputKind.Money, "per order", required: true);

    /// <summary>F: the buyer's cost of transport, per delivery.</summary>
    public static InputColumn FreightCost { get; } =
        new("freight_cost", "Freight cost", InputKind.Money, "per delivery", required: true);

    /// <summary>hv: the vendor's cost of keeping stock, per unit a year.</summary>
    public static InputColumn VendorHoldingCost { get; } =
        new("vendor_holding_cost", "Vendor's holding cost", InputKind.Money, "per unit a year", required: true);

    /// <summary>hB: the buyer's cost of keeping stock, per unit a year.</summary>
    public static InputColumn BuyerHoldingCost { get; } =
        new("buyer_holding_cost", "Buyer's holding cost", InputKind.Money, "per unit a year", required: true);

    /// <summary>ci: the buyer's cost of screening, per unit.</summary>
    public static InputColumn InspectionCost { get; } =
        new("inspection_cost", "Inspection cost", InputKind.Money, "per unit", required: true);

    /// <summary>cw: the vendor's cost of making a defective unit, per unit.</summary>
    public static InputColumn DefectCost { get; } =
        new("defect_cost", "Defect cost", InputKind.Money, "per unit", required: true);

    /// <summary>cr: the vendor's loss on a good unit that is rejected, per unit.</summary>
    public static InputColumn FalseRejectCost { get; } =
        new("false_reject_cost", "False reject cost", InputKind.Money, "per unit", required: true);

    /// <summary>caB: the buyer's cost of a defect that reaches a customer, per unit.</summary>
    public static InputColumn BuyerPostSaleCost { get; } =
        new("buyer_post_sale_cost", "Buyer's post-sale cost", InputKind.Money, "per unit", required: true);

    /// <summary>cav: the vendor's cost of a defect that reaches a customer, per unit.</summary>
    public static InputColumn VendorPostSaleCost { get; } =
        new("vendor_post_sale_cost", "Vendor's post-sale cost", InputKind.Money, "per unit", required: true);

    /// <summary>γ: the mean share of units that are defective.</summary>
    public static InputColumn DefectRate { get; } =
        new("defect_rate", "Defect rate", InputKind.Fraction, "fraction");

    /// <summary>The standard deviation of the defect rate from lot to lot.</summary>
    public static InputColumn DefectRateSd { get; } =
        new("defect_rate_sd", "Spread of the defect rate", InputKind.Fraction, "fraction");

    /// <summary>e1: the mean share of good units that screening rejects.</summary>
    public static InputColumn FalseRejectRate { get; } =
        new("false_reject_rate", "False reject rate", InputKind.Fraction, "fraction");

    /// <summary>The standard deviation of the false reject rate from lot to lot.</summary>
    public static InputColumn FalseRejectRateSd { get; } =
        new("false_reject_rate_sd", "Spread of the false reject rate", InputKind.Fraction, "fraction");

    /// <summary>e2: the mean share of defective units that screening accepts.</summary>
    public static InputColumn FalseAcceptRate { get; } =
        new("false_accept_rate", "False accept rate", InputKind.Fraction, "fraction");

    /// <summary>A delivery is a whole number of packs of this size, in units. Null or 0 is no limit.</summary>
    public static InputColumn PackSize { get; } =
        new("pack_size", "Pack size", InputKind.Quantity, "units");

    /// <summary>The smallest delivery allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MinDeliveryQty { get; } =
        new("min_delivery_qty", "Smallest delivery", InputKind.Quantity, "units");

    /// <summary>The largest delivery allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MaxDeliveryQty { get; } =
        new("max_delivery_qty", "Largest delivery", InputKind.Quantity, "units");

    /// <summary>The largest production batch allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MaxBatchQty { get; } =
        new("max_batch_qty", "Largest batch", InputKind.Quantity, "units");

    /// <summary>The most deliveries allowed in one batch. Null or 0 is no limit.</summary>
    public static InputColumn MaxDeliveries { get; } =
        new("max_deliveries", "Most deliveries a batch", InputKind.Count, "deliveries");

    /// <summary>The time from calling for a delivery to receiving it, in days.</summary>
    public static InputColumn LeadTimeDays { get; } =
        new("lead_time_days", "Lead time", InputKind.Days, "days");

    /// <summary>The price of a unit. It enters no formula: defaults may be multiples of it.</summary>
    public static InputColumn UnitCost { get; } =
        new("unit_cost", "Unit cost", InputKind.Money, "per unit");

    /// <summary>The fewest days from one delivery to the next. Null or 0 is no limit.</summary>
    public static InputColumn MinIntervalDays { get; } =
        new("min_interval_days", "Shortest time between deliveries", InputKind.Days, "days");

    /// <summary>The most days from one delivery to the next. Null or 0 is no limit.</summary>
    public static InputColumn MaxIntervalDays { get; } =
        new("max_interval_days", "Longest time between deliveries", InputKind.Days, "days");

    /// <summary>The most days of demand that one batch may cover. Null or 0 is no limit.</summary>
    public static InputColumn MaxBatchDays { get; } =
        new("max_batch_days", "Longest cover of a batch", InputKind.Days, "days");

    /// <summary>α: the share of deliveries to arrive before stock runs out. Null or 0 is no target.</summary>
    public static InputColumn ServiceLevel { get; } =
        new("service_level", "Service level", InputKind.Fraction, "fraction");

    /// <summary>β: the share of demand to meet from stock at once. Null or 0 is no target.</summary>
    public static InputColumn FillRate { get; } =
        new("fill_rate", "Fill rate", InputKind.Fraction, "fraction");

    /// <summary>A floor under the safety stock, in units.</summary>
    public static InputColumn MinSafetyStock { get; } =
        new("min_safety_stock", "Least safety stock", InputKind.Quantity, "units");

    /// <summary>The standard deviation of one day's demand, in units.</summary>
    public static InputColumn DailyDemandSd { get; } =
        new("daily_demand_sd", "Spread of daily demand", InputKind.Quantity, "units a day");

    /// <summary>The standard deviation of the lead time, in days.</summary>
    public static InputColumn LeadTimeSdDays { get; } =
        new("lead_time_sd_days", "Spread of the lead time", InputKind.Days, "days");

    /// <summary>π: the buyer's cost of a backlog, per unit a year. Null or 0 plans no shortages.</summary>
    public static InputColumn BackorderCost { get; } =
        new("backorder_cost", "Backorder cost", InputKind.Money, "per unit a year");

    /// <summary>The share of avoidable cost that a new plan must save to replace the published one.</summary>
    public static InputColumn ChangeThreshold { get; } =
        new("change_threshold", "Change threshold", InputKind.Fraction, "fraction");

    /// <summary>The size of a delivery as it is ordered today, in units. Null or 0 is unknown.</summary>
    public static InputColumn CurrentDeliveryQty { get; } =
        new("current_delivery_qty", "Today's delivery size", InputKind.Quantity, "units");

    /// <summary>The deliveries in a batch today. Null or 0 stands for the vendor's best number.</summary>
    public static InputColumn CurrentDeliveries { get; } =
        new("current_deliveries", "Today's deliveries a batch", InputKind.Count, "deliveries");

    /// <summary>This vendor's weight among those of the item: 70 beside 30 is the same as 7 beside 3.</summary>
    public static InputColumn DemandShare { get; } =
        new("demand_share", "Share of the item's demand", InputKind.Quantity, "parts");

    /// <summary>A cap on the safety stock, in days of use. Null or 0 is no limit.</summary>
    public static InputColumn MaxSafetyDays { get; } =
        new("max_safety_days", "Longest cover of safety stock", InputKind.Days, "days");

    /// <summary>The reorder point that is in use today, in units. Only a replay uses it.</summary>
    public static InputColumn CurrentReorderPoint { get; } =
        new("current_reorder_point", "Today's reorder point", InputKind.Quantity, "units");
}
