using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>A pair's fresh result, on its way to be set beside what is published for the pair.</summary>
/// <param name="planned">The default value for a pair that is retired or deleted.</param>
internal sealed class Revision(in PairHeader pair, in PlannedPair planned)
{
    public PairHeader Pair { get; } = pair;

    public Scenario Scenario { get; } = planned.Scenario;

    /// <summary>Null where the pair is retired, or cannot be planned.</summary>
    public Plan? Plan { get; } = pair.IsActive && planned.Result.Problem is null ? planned.Result.Plan : null;

    public Problem? Problem { get; } = planned.Result.Problem;

    /// <summary>The doubts about <see cref="Plan"/> itself.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; } = planned.Warnings ?? [];

    public bool IsDeleted { get; init; }

    /// <summary>Whether nothing was known that could change the pair, so that the log has missed any change.</summary>
    public bool IsUnexpected { get; init; }
}
