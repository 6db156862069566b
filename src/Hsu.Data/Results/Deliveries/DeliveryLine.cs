namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.delivery_schedule</c>.</summary>
public sealed record DeliveryLine(
    long PairId,
    string Product,
    string Vendor,
    string Buyer,
    string Currency,
    string? OrderRef,
    DateOnly? OrderOn,
    DateOnly ArrivesOn,
    double Qty,
    double? Value,
    int? BatchNo,
    DateOnly? StartBatchOn,
    bool IsStale,
    long Deliveries,
    string? TruckNote)
{
    internal const string Columns = """
        pair_id, product, vendor, buyer, currency, order_ref, order_on, arrives_on, qty, value, batch_no,
        start_batch_on, is_stale, deliveries, truck_note
        """;

    public bool IsOpen => OrderOn is null;
}
