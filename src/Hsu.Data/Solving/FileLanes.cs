using Hsu.Data.Files;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Solving;

/// <summary>The lanes of a file of pairs, planned by the terms in a file of lanes.</summary>
public sealed class FileLanes
{
    private readonly Dictionary<LaneName, LanePlan> plans = [];

    /// <param name="pairs">The active pairs. Those that a rule matches are held until they are planned.</param>
    internal FileLanes(IReadOnlyList<LaneRule> rows, IEnumerable<(LaneName Lane, PairFacts Facts)> pairs)
    {
        var rules = new LaneRules(rows);
        var lanes = pairs.Where(pair => TermsOf(pair.Lane) is not null)
            .GroupBy(pair => pair.Lane, pair => pair.Facts.ToScenario());
        foreach (var lane in rules.IsEmpty ? [] : lanes)
        {
            plans[lane.Key] = LanePlan.Of(TermsOf(lane.Key)!, [.. lane]);
        }

        Unused = [.. rows.Except(plans.Keys.Select(lane => rules.For(lane.Vendor, lane.Buyer, lane.Currency)!))];

        LaneTerms? TermsOf(LaneName lane) => rules.For(lane.Vendor, lane.Buyer, lane.Currency)?.Terms;
    }

    /// <summary>The lanes that a rule matches.</summary>
    public IReadOnlyDictionary<LaneName, LanePlan> Plans => plans;

    /// <summary>The rules that no lane takes, perhaps for a slip in a name.</summary>
    public IReadOnlyList<LaneRule> Unused { get; }

    /// <summary>The rules in a file of lanes.</summary>
    /// <exception cref="UsageException">The file has faults.</exception>
    public static IReadOnlyList<LaneRule> ReadRules(TableFile file, CancellationToken cancel)
    {
        var faults = new FaultList(file.Name);
        var records = RepeatedKeys.Distinct(file, faults, [], null, cancel).ToList();
        file.Accept(faults);
        return records.ConvertAll(
            record => RuleOf(name => record.Values.ElementAtOrDefault(file.Shape[file.Layout.Find(name)!])));
    }

    private static LaneRule RuleOf(Func<string, object?> cell) => new(
        (string?)cell("vendor"),
        (string?)cell("buyer"),
        (string?)cell("currency"),
        new LaneTerms(
            cell("weekdays") is string days ? Weekdays.Parse(days) : Weekdays.MondayToFriday,
            (double?)cell("truck_cost"),
            (int?)(double?)cell("every_weeks"),
            (double?)cell("min_truck_value")));
}
