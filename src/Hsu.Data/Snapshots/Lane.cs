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
        Scenarios(pairs.Count, index => pairs[index].Facts.ToScenario());

    internal static IReadOnlyList<Scenario> Scenarios(int count, Func<int, Scenario> make) =>
        count > PairLoader.ChunkSize ? new OnDemand(count, make) : new OnDemand(count, make).ToArray();

    private sealed class OnDemand(int count, Func<int, Scenario> make) : IReadOnlyList<Scenario>
    {
        public int Count => count;

        public Scenario this[int index] => make(index);

        public IEnumerator<Scenario> GetEnumerator() => Enumerable.Range(0, count).Select(make).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
