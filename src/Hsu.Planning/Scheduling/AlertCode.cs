namespace Hsu.Planning;

/// <summary>The codes of <see cref="SupplyAlert"/>.</summary>
public static class AlertCode
{
    /// <summary>Stock runs out before anything can arrive.</summary>
    public const string RunsShort = "runs_short";

    /// <summary>An open order's day has passed.</summary>
    public const string Overdue = "overdue";

    /// <summary>A plan has no count, although its buyer counts other items.</summary>
    public const string NoCount = "no_count";

    /// <summary>A count is over 14 days old, or over 7 days older than its buyer's latest.</summary>
    public const string OldCount = "old_count";

    /// <summary>A counted pair gets no order, for want of a lead time.</summary>
    public const string NoLeadTime = "no_lead_time";
}
