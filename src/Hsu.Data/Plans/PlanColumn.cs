using System.Text.Json;
using Hsu.Planning;
using static Hsu.Data.Plans.ColumnStorage;

namespace Hsu.Data.Plans;

/// <summary>
/// One figure of a plan. These are the only lists of them: storing, hashing, listing and printing all follow. Each
/// format of the schema has a list. Stored fingerprints rest on them, so a released list never changes.
/// </summary>
/// <param name="Name">Its column in the table and in the views.</param>
/// <param name="Print">What a view shows for the number, where that is not a double.</param>
/// <param name="IsListed">Whether <c>hsu.current_plans</c> has it.</param>
internal sealed record PlanColumn(
    string Name,
    PlanColumn.Formula Of,
    ColumnStorage Storage = Number,
    Func<double, object>? Print = null,
    bool IsListed = true)
{
    public delegate double? Formula(in Plan plan);

    public static PlanColumn[] Format1 { get; } =
    [
        new("deliveries", (in p) => p.Deliveries, SmallInteger, count => (int)count),
        new("delivery_qty", (in p) => p.DeliveryQty),
        new("batch_qty", (in p) => p.BatchQty),
        new("delivery_interval_days", (in p) => p.DeliveryIntervalDays),
        new("reorder_point", (in p) => p.ReorderPoint),
        new("total_cost", (in p) => p.Cost.Total, Derived),
        new("buyer_cost", (in p) => p.Cost.Buyer),
        new("vendor_cost", (in p) => p.Cost.Vendor),
        new("setup_and_order_cost", (in p) => p.Cost.SetupAndOrder),
        new("transport_cost", (in p) => p.Cost.Transport),
        new("holding_cost", (in p) => p.Cost.Holding),
        new("quality_cost", (in p) => p.Cost.Quality),
        new("independent_qty", (in p) => p.IndependentQty),
        new("independent_buyer_cost", (in p) => p.IndependentCost.Buyer),
        new("independent_vendor_cost", (in p) => p.IndependentCost.Vendor),
        new("independent_cost", (in p) => p.IndependentCost.Total, Derived),
        new("savings", (in p) => p.Savings, Derived),
        new("buyer_savings", (in p) => p.BuyerSavings, Derived),
        new("vendor_savings", (in p) => p.VendorSavings, Derived),
        new("side_payment", (in p) => p.SidePayment, Derived),
        new("savings_vs_batching_vendor", (in p) => p.SavingsVsBatchingVendor),
        new("defect_rate", (in p) => p.Quality.DefectRate),
        new("defect_rate_sd", (in p) => p.Quality.DefectRateSd),
        new("false_reject_rate", (in p) => p.Quality.FalseRejectRate),
        new("false_reject_rate_sd", (in p) => p.Quality.FalseRejectRateSd),
        new("false_accept_rate", (in p) => p.Quality.FalseAcceptRate),
        new("quality_source", (in p) => (int)p.Quality.Source, SmallInteger, NameIn<QualitySource>),
    ];

    public static PlanColumn[] Format2 { get; } =
    [
        new("safety_stock", (in p) => p.SafetyStock, NumberUnlessZero),
        new("safety_stock_cost", (in p) => p.SafetyStockCost, NumberUnlessZero),
        new("max_backorder_qty", (in p) => p.MaxBackorderQty, NumberUnlessZero),
        new("basis", (in p) => (int)p.Basis, SmallIntegerUnlessZero, NameIn<PlanBasis>),
        new("cost_above_optimum", (in p) => p.CostAboveOptimum, NumberUnlessZero),
        new("side_payment_vs_batching_vendor", (in p) => p.SidePaymentVsBatchingVendor, Derived),
        new("current_cost", (in p) => p.CurrentCost),
        new("savings_vs_current", (in p) => p.SavingsVsCurrent, Derived),
        new("screening_cost", (in p) => p.QualityCosts.Screening, IsListed: false),
        new("defects_cost", (in p) => p.QualityCosts.Defects, IsListed: false),
        new("false_rejects_cost", (in p) => p.QualityCosts.FalseRejects, IsListed: false),
        new("returns_cost", (in p) => p.QualityCosts.Returns, IsListed: false),
        new("screening_gain", (in p) => p.QualityCosts.ScreeningGain, IsListed: false),
        new("lead_time_days", (in p) => p.LeadTimeDays, IsListed: false),
    ];

    public static PlanColumn[] Format3 { get; } =
    [
        new("planned_demand", (in p) => p.PlannedDemand),
        new("production_rate", (in p) => p.ProductionRate, IsListed: false),
        new("demand_source", (in p) => (int)p.DemandSource, SmallIntegerUnlessZero, NameIn<DemandSource>),
        new("planned_lead_time_days", (in p) => p.LeadTimeDays, Derived),
        new("truck_every_days", (in p) => p.TruckEveryDays),
        new("buyer_savings_vs_current", (in p) => p.BuyerSavingsVsCurrent),
        new("side_payment_vs_current", (in p) => p.SidePaymentVsCurrent, Derived),
    ];

    /// <summary>The lists of the formats after the first, oldest first. A new format adds its own.</summary>
    public static PlanColumn[][] LaterFormats { get; } = [Format2, Format3];

    /// <summary>The value that a view gives.</summary>
    public object? ValueIn(in Plan plan) => Of(plan) is { } number ? Print?.Invoke(number) ?? number : null;

    private static string NameIn<T>(double number)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(Enum.GetName(typeof(T), (int)number)!);
}
