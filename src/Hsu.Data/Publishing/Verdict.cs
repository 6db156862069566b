using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>What a run has decided for one pair, and what that means to those who order by its plan.</summary>
/// <param name="Old">The plan that the run found published, if any.</param>
internal sealed record Verdict(Revision Revision, PublishedPlan? Old, PlanFate Fate)
{
    /// <summary>Whether a version is added, replaced or withdrawn.</summary>
    public bool ChangesPlan => Fate is PlanFate.New or PlanFate.Replaced or PlanFate.Withdrawn;

    /// <summary>Whether it needs a row among the changed orders. A new pair's plan stands for its own.</summary>
    public bool ChangesOrder => Fate == PlanFate.Withdrawn
        || (Fate == PlanFate.Replaced && (Old is null || OrderChange.IsChanged(Old.Order.Terms, NewTerms)));

    /// <summary>Whether the guard counts it.</summary>
    public bool Upsets => Fate switch
    {
        PlanFate.Withdrawn => true,
        PlanFate.Stale => !Old!.IsStale,
        PlanFate.Replaced => Old is not null && OrderChange.IsUpset(Old.Order.Terms, NewTerms),
        _ => false,
    };

    private OrderTerms NewTerms => OrderTerms.Of(Revision.Plan!.Value);
}
