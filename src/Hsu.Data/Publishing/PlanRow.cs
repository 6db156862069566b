using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>
/// Encodes a plan as a binary COPY row of <c>hsu_internal.plans</c>. COPY checks no types, so the order here must be
/// that of <see cref="Copy"/>. The fingerprint is a hash of these same bytes, and it is stored: a change to their
/// layout would give every pair a new version.
/// </summary>
internal ref struct PlanRow
{
    public const string Copy = """
        copy hsu_internal.plans (
            pair_id, run_id, planned_at, fingerprint,
            delivery_qty, batch_qty, delivery_interval_days, reorder_point, buyer_cost, vendor_cost,
            setup_and_order_cost, transport_cost, holding_cost, quality_cost,
            independent_qty, independent_buyer_cost, independent_vendor_cost, savings_vs_batching_vendor,
            defect_rate, defect_rate_sd, false_reject_rate, false_reject_rate_sd, false_accept_rate,
            deliveries, quality_source, currency)
        from stdin (format binary)
        """;

    private const short Fields = 26;
    private const int WideField = sizeof(int) + sizeof(long);
    private const int FiguresStart = sizeof(short) + (4 * WideField);

    private static readonly DateTime PostgresEpoch = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly Span<byte> bytes;
    private int length = FiguresStart;

    /// <summary>
    /// Drafts the row in the buffer's free space. It becomes part of the buffer only by <see cref="Keep"/>.
    /// </summary>
    public PlanRow(ArrayBufferWriter<byte> buffer, in Plan plan, scoped ReadOnlySpan<byte> currency)
    {
        bytes = buffer.GetSpan(sizeof(short) + (Fields * WideField) + currency.Length);
        var (cost, independent, quality) = (plan.Cost, plan.IndependentCost, plan.Quality);
        Write(plan.DeliveryQty);
        Write(plan.BatchQty);
        Write(plan.DeliveryIntervalDays);
        Write(plan.ReorderPoint);
        Write(cost.Buyer);
        Write(cost.Vendor);
        Write(cost.SetupAndOrder);
        Write(cost.Transport);
        Write(cost.Holding);
        Write(cost.Quality);
        Write(plan.IndependentQty);
        Write(independent.Buyer);
        Write(independent.Vendor);
        Write(plan.SavingsVsBatchingVendor);
        Write(quality.DefectRate);
        Write(quality.DefectRateSd);
        Write(quality.FalseRejectRate);
        Write(quality.FalseRejectRateSd);
        Write(quality.FalseAcceptRate);
        BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), (short)plan.Deliveries);
        BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), (short)quality.Source);
        currency.CopyTo(Field(currency.Length));
        Fingerprint = (long)XxHash3.HashToUInt64(bytes[FiguresStart..length]);
    }

    /// <summary>The signature of the format, no flags, and no header extension.</summary>
    public static ReadOnlyMemory<byte> Header { get; } =
        (byte[])[.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, 0, 0, 0, 0, 0, 0, 0, 0];

    public static ReadOnlyMemory<byte> Trailer { get; } = (byte[])[0xFF, 0xFF];

    public long Fingerprint { get; }

    public void Keep(ArrayBufferWriter<byte> buffer, long pairId, long runId, DateTime plannedAt)
    {
        int whole = length;
        BinaryPrimitives.WriteInt16BigEndian(bytes, Fields);
        length = sizeof(short);
        foreach (long value in (ReadOnlySpan<long>)
            [pairId, runId, (plannedAt - PostgresEpoch).Ticks / TimeSpan.TicksPerMicrosecond, Fingerprint])
        {
            BinaryPrimitives.WriteInt64BigEndian(Field(sizeof(long)), value);
        }

        buffer.Advance(whole);
    }

    private void Write(double? value)
    {
        if (value is { } number)
        {
            // Adding 0 turns −0 into 0.
            BinaryPrimitives.WriteDoubleBigEndian(Field(sizeof(double)), number + 0.0);
        }
        else
        {
            BinaryPrimitives.WriteInt32BigEndian(bytes[length..], -1);
            length += sizeof(int);
        }
    }

    private Span<byte> Field(int size)
    {
        BinaryPrimitives.WriteInt32BigEndian(bytes[length..], size);
        length += sizeof(int) + size;
        return bytes.Slice(length - size, size);
    }
}
