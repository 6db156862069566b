using System.Collections;
using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>A lane as a snapshot holds it.</summary>
/// <param name="Terms">Those of the most specific row of <c>hsu.lanes</c>. Null where none matches.</param>
/// <param name="PublishedTerms">Those that it was last planned by. Null where it has no published rhythm.</param>
public sealed record Lane(LaneName Name, LaneTerms? Terms, LaneTerms? PublishedTerms, double? PublishedEveryDays)
{
    /// <summary>Chooses the rhythm for its active pairs. Null where it has no terms, or no pairs.</summary>
    public LanePlan? Plan(IReadOnlyList<PairRecord> pairs) =>
        Terms is null || pairs.Count == 0 ? null : LanePlan.Of(Terms, ScenariosOf(pairs), PublishedEveryDays);

    /// <summary>The pairs as <see cref="LanePlan.Of"/> takes them. A long list makes each only when asked.</summary>
    public static IReadOnlyList<Scenario> ScenariosOf(IReadOnlyList<PairRecord> pairs) =>
        pairs.Count > PairLoader.ChunkSize ? new OnDemand(pairs) : new OnDemand(pairs).ToArray();

    private sealed class OnDemand(IReadOnlyList<PairRecord> pairs) : IReadOnlyList<Scenario>
    {
        public int Count => pairs.Count;

        public Scenario this[int index] => pairs[index].Facts.ToScenario();

        public IEnumerator<Scenario> GetEnumerator() => pairs.Select(pair => pair.Facts.ToScenario()).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
