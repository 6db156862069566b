namespace Hsu.Planning;

/// <summary>The replayed pairs of one vendor, buyer and currency.</summary>
/// <param name="terms">Null where the lane has no agreed trucks.</param>
/// <param name="closures">The days on which nothing arrives.</param>
internal sealed class ReplayLane(LaneTerms? terms, Closure[] closures)
{
    public LaneTerms? Terms => terms;

    /// <summary>Each pair, by the place of its item in the replay and its own place in the item.</summary>
    public List<(int Item, int Pair)> Pairs { get; } = [];

    /// <summary>The calendar under Hsu's plans, whose trucks come at this rhythm and are filled up.</summary>
    public LaneCalendar CalendarAt(double? everyDays) => terms is not null && everyDays is { } rhythm
        ? new LaneCalendar(closures, new TruckDays(terms.Weekdays, rhythm), terms.MinTruckValue)
        : new LaneCalendar(closures);

    /// <summary>An ERP chooses no rhythm and fills no truck, but it too must keep to the vendor's days.</summary>
    public LaneCalendar CurrentCalendar() => new(
        closures, terms is null ? null : new TruckDays(terms.Weekdays, terms.FixedRhythm ?? terms.Rhythms[0]));

    /// <summary>The lane of each pair of each item.</summary>
    public static ReplayLane[][] Sort(IReadOnlyList<ReplayItem> items, ReplayRules rules)
    {
        Dictionary<(string, string, string), ReplayLane> lanes = [];
        return [.. items.Select((item, at) => item.Pairs.Select((pair, own) => Join(item, pair, at, own)).ToArray())];

        ReplayLane Join(ReplayItem item, ReplayPair pair, int place, int own)
        {
            var names = (pair.Vendor, item.Buyer, pair.Currency);
            if (!lanes.TryGetValue(names, out var lane))
            {
                lanes[names] = lane = new ReplayLane(
                    rules.Lanes.For(pair.Vendor, item.Buyer, pair.Currency)?.Terms,
                    [.. rules.ClosedDays.For(pair.Vendor, item.Buyer)]);
            }

            lane.Pairs.Add((place, own));
            return lane;
        }
    }
}
