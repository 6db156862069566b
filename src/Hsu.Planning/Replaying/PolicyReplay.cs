namespace Hsu.Planning;

/// <summary>All items under one policy: planned once a month, as a run would, and ordered every day.</summary>
internal sealed class PolicyReplay(
    ReplayPolicy policy, IReadOnlyList<ReplayItem> items, ReplayLane[][] lanes, ReplayRules rules)
{
    // What the month before published, which a threshold may keep and a lane's rhythm stays near.
    private readonly Policy?[][] published = [.. items.Select(item => new Policy?[item.Pairs.Count])];
    private readonly Dictionary<ReplayLane, (Trucks? Trucks, LaneCalendar Calendar)> trucks = [];

    private int[] followed = [];
    private ItemSupply[] supplies = [];

    public ReplayPolicy Policy => policy;

    public ReplayStock[] Stocks { get; } =
        [.. items.Select((item, place) => new ReplayStock(item, lanes[place], rules))];

    /// <param name="known">The scenario of each pair of each item, from what was known as the day began.</param>
    /// <param name="cancel">Stops the work between two items.</param>
    public void Plan(Scenario[][] known, CancellationToken cancel)
    {
        foreach (var lane in lanes.SelectMany(own => own).Distinct())
        {
            cancel.ThrowIfCancellationRequested();
            Trucks? chosen = policy.IsCurrent || lane.Terms is not { } terms ? null : LanePlan.Of(
                terms,
                [.. lane.Pairs.Select(at => UnderPolicy(known, at.Item, at.Pair))],
                trucks.GetValueOrDefault(lane).Trucks?.EveryDays).Trucks;
            trucks[lane] = (chosen, policy.IsCurrent ? lane.CurrentCalendar() : lane.CalendarAt(chosen?.EveryDays));
        }

        for (int item = 0; item < items.Count; item++)
        {
            cancel.ThrowIfCancellationRequested();
            PlanItem(known, item);
        }

        followed = [.. Enumerable.Range(0, items.Count).Where(item => items[item].Usage.Count > 0)];
        supplies = [.. followed.Select(item => Stocks[item].Supply)];
    }

    /// <param name="day">The day.</param>
    /// <param name="use">What each item really used on it.</param>
    public void Live(DateOnly day, ReadOnlySpan<double> use)
    {
        foreach (int item in followed)
        {
            Stocks[item].Receive(day);
        }

        foreach (var (place, delivery) in DeliverySchedule.OrdersOn(supplies, day))
        {
            // With no lead time, a delivery is there on the day of its order.
            Stocks[followed[place]].Order(delivery);
            Stocks[followed[place]].Receive(day);
        }

        foreach (int item in followed)
        {
            Stocks[item].Serve(use[item]);
        }
    }

    private Scenario UnderPolicy(Scenario[][] known, int item, int pair)
    {
        var scenario = known[item][pair] with { Published = published[item][pair] };
        return policy.Column is { } column ? scenario.With(column, policy.Value) : scenario;
    }

    private void PlanItem(Scenario[][] known, int item)
    {
        int count = known[item].Length;
        var (scenarios, terms) = (new Scenario[count], new SupplyTerms?[count]);
        double[] reorderPoints = new double[count];
        Problem? problem = null;
        bool hasPlan = false;
        for (int pair = 0; pair < count; pair++)
        {
            var (laneTrucks, calendar) = trucks[lanes[item][pair]];
            var scenario = scenarios[pair] = UnderPolicy(known, item, pair) with { Trucks = laneTrucks };
            var own = policy.IsCurrent ? CurrentPractice.TermsOf(scenario) : null;
            if (!policy.IsCurrent)
            {
                var result = scenario.Plan();
                Plan? plan = result.Problem is null ? result.Plan : null;
                hasPlan |= plan is not null;
                problem ??= result.Problem is { Code: not ProblemCode.NoDemand } ? result.Problem : null;
                own = plan is null ? null : SupplyTerms.Of(scenario, result.Plan);
                published[item][pair] = own is null ? null : new Policy(own.Deliveries, own.DeliveryQty);
                reorderPoints[pair] = plan?.ReorderPoint ?? 0;
            }

            if (own is { CanOrder: true })
            {
                terms[pair] = own with { Vendor = items[item].Pairs[pair].Vendor, Calendar = calendar };
                reorderPoints[pair] = own.FixedReorderPoint ?? reorderPoints[pair];
            }
        }

        Stocks[item].Follow(scenarios, terms, reorderPoints);
        Stocks[item].Problem ??= problem;
        Stocks[item].Gap ??=
            Array.Exists(terms, own => own is not null) ? null
            : policy.IsCurrent ? ReplayGap.NoCurrentSettings
            : hasPlan ? ReplayGap.NoLeadTime
            : problem is not null ? ReplayGap.NoPlan
            : null;
    }
}
