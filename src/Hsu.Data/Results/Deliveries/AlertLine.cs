namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.supply_alerts</c>.</summary>
public sealed record AlertLine(
    long PairId,
    string Product,
    string Vendor,
    string Buyer,
    string Currency,
    string Code,
    DateOnly? OnDate,
    double? Qty,
    double? Value,
    string? OrderRef,
    string Message)
{
    internal const string Columns =
        "pair_id, product, vendor, buyer, currency, code, on_date, qty, value, order_ref, message";
}
