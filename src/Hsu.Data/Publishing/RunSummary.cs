namespace Hsu.Data.Publishing;

/// <summary>What a run did. The counts are those of <c>hsu.runs</c>; the totals cover the pairs in its scope.</summary>
public sealed record RunSummary(
    long RunId, DateOnly AsOf, long PairsRead, long PairsChanged, long PairsFailed, IReadOnlyList<Totals> Totals)
{
    public long PairsRecomputed { get; init; }

    /// <summary>Those of the failed pairs that have no demand, and so need no mending.</summary>
    public long PairsWithoutDemand { get; init; }

    /// <summary>Pairs that came out changed, although the log knew of no reason.</summary>
    public long PairsMissed { get; init; }

    /// <summary>The run's rows in <c>hsu.plan_changes</c>.</summary>
    public long OrdersChanged { get; init; }

    public Upsets Upsets { get; init; } = new();

    /// <summary>The plans in scope before the run. The count is complete only where some were upset.</summary>
    public long PlansBefore { get; init; }

    /// <summary>The input tables whose triggers miss changes, so that no run can go by the log. Null if none.</summary>
    public string? UntrackedTables { get; init; }

    /// <summary>The items in the run's delivery schedule whose stock runs out before anything can arrive.</summary>
    public long ItemsShort { get; init; }
}
