using System.Buffers;

namespace Hsu.Data.Plans;

/// <summary>
/// Rows that <see cref="PlanEncoder"/> has made, ready to be copied into <c>hsu_internal.plans</c>. PostgreSQL takes
/// time even for a null, so rows that end in many of them leave those columns out.
/// </summary>
internal sealed class PlanRows
{
    /// <summary>Rows of <see cref="PlanEncoder.ShortColumns"/>.</summary>
    public ArrayBufferWriter<byte> Short { get; } = new();

    /// <summary>Rows of <see cref="PlanEncoder.AllColumns"/>.</summary>
    public ArrayBufferWriter<byte> Full { get; } = new();

    /// <summary>Whether a buffer is close to 4 MB. It grows by doubling, and each outgrown one lingers.</summary>
    public bool IsFull => Math.Max(Short.WrittenCount, Full.WrittenCount) >= 3_900_000;

    public void Clear()
    {
        Short.ResetWrittenCount();
        Full.ResetWrittenCount();
    }
}
