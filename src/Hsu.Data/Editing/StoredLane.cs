using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Editing;

/// <summary>What <c>hsu.lanes</c> holds for one lane.</summary>
/// <param name="Own">The terms of the row with all three of its names, if there is one.</param>
/// <param name="Inherited">The most specific of the other rows that match it, which counts where it has none.</param>
public sealed record StoredLane(LaneTerms? Own, LaneRule? Inherited)
{
    /// <summary>The terms in force. Null where the lane's pairs are planned alone.</summary>
    public LaneTerms? Terms => Own ?? Inherited?.Terms;

    /// <summary>A text that changes with any of this. A form sends it back.</summary>
    public string Version => $"{Own}, {Inherited?.Terms}";

    internal static StoredLane Of(LaneName lane, IReadOnlyList<LaneRule> rows)
    {
        var own = rows.FirstOrDefault(
            row => (row.Vendor, row.Buyer, row.Currency) == (lane.Vendor, lane.Buyer, lane.Currency));
        return new(
            own?.Terms, new LaneRules(rows.Where(row => row != own)).For(lane.Vendor, lane.Buyer, lane.Currency));
    }
}
