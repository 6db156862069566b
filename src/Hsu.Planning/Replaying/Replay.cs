namespace Hsu.Planning;

/// <summary>
/// Goes day by day through what was really used, under today's settings and under Hsu's plans. On its first day and on
/// the first of each month it plans with only the usage and lots that were known by then, and every day it orders by
/// <see cref="DeliverySchedule"/>. Deliveries take the planned lead time and have the mean quality. Each policy starts
/// half a delivery above its own reorder point, with nothing on order.
/// </summary>
public static class Replay
{
    /// <summary>Replays today's practice, where it is known, and each of these policies.</summary>
    /// <param name="items">The items, with the other pairs of their lanes.</param>
    /// <param name="rules">The days, the calendars and the settings.</param>
    /// <param name="policies">One or more ways to plan by Hsu.</param>
    /// <param name="report">Is told how many days are done.</param>
    /// <param name="cancel">Stops the replay.</param>
    public static ReplayResult Run(
        IReadOnlyList<ReplayItem> items, ReplayRules rules, IReadOnlyList<ReplayPolicy> policies,
        Action<long>? report = null, CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rules.Length);
        ArgumentOutOfRangeException.ThrowIfZero(policies.Count);

        var past = new ReplayPast(items, rules);
        var lanes = ReplayLane.Sort(past.Items, rules);
        var replays = policies.Prepend(ReplayPolicy.Current)
            .Select(policy => new PolicyReplay(policy, past.Items, lanes, rules)).ToArray();
        for (var day = rules.From; day < rules.Until; day = day.AddDays(1))
        {
            cancel.ThrowIfCancellationRequested();
            if (day == rules.From || day.Day == 1)
            {
                var known = past.KnownOn(day, cancel);
                Array.ForEach(replays, replay => replay.Plan(known, cancel));
            }

            var use = past.UseOn(day);
            foreach (var replay in replays)
            {
                replay.Live(day, use);
            }

            report?.Invoke(day.DayNumber - rules.From.DayNumber + 1);
        }

        return Compare(past.Items, replays, rules.Length);
    }

    /// <summary>Sums up each currency, over the items that every policy which is shown could replay.</summary>
    private static ReplayResult Compare(IReadOnlyList<ReplayItem> items, PolicyReplay[] replays, int days)
    {
        List<PolicyOutcome> outcomes = [];
        List<LeftOutItem> leftOut = [];
        var (current, planned) = (replays[0], replays[1..]);
        var currencies = Enumerable.Range(0, items.Count).Where(item => items[item].IsAskedFor)
            .GroupBy(item => items[item].Pairs[0].Currency).OrderBy(group => group.Key, StringComparer.Ordinal);
        foreach (var currency in currencies)
        {
            List<int> covered = [.. currency];
            LeaveOut(ReplayGap.NoUsage, item => items[item].Usage.Count == 0);
            LeaveOut(ReplayGap.MixedCurrencies, item => items[item].Pairs.Any(pair => pair.Currency != currency.Key));
            foreach (var gap in (ReplayGap[])[ReplayGap.NoPlan, ReplayGap.NoLeadTime])
            {
                LeaveOut(gap, item => planned.Any(replay => replay.Stocks[item].Gap == gap));
            }

            LeaveOutUnlessAll(ReplayGap.NoUnitCost, item => planned[0].Stocks[item].OutcomeOf(days).UnitCost is null);
            bool showsCurrent =
                LeaveOutUnlessAll(ReplayGap.NoCurrentSettings, item => current.Stocks[item].Gap is not null);
            foreach (var replay in covered.Count == 0 ? [] : showsCurrent ? replays : planned)
            {
                var own = covered.ConvertAll(item => replay.Stocks[item].OutcomeOf(days));
                outcomes.Add(new PolicyOutcome(replay.Policy, currency.Key, own, days));
            }

            void LeaveOut(ReplayGap gap, Predicate<int> lacks)
            {
                leftOut.AddRange(covered.FindAll(lacks).Select(item => new LeftOutItem(
                    items[item], gap, gap == ReplayGap.NoPlan ? ProblemOf(item) : null)));
                covered.RemoveAll(lacks);
            }

            bool LeaveOutUnlessAll(ReplayGap gap, Predicate<int> lacks)
            {
                bool someHave = !covered.TrueForAll(lacks);
                LeaveOut(gap, item => someHave && lacks(item));
                return someHave;
            }
        }

        return new ReplayResult(outcomes, leftOut);

        Problem ProblemOf(int item) => planned.Select(replay => replay.Stocks[item].Problem).OfType<Problem>().First();
    }
}
