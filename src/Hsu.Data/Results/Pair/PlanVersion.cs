namespace Hsu.Data.Results;

/// <summary>The headline figures of a row of <c>hsu.plan_history</c>. Times are in UTC.</summary>
public sealed record PlanVersion(
    long RunId,
    DateTime ValidFrom,
    DateTime? ValidTo,
    int Deliveries,
    double DeliveryQty,
    double TotalCost,
    double SavingsVsBatchingVendor,
    double DefectRate,
    string Currency,
    double DeliveryIntervalDays,
    double? ReorderPoint,
    double? SafetyStock,
    double? SafetyStockCost,
    string? Basis,
    double BuyerSavings)
{
    internal const string Columns = """
        run_id, valid_from, valid_to, deliveries, delivery_qty, total_cost, savings_vs_batching_vendor, defect_rate,
        currency, delivery_interval_days, reorder_point, safety_stock, safety_stock_cost, basis, buyer_savings
        """;
}
