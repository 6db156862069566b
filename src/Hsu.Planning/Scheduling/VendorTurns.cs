namespace Hsu.Planning;

/// <summary>
/// Whose turn it is among an item's vendors: the one with the least (received + open + proposed) / share. On a tie it
/// is the larger share, then the first vendor by name.
/// </summary>
internal readonly struct VendorTurns
{
    private readonly IReadOnlyList<PairSupply> pairs;
    private readonly int soleVendor = -1;

    /// <summary>What each pair has been given. Empty where there is no choice.</summary>
    private readonly double[] given = [];

    public VendorTurns(IReadOnlyList<PairSupply> pairs)
    {
        this.pairs = pairs;
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            if (pairs[pair].Terms is { CanOrder: true } terms)
            {
                HaveUnequalLeadTimes |= Vendors > 0 && terms.LeadDays != LongestLeadDays;
                LongestLeadDays = Math.Max(LongestLeadDays, terms.LeadDays);
                soleVendor = pair;
                Vendors++;
            }
        }

        if (Vendors > 1)
        {
            given = [.. pairs.Select(pair => pair.ReceivedQty + pair.OpenQty)];
        }
    }

    private VendorTurns(VendorTurns other)
    {
        this = other;
        given = [.. other.given];
    }

    /// <summary>How many of the pairs can be ordered from.</summary>
    public int Vendors { get; }

    public bool HaveUnequalLeadTimes { get; }

    public int LongestLeadDays { get; }

    /// <summary>The pair whose turn it is, or −1 where none can be ordered from.</summary>
    public int Next() => Vendors > 1 ? FurthestBehind() : soleVendor;

    public void Add(int pair, double qty)
    {
        if (Vendors > 1)
        {
            given[pair] += qty;
        }
    }

    /// <summary>The same turns, to be taken on trial.</summary>
    public VendorTurns Copy() => new(this);

    private int FurthestBehind()
    {
        int best = -1;
        for (int pair = 0; pair < given.Length; pair++)
        {
            if (pairs[pair].Terms is { CanOrder: true } terms
                && (best < 0 || ComesFirst(terms, given[pair], pairs[best].Terms!, given[best])))
            {
                best = pair;
            }
        }

        return best;
    }

    private static bool ComesFirst(SupplyTerms one, double oneGiven, SupplyTerms other, double otherGiven)
    {
        double own = oneGiven / one.Share, rival = otherGiven / other.Share;
        return DecimalMath.Exceeds(rival, own) || (!DecimalMath.Exceeds(own, rival)
            && (one.Share != other.Share
                ? one.Share > other.Share
                : string.CompareOrdinal(one.Vendor, other.Vendor) < 0));
    }
}
