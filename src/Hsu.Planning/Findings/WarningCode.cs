namespace Hsu.Planning;

/// <summary>The codes of <see cref="PlanWarning"/>. A plan may have several.</summary>
public static class WarningCode
{
    /// <summary>A batch covers more than a year, and the pair sets no limit on that.</summary>
    public const string LongCover = "long_cover";

    /// <summary>The lead time is above a year.</summary>
    public const string LongLeadTime = "long_lead_time";

    /// <summary>A delivery is below 10 units and not whole, and the pair has no pack size.</summary>
    public const string FractionalQty = "fractional_qty";

    /// <summary>A stale or pinned plan breaks the pair's present limits.</summary>
    public const string OutsideLimits = "outside_limits";

    /// <summary>The pair has lots, but none in the window.</summary>
    public const string NoRecentLots = "no_recent_lots";

    /// <summary>More is rejected of the latest lots than of the earlier ones, beyond chance.</summary>
    public const string QualityWorse = "quality_worse";

    /// <summary>Less is rejected of the latest lots than of the earlier ones, beyond chance.</summary>
    public const string QualityBetter = "quality_better";

    /// <summary>The demand rests on fewer months of usage than it takes to overrule a stated one.</summary>
    public const string ShortHistory = "short_history";

    /// <summary>The buyer's usage ends over 45 days ago.</summary>
    public const string OldUsage = "old_usage";

    /// <summary>One month is so far above the rest that it drives the plan.</summary>
    public const string OddMonth = "odd_month";

    /// <summary>The safety stock is above a year's use with no cap, or the cap keeps the target out of reach.</summary>
    public const string CostlySafetyStock = "costly_safety_stock";

    /// <summary>An item has several active pairs and no shares, and either usage or the same demand on each.</summary>
    public const string SharedItem = "shared_item";

    /// <summary>The vendors of a pooled item state different demands, although each should state the whole.</summary>
    public const string DemandDiffers = "demand_differs";

    /// <summary>The lots' lead time replaces a stated one that is off by over a quarter.</summary>
    public const string LeadTimeDiffers = "lead_time_differs";

    /// <summary>In a lane whose trucks have a cost, the pair's freight is half of that or more.</summary>
    public const string FreightLikeTruck = "freight_like_truck";

    /// <summary>A holding cost is above twice the unit cost, or the change threshold is 100% or more.</summary>
    public const string UnlikelyInput = "unlikely_input";
}
