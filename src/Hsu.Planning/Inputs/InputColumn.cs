namespace Hsu.Planning;

/// <summary>
/// One numeric input of a pair. This is the only list of them: reading, import, what-if, validation and messages
/// all draw on <see cref="All"/>.
/// </summary>
public sealed class InputColumn
{
    internal const int Count = 24;

    // Each column below adds itself as it is made, so this list must be declared first.
    private static readonly List<InputColumn> Declared = [];

    private InputColumn(string name, InputKind kind, string unit, bool required = false)
    {
        (Name, Kind, Unit, IsRequired, Index) = (name, kind, unit, required, Declared.Count);
        Declared.Add(this);
    }

    /// <summary>Every column, in the order of <see cref="Index"/>.</summary>
    public static IReadOnlyList<InputColumn> All { get; } = Declared.AsReadOnly();

    /// <summary>D: the buyer's demand, in units a year.</summary>
    public static InputColumn AnnualDemand { get; } =
        new("annual_demand", InputKind.Quantity, "units a year", required: true);

    /// <summary>P: the vendor's output while producing, defects included, in units a year.</summary>
    public static InputColumn ProductionRate { get; } =
        new("production_rate", InputKind.Quantity, "units a year", required: true);

    /// <summary>x: the buyer's pace of inspection, in units a year.</summary>
    public static InputColumn ScreeningRate { get; } =
        new("screening_rate", InputKind.Quantity, "units a year", required: true);

    /// <summary>Sv: the vendor's cost of setting up production, per batch.</summary>
    public static InputColumn SetupCost { get; } =
        new("setup_cost", InputKind.Money, "per batch", required: true);

    /// <summary>SB: the buyer's cost of ordering one batch, per order.</summary>
    public static InputColumn OrderCost { get; } =
        new("order_cost", InputKind.Money, "per order", required: true);

    /// <summary>F: the buyer's cost of transport, per delivery.</summary>
    public static InputColumn FreightCost { get; } =
        new("freight_cost", InputKind.Money, "per delivery", required: true);

    /// <summary>hv: the vendor's cost of keeping stock, per unit a year.</summary>
    public static InputColumn VendorHoldingCost { get; } =
        new("vendor_holding_cost", InputKind.Money, "per unit a year", required: true);

    /// <summary>hB: the buyer's cost of keeping stock, per unit a year.</summary>
    public static InputColumn BuyerHoldingCost { get; } =
        new("buyer_holding_cost", InputKind.Money, "per unit a year", required: true);

    /// <summary>ci: the buyer's cost of screening, per unit.</summary>
    public static InputColumn InspectionCost { get; } =
        new("inspection_cost", InputKind.Money, "per unit", required: true);

    /// <summary>cw: the vendor's cost of making a defective unit, per unit.</summary>
    public static InputColumn DefectCost { get; } =
        new("defect_cost", InputKind.Money, "per unit", required: true);

    /// <summary>cr: the vendor's loss on a good unit that is rejected, per unit.</summary>
    public static InputColumn FalseRejectCost { get; } =
        new("false_reject_cost", InputKind.Money, "per unit", required: true);

    /// <summary>caB: the buyer's cost of a defect that reaches a customer, per unit.</summary>
    public static InputColumn BuyerPostSaleCost { get; } =
        new("buyer_post_sale_cost", InputKind.Money, "per unit", required: true);

    /// <summary>cav: the vendor's cost of a defect that reaches a customer, per unit.</summary>
    public static InputColumn VendorPostSaleCost { get; } =
        new("vendor_post_sale_cost", InputKind.Money, "per unit", required: true);

    /// <summary>γ: the mean share of units that are defective.</summary>
    public static InputColumn DefectRate { get; } =
        new("defect_rate", InputKind.Fraction, "fraction");

    /// <summary>The standard deviation of the defect rate from lot to lot.</summary>
    public static InputColumn DefectRateSd { get; } =
        new("defect_rate_sd", InputKind.Fraction, "fraction");

    /// <summary>e1: the mean share of good units that screening rejects.</summary>
    public static InputColumn FalseRejectRate { get; } =
        new("false_reject_rate", InputKind.Fraction, "fraction");

    /// <summary>The standard deviation of the false reject rate from lot to lot.</summary>
    public static InputColumn FalseRejectRateSd { get; } =
        new("false_reject_rate_sd", InputKind.Fraction, "fraction");

    /// <summary>e2: the mean share of defective units that screening accepts.</summary>
    public static InputColumn FalseAcceptRate { get; } =
        new("false_accept_rate", InputKind.Fraction, "fraction");

    /// <summary>A delivery is a whole number of packs of this size, in units. Null or 0 is no limit.</summary>
    public static InputColumn PackSize { get; } =
        new("pack_size", InputKind.Quantity, "units");

    /// <summary>The smallest delivery allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MinDeliveryQty { get; } =
        new("min_delivery_qty", InputKind.Quantity, "units");

    /// <summary>The largest delivery allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MaxDeliveryQty { get; } =
        new("max_delivery_qty", InputKind.Quantity, "units");

    /// <summary>The largest production batch allowed, in units. Null or 0 is no limit.</summary>
    public static InputColumn MaxBatchQty { get; } =
        new("max_batch_qty", InputKind.Quantity, "units");

    /// <summary>The most deliveries allowed in one batch. Null or 0 is no limit.</summary>
    public static InputColumn MaxDeliveries { get; } =
        new("max_deliveries", InputKind.Count, "deliveries");

    /// <summary>The time from calling for a delivery to receiving it, in days.</summary>
    public static InputColumn LeadTimeDays { get; } =
        new("lead_time_days", InputKind.Days, "days");

    /// <summary>The name in <c>hsu.pairs</c>, in files and in messages.</summary>
    public string Name { get; }

    /// <summary>What sort of number the column holds.</summary>
    public InputKind Kind { get; }

    /// <summary>The unit in words. For money it follows the currency: "USD per batch".</summary>
    public string Unit { get; }

    /// <summary>Whether a pair needs a value here to be planned.</summary>
    public bool IsRequired { get; }

    /// <summary>The position in <see cref="All"/>. A later version adds columns only at the end.</summary>
    public int Index { get; }

    /// <summary>The column with exactly this name, or null.</summary>
    public static InputColumn? Find(string name) => Declared.Find(column => column.Name == name);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
