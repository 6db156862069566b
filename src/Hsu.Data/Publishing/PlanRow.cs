using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using Hsu.Data.Plans;
using Hsu.Planning;
using static Hsu.Data.Plans.ColumnStorage;

namespace Hsu.Data.Publishing;

/// <summary>
/// Encodes a plan as a binary COPY row of <c>hsu_internal.plans</c>. The fingerprint is a hash of the figures' bytes,
/// and it is stored: a change to their layout, other than at the end, would give every pair a new version.
/// </summary>
internal ref struct PlanRow
{
    private const int WideField = sizeof(int) + sizeof(long);
    private const int OriginStart = sizeof(short) + (2 * WideField);
    private const int FiguresStart = OriginStart + (2 * WideField) + sizeof(int) + sizeof(bool);

    private static readonly DateTime PostgresEpoch = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private static readonly PlanColumn[] Original =
        [.. PlanColumn.Original.Where(f => f.Storage != Derived).OrderBy(f => f.Storage == SmallInteger)];

    private static readonly PlanColumn[] Added = Array.FindAll(PlanColumn.Added, f => f.Storage != Derived);

    private static readonly string[] Columns =
    [
        "pair_id", "fingerprint", "run_id", "planned_at", "is_new",
        .. Original.Select(f => f.Name), "currency", .. Added.Select(f => f.Name),
    ];

    private readonly Span<byte> bytes;
    private readonly int originalEnd;
    private int length;

    /// <summary>
    /// Drafts the row in the buffer's free space. It becomes part of the buffer only by <see cref="Keep"/>.
    /// </summary>
    public PlanRow(ArrayBufferWriter<byte> buffer, in Plan plan, scoped ReadOnlySpan<byte> currency)
    {
        bytes = buffer.GetSpan(sizeof(short) + (Columns.Length * WideField) + currency.Length);
        length = FiguresStart;
        Write(Original, plan);
        currency.CopyTo(Field(currency.Length));
        originalEnd = length;
        Write(Added, plan);
        Fingerprint = HashUpTo(length);
    }

    private PlanRow(Span<byte> row) => bytes = row;

    public static string Copy { get; } =
        $"copy hsu_internal.plans ({string.Join(", ", Columns)}) from stdin (format binary)";

    /// <summary>The signature of the format, no flags, and no header extension.</summary>
    public static ReadOnlyMemory<byte> Header { get; } =
        (byte[])[.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, 0, 0, 0, 0, 0, 0, 0, 0];

    public static ReadOnlyMemory<byte> Trailer { get; } = (byte[])[0xFF, 0xFF];

    public long Fingerprint { get; }

    /// <summary>Gives a row that was kept the origin of the version whose place it takes.</summary>
    public static void SetOrigin(Span<byte> row, long runId, DateTime plannedAt, bool isNew) =>
        new PlanRow(row) { length = OriginStart }.WriteOrigin(runId, plannedAt, isNew);

    /// <summary>
    /// Whether a stored version is this very plan from an earlier format, which lacks only the figures added since.
    /// </summary>
    public readonly bool Completes(long? stored) => stored is not null && stored == HashUpTo(originalEnd);

    public void Keep(ArrayBufferWriter<byte> buffer, long pairId, long runId, DateTime plannedAt, bool isNew)
    {
        int whole = length;
        BinaryPrimitives.WriteInt16BigEndian(bytes, (short)Columns.Length);
        length = sizeof(short);
        Write(pairId);
        Write(Fingerprint);
        WriteOrigin(runId, plannedAt, isNew);
        buffer.Advance(whole);
    }

    private readonly long HashUpTo(int end) => (long)XxHash3.HashToUInt64(bytes[FiguresStart..end]);

    private void WriteOrigin(long runId, DateTime plannedAt, bool isNew)
    {
        Write(runId);
        Write((plannedAt - PostgresEpoch).Ticks / TimeSpan.TicksPerMicrosecond);
        Field(sizeof(bool))[0] = isNew ? (byte)1 : (byte)0;
    }

    private void Write(PlanColumn[] figures, in Plan plan)
    {
        foreach (var figure in figures)
        {
            if (figure.Of(plan) is not { } number
                || (number == 0 && figure.Storage is NumberUnlessZero or SmallIntegerUnlessZero))
            {
                BinaryPrimitives.WriteInt32BigEndian(bytes[length..], -1);
                length += sizeof(int);
            }
            else if (figure.Storage is SmallInteger or SmallIntegerUnlessZero)
            {
                BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), (short)number);
            }
            else
            {
                // Adding 0 turns −0 into 0.
                BinaryPrimitives.WriteDoubleBigEndian(Field(sizeof(double)), number + 0.0);
            }
        }
    }

    private void Write(long value) => BinaryPrimitives.WriteInt64BigEndian(Field(sizeof(long)), value);

    private Span<byte> Field(int size)
    {
        BinaryPrimitives.WriteInt32BigEndian(bytes[length..], size);
        length += sizeof(int) + size;
        return bytes.Slice(length - size, size);
    }
}
