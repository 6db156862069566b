using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>
/// One pair among the others of its lane. A change to the pair can move the rhythm, and with it the pair's own plan,
/// so whatever tries a change plans the whole lane again, as a run would.
/// </summary>
public sealed class LanePlace
{
    private readonly LaneState lane;
    private readonly IReadOnlyList<Scenario> scenarios;
    private readonly string product;
    private readonly int own;

    /// <summary>A retired pair comes after the active ones, as if it were active again.</summary>
    public LanePlace(LaneState lane, long pairId, string product)
    {
        (this.lane, this.product, scenarios) = (lane, product, lane.Scenarios());
        own = lane.Pairs.TakeWhile(pair => pair.Header.PairId != pairId).Count();
    }

    /// <inheritdoc cref="Lane.Terms"/>
    public LaneTerms? Terms => lane.Lane.Terms;

    /// <summary>The lane under these terms, with this scenario for the pair. Null without terms.</summary>
    public LanePlan? Plan(Scenario pair, LaneTerms? terms) => terms is null ? null : LanePlan.Of(
        terms,
        Lane.Scenarios(Math.Max(scenarios.Count, own + 1), index => index == own ? pair : scenarios[index]),
        lane.Lane.PublishedEveryDays);

    /// <summary>The product that an index such as <see cref="LanePlan.LimitingPair"/> stands for.</summary>
    public string ProductAt(int index) => index == own ? product : lane.Products[index];
}
