using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>A trouble with the supply of an item that no proposed order shows.</summary>
/// <param name="Pair">The pair to see to, by its place in <see cref="ItemSupply.Pairs"/>.</param>
/// <param name="Code">One of <see cref="AlertCode"/>.</param>
/// <param name="OnDate">The first day short, the day that an order was due, or the day of an old count.</param>
/// <param name="Qty">The most that is missing, or what is overdue.</param>
/// <param name="OrderRef">The open order to hurry.</param>
/// <param name="Message">The trouble and the remedy, in English.</param>
public sealed record SupplyAlert(int Pair, string Code, DateOnly? OnDate, double? Qty, string? OrderRef, string Message)
{
    /// <summary>A count of more than this many days is old.</summary>
    public const int OldCountDays = 14;

    /// <summary>So is one that the buyer's latest count has left behind by more than this many days.</summary>
    public const int LeftBehindDays = 7;

    /// <summary>All the alerts of one item.</summary>
    /// <param name="schedule">The item's schedule.</param>
    /// <param name="asOf">The schedule's first day.</param>
    /// <param name="buyersLatestCount">The day of the latest count of any item at the buyer, if there is one.</param>
    public static IEnumerable<SupplyAlert> For(ItemSchedule schedule, DateOnly asOf, DateOnly? buyersLatestCount)
    {
        var (item, count) = (schedule.Item, schedule.Item.Count);
        var oldest = item.OldestCountOn;
        if (schedule.Shortage is { } shortage)
        {
            yield return RunsShort(shortage, asOf);
        }

        for (int pair = 0; pair < item.Pairs.Count; pair++)
        {
            foreach (var line in item.Pairs[pair].OpenOrders)
            {
                if (line.DueOn is { } due && due < asOf)
                {
                    yield return Overdue(pair, line, due);
                }
            }

            if (item.Pairs[pair].Terms is not { } terms)
            {
                continue;
            }

            if (count is null && buyersLatestCount is not null)
            {
                yield return NoCount(pair);
            }

            if (oldest is { } countedOn && (Days.Between(countedOn, asOf) > OldCountDays
                || Days.Between(countedOn, buyersLatestCount ?? countedOn) > LeftBehindDays))
            {
                yield return OldCount(pair, countedOn, buyersLatestCount, isPart: countedOn < count?.CountedOn);
            }

            if (count is not null && !terms.CanOrder)
            {
                yield return NoLeadTime(pair, terms, schedule.Proposed.Count == 0 ? item.RunsOutOn(asOf) : null);
            }
        }
    }

    private static SupplyAlert RunsShort(Shortage shortage, DateOnly asOf)
    {
        string until = shortage.Until is { } day ? $" until {Date(day)}" : "";
        string remedy = shortage.Hurry switch
        {
            null => "No order can arrive in time. Ask the vendor for a faster delivery.",
            { DueOn: null } => "Ask the vendor where the units on order are.",
            { DueOn: { } due } open =>
                $"Hurry order {open.OrderRef}, which {(due < asOf ? "was" : "is")} due on {Date(due)}.",
        };
        return new SupplyAlert(
            shortage.Pair, AlertCode.RunsShort, shortage.FirstDay, shortage.MostMissing, shortage.Hurry?.OrderRef,
            $"Short from {Date(shortage.FirstDay)}{until}, by up to {Rounded(shortage.MostMissing)} units. {remedy}");
    }

    private static SupplyAlert Overdue(int pair, OpenOrder line, DateOnly due) => new(
        pair, AlertCode.Overdue, due, line.Qty, line.OrderRef,
        $"Order {line.OrderRef} was due on {Date(due)}, and {Exact(line.Qty)} units are still open. Ask the vendor " +
        "for a new date. If they have come, load the open orders again.");

    private static SupplyAlert NoCount(int pair) => new(
        pair, AlertCode.NoCount, null, null, null,
        "There is no count, so nothing is proposed. Count the item, also if the count is 0.");

    private static SupplyAlert OldCount(int pair, DateOnly countedOn, DateOnly? latest, bool isPart) => new(
        pair, AlertCode.OldCount, countedOn, null, null,
        $"{(isPart ? "Part of the item's count" : "The count")} is of {Date(countedOn)}" +
        (latest > countedOn ? $", and the buyer's latest is of {Date(latest.Value)}" : "") +
        ". The stock since then is a guess. Count again.");

    private static SupplyAlert NoLeadTime(int pair, SupplyTerms terms, DateOnly? runsOutOn) => new(
        pair, AlertCode.NoLeadTime, runsOutOn, null, null,
        (terms.LeadTimeDays is null ? "There is no lead time" : "The lead time is over a hundred years") +
        ", so nothing is proposed." + (runsOutOn is { } day ? $" The stock runs out on {Date(day)}." : "") +
        " Enter the lead time.");
}
