using static Hsu.Data.Publishing.CauseKind;

namespace Hsu.Data.Publishing;

/// <summary>One thing that changed a plan.</summary>
/// <param name="Moved">The values that moved with it, as text that no culture affects. Rates are fractions.</param>
/// <param name="Count">The lots behind it, where it rests on lots.</param>
public sealed record CausePart(CauseKind Kind, IReadOnlyList<ValueChange> Moved, long Count = 0)
{
    /// <summary>The name of the pair's part of its item in <see cref="Moved"/>, which is no column.</summary>
    public const string ItemShare = "item_share";

    /// <summary>What changed, without the values, so that equal causes can be counted.</summary>
    internal string Subject => Kind switch
    {
        Input or Setting => Moved[0].Name,
        Default => $"default {Moved[0].Name}",
        Deleted => "deleted pairs",
        Pinned or PinLifted or PinEnded or PinGone => "pins",
        CauseKind.Lots or TooFewLots or LeadTimeOfLots => "inspected lots",
        Share => "the shares of an item's vendors",
        Truck => "the rhythm of the trucks",
        _ => Remark,
    };

    private string Lots => $"{Count} {(Count == 1 ? "lot" : "lots")}";

    private string InWindow => Count == 0 ? "no lots left in the window" : $"{Lots} in the window";

    private string Remark => Kind switch
    {
        NewPair => "new pair",
        Deleted => "the pair was deleted",
        PinLifted => "the pin was lifted",
        PinEnded => "the pin has ended",
        PinGone => "the pin no longer holds",
        CauseKind.Lots => InWindow,
        LotsReweighed => $"estimated anew from {InWindow}",
        TooFewLots => $"{InWindow}, too few to count",
        LeadTimeOfLots => Count == 0 ? "too few lots with a day of order" : $"the lead times of {Lots}",
        NewMonthOfUsage => "a new month of usage",
        NewMonth => "a new month of own forecasts",
        UsageWritten => "usage was loaded or corrected",
        OwnForecastWritten => "an own forecast was changed",
        UsageReach => "the buyer's usage ends on another day",
        Share => "the item is shared otherwise among its vendors",
        Truck when Moved[0].Old is null => "the pair now rides its lane's truck",
        Truck when Moved[0].New is null => "the pair no longer rides a lane's truck",
        Truck => "the lane's truck has another rhythm",
        MissedByLog => "a change that the log had missed",
        BeforeUpgrade => "a change from before the upgrade of Hsu",
        NewVersion => "a new version of Hsu",
        NowPlannable => "its lots or a default now allow a plan",
        Replaced => "an input that was replaced, and not updated",
        _ => "",
    };

    /// <summary>In words, such as "defect_rate 2% → 3%: 12 lots in the window".</summary>
    /// <param name="describe">Names and prints one of <see cref="Moved"/> in the reader's way.</param>
    public string Describe(Func<ValueChange, string> describe) => Kind switch
    {
        Input or Setting => describe(Moved[0]),
        Default => $"default {describe(Moved[0])}",
        Pinned => $"pinned at {string.Join(" and ", Moved.Select(describe))}",
        _ => Moved.Count == 0 ? Remark : $"{string.Join(", ", Moved.Select(describe))}: {Remark}",
    };
}
