namespace Hsu.Data.Publishing;

/// <summary>What sort of thing changed a plan. The names are stored, so none may be renamed.</summary>
public enum CauseKind
{
    NewPair,
    Deleted,

    /// <summary>A column of the pair.</summary>
    Input,

    Default,
    Setting,
    Pinned,
    PinLifted,
    PinEnded,

    /// <summary>The pin went while the plan was stale, so it is unknown whether it was lifted or ended.</summary>
    PinGone,

    /// <summary>The lots in the window give other rates.</summary>
    Lots,

    /// <summary>The same lots give other rates, since a stated rate has changed.</summary>
    LotsReweighed,

    TooFewLots,
    LeadTimeOfLots,
    NewMonthOfUsage,

    /// <summary>A new month for an item that has only own forecasts.</summary>
    NewMonth,

    UsageWritten,
    OwnForecastWritten,

    /// <summary>The buyer's usage reaches another day, so other months of the item count.</summary>
    UsageReach,

    Share,
    Truck,

    // The rest are what is left to say where nothing above is known to have changed.
    MissedByLog,
    BeforeUpgrade,
    NewVersion,
    NowPlannable,
    Replaced,
}
