namespace Hsu.Data.Snapshots;

/// <summary>A lane: the pairs of one vendor, buyer and currency.</summary>
public readonly record struct LaneName(string Vendor, string Buyer, string Currency);
