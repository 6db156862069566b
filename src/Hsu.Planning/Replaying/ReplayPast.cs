namespace Hsu.Planning;

/// <summary>The history of a replay's items: what was known on a day, and what was then really used.</summary>
internal sealed class ReplayPast
{
    private readonly ReplayRules rules;
    private readonly UsageHistory[] histories;
    private readonly ILookup<string, UsageRow> feeds;

    /// <summary>The use on each day of the month that the replay is in, item by item.</summary>
    private readonly double[][] useByDay;
    private int monthOfUse = -1;

    public ReplayPast(IReadOnlyList<ReplayItem> items, ReplayRules rules)
    {
        this.rules = rules;
        Items = [.. items.Select(item => item with { Usage = [.. item.Usage.Where(row => row.UsedOn < rules.Until)] })];
        histories = [.. Items.Select(item => UsageHistory.From(item.Usage, default))];
        feeds = rules.Feeds ?? Items.SelectMany(item => item.Usage, (item, row) => (item.Buyer, row))
            .ToLookup(used => used.Buyer, used => used.row);
        useByDay = [.. Enumerable.Range(0, 31).Select(_ => new double[Items.Count])];
    }

    /// <summary>The items, with no usage from after the replay's end.</summary>
    public IReadOnlyList<ReplayItem> Items { get; }

    /// <summary>The scenario of each pair of each item, as a run would have had it when the day began.</summary>
    public Scenario[][] KnownOn(DateOnly day, CancellationToken cancel)
    {
        var reach = feeds.ToDictionary(buyer => buyer.Key, buyer => UsageFeed.From([.. buyer], day));
        var known = new Scenario[Items.Count][];
        for (int place = 0; place < known.Length; place++)
        {
            cancel.ThrowIfCancellationRequested();
            var item = Items[place];
            var usage = reach.GetValueOrDefault(item.Buyer) is { } feed
                ? histories[place] with { Feed = feed }
                : default;
            var forecast = Forecaster.Forecast(day, usage, item.OwnForecasts, rules.MinMonths);
            known[place] = ScenariosOf(item, forecast, day);
        }

        return known;
    }

    /// <summary>What each item used on a day. A row that covers several days is spread over them.</summary>
    public ReadOnlySpan<double> UseOn(DateOnly day)
    {
        if (CalendarMonth.Of(day) is var month && month != monthOfUse)
        {
            monthOfUse = month;
            Array.ForEach(useByDay, use => Array.Clear(use));
            int first = CalendarMonth.FirstDay(month).DayNumber, last = first + CalendarMonth.Days(month) - 1;
            for (int item = 0; item < Items.Count; item++)
            {
                foreach (var row in Items[item].Usage)
                {
                    int end = Math.Min(last, row.UsedOn.DayNumber + row.Days - 1);
                    for (int number = Math.Max(first, row.UsedOn.DayNumber); number <= end; number++)
                    {
                        useByDay[number - first][item] += row.Qty / row.Days;
                    }
                }
            }
        }

        return useByDay[day.Day - 1];
    }

    private Scenario[] ScenariosOf(ReplayItem item, DemandForecast? forecast, DateOnly day)
    {
        PairFacts[] pairs =
            [.. item.Pairs.Select(pair => pair.FactsOn(day, rules) with { Item = new() { Forecast = forecast } })];
        double?[] weights = pairs.Length == 1
            ? [null]
            : Array.ConvertAll(pairs, pair => pair.ToScenario()[InputColumn.DemandShare]);
        var facts = ItemFacts.OfPairs(forecast, weights);
        return [.. pairs.Zip(facts, (pair, own) => (pair with { Item = own }).ToScenario())];
    }
}
