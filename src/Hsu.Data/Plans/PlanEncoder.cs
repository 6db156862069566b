using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Hsu.Planning;
using static Hsu.Data.Plans.ColumnStorage;

namespace Hsu.Data.Plans;

/// <summary>
/// Encodes one plan at a time as a row of a binary COPY, and hashes it. A row has these parts, in this order:
/// <code>
/// key | origin | format 1 | currency | format 2 | format 3: common, rare | details | version_fingerprint
/// </code>
/// A fingerprint is the hash of the bytes from format 1 to the end of some part. Fingerprints are stored, so those
/// bytes may never change: every pair would get a new version.
/// </summary>
internal sealed class PlanEncoder
{
    // Every plan has the first two figures of format 3, and most have none of the others.
    private const int CommonInFormat3 = 2;

    // Ample for every field but the currency.
    private const int FixedSize = 1024;

    private static readonly PlanColumn[] Format1 =
        [.. Stored(PlanColumn.Format1).OrderBy(column => column.Storage == SmallInteger)];

    private static readonly PlanColumn[] Format2 = Stored(PlanColumn.Format2);
    private static readonly PlanColumn[] Common = Stored(PlanColumn.Format3)[..CommonInFormat3];
    private static readonly PlanColumn[] Rare = Stored(PlanColumn.Format3)[CommonInFormat3..];

    // Where the figures of format 1, 2 and 3 end. A new format adds its own end, and leaves these as they are.
    private readonly int[] formatEnds = new int[3];
    private byte[] figures = [];
    private int length;
    private bool isShort;

    public static string[] ShortColumns { get; } =
    [
        "pair_id", "fingerprint", "run_id", "planned_at", "is_new",
        .. Format1.Select(column => column.Name), "currency", .. Format2.Concat(Common).Select(column => column.Name),
    ];

    public static string[] AllColumns { get; } =
    [
        .. ShortColumns, .. Rare.Select(column => column.Name), "unit_cost", "item_share", "truck_multiple", "min_qty",
        "max_qty", "pack_size", "first_month", "monthly_demand", "daily_demand_sd", "version_fingerprint",
    ];

    /// <summary>Of the last draft, details included. A stored row with the same one needs no writing.</summary>
    public long Fingerprint { get; private set; }

    /// <summary>Encodes the figures. Nothing is written until <see cref="AppendTo"/>.</summary>
    public void Draft(in Plan plan, in PlanDetails details, string currency)
    {
        if (FixedSize + Encoding.UTF8.GetMaxByteCount(currency.Length) is var most && figures.Length < most)
        {
            figures = new byte[most];
        }

        var row = new CopyRow(figures);
        Write(ref row, Format1, plan);
        row.Write(currency);
        formatEnds[0] = row.Length;
        Write(ref row, Format2, plan);
        formatEnds[1] = row.Length;
        Write(ref row, Common, plan);
        int commonEnd = row.Length;
        Write(ref row, Rare, plan);
        bool hasRare = row.Length > commonEnd + (Rare.Length * CopyRow.Overhead);
        formatEnds[2] = hasRare ? row.Length : commonEnd;
        Fingerprint = HashUpTo(formatEnds[2]);
        isShort = !hasRare && details.IsEmpty;
        if (!isShort)
        {
            long version = Fingerprint;
            Write(ref row, details);
            Fingerprint = HashUpTo(row.Length);
            row.Write(version);
        }

        length = isShort ? commonEnd : row.Length;
    }

    /// <summary>
    /// Whether a stored row is the same version as the last draft: it differs at most in its details, or in lacking
    /// the figures of the formats after its own.
    /// </summary>
    /// <param name="stored">The row's <c>version_fingerprint</c>, or else its <c>fingerprint</c>.</param>
    public bool IsSameVersionAs(long stored) => Array.Exists(formatEnds, end => HashUpTo(end) == stored);

    /// <summary>Adds the last draft to the rows, as the plan of a pair.</summary>
    public void AppendTo(PlanRows rows, long pairId, PlanOrigin origin)
    {
        var (buffer, columns) = isShort ? (rows.Short, ShortColumns) : (rows.Full, AllColumns);
        var start = buffer.GetSpan(FixedSize);
        BinaryPrimitives.WriteInt16BigEndian(start, (short)columns.Length);
        var row = new CopyRow(start[sizeof(short)..]);
        row.Write(pairId);
        row.Write(Fingerprint);
        row.Write(origin.RunId);
        row.Write(origin.PlannedAt);
        row.Write(origin.IsNew);
        buffer.Advance(sizeof(short) + row.Length);
        buffer.Write(figures.AsSpan(0, length));
    }

    private static PlanColumn[] Stored(PlanColumn[] columns) =>
        Array.FindAll(columns, column => column.Storage != Derived);

    private static void Write(ref CopyRow row, PlanColumn[] columns, in Plan plan)
    {
        foreach (var column in columns)
        {
            if (column.Of(plan) is not { } number
                || (number == 0 && column.Storage is NumberUnlessZero or SmallIntegerUnlessZero))
            {
                row.WriteNull();
            }
            else if (column.Storage is SmallInteger or SmallIntegerUnlessZero)
            {
                row.Write((short)number);
            }
            else
            {
                row.Write(number);
            }
        }
    }

    private static void Write(ref CopyRow row, in PlanDetails details)
    {
        row.Write(details.UnitCost);
        row.Write(details.ItemShare);
        if (details.Line is { } line)
        {
            row.Write(line.Trucks);
        }
        else
        {
            row.WriteNull();
        }

        row.Write(details.Line?.MinQty);
        row.Write(details.Line?.MaxQty);
        row.Write(details.Line?.PackSize);
        if (details.Months is { } months)
        {
            row.Write(months.FirstMonth);
            row.Write(months.Quantities);
        }
        else
        {
            row.WriteNull();
            row.WriteNull();
        }

        row.Write(details.Months?.DailySd);
    }

    private long HashUpTo(int end) => (long)XxHash3.HashToUInt64(figures.AsSpan(0, end));
}
