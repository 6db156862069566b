using System.IO.Hashing;
using System.Text;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>Turns a row of <c>read_pairs.sql</c> into a pair that has its defaults, but nothing of its item.</summary>
internal sealed class PairDecoder(Defaults defaults, int minLots)
{
    private const int Slots = 4096;

    // Vendors, buyers and currencies repeat. Each slot keeps the last name whose hash fell on it, so that most rows
    // allocate nothing.
    private readonly (byte[]? Bytes, string Text)[] names = new (byte[]?, string)[Slots];

    public void Decode(ReadOnlySpan<byte> row, out PairHeader header, out PairFacts facts)
    {
        var fields = new CopyFields(row);
        long pairId = fields.NextInt64()!.Value;
        bool isActive = fields.NextIsTrue();
        string vendor = Name(fields.Next()), buyer = Name(fields.Next()), currency = Name(fields.Next());
        long? plan = fields.NextInt64(), exception = fields.NextInt64(), warnings = fields.NextInt64();
        bool wasRetired = fields.NextIsTrue();

        Span<double> n = stackalloc double[5];
        Pin? pin = fields.NextDoubles(n[..2]) ? new Pin(n[0] > 0 ? (int)n[0] : null, n[1] > 0 ? n[1] : null) : null;
        var lots = LotSums.Read(ref fields);
        Quality? publishedEstimate =
            fields.NextDoubles(n) ? new Quality(n[0], n[1], n[2], n[3], n[4], QualitySource.Inspections) : null;
        DateOnly? latestLot = fields.NextInt64() is { } day ? DateOnly.FromDayNumber((int)day) : null;
        Policy? published = fields.NextDoubles(n[..2]) ? new Policy((int)n[0], n[1]) : null;

        header = new PairHeader(pairId, isActive, vendor, buyer, currency)
        {
            PlanFingerprint = plan,
            ExceptionFingerprint = exception,
            WarningsFingerprint = warnings ?? 0,
            WasRetired = wasRetired,
            Lots = lots.Window.Lots,
            Drift = lots.Drift,
            LatestLot = latestLot,
        };
        facts = new PairFacts
        {
            Inputs = InputFields.Read(ref fields),
            Defaults = defaults.For(vendor, buyer, currency),
            Lots = lots.Window,
            LeadTimes = lots.LeadTimes,
            MinLots = minLots,
            PublishedEstimate = publishedEstimate,
            Pin = pin,
            Published = published,
        };
    }

    private string Name(ReadOnlySpan<byte> utf8)
    {
        ref var slot = ref names[XxHash3.HashToUInt64(utf8) % Slots];
        if (slot.Bytes is null || !utf8.SequenceEqual(slot.Bytes))
        {
            slot = (utf8.ToArray(), Encoding.UTF8.GetString(utf8));
        }

        return slot.Text;
    }
}
