namespace Hsu.Planning;

/// <summary>A set of <see cref="LaneRule"/>, indexed by names. It never changes, and is safe on any thread.</summary>
/// <param name="rules">The rules, no two of them with the same three names.</param>
public sealed class LaneRules(IEnumerable<LaneRule> rules)
{
    private readonly Dictionary<(string?, string?, string?), LaneRule> byNames =
        rules.ToDictionary(rule => (rule.Vendor, rule.Buyer, rule.Currency));

    /// <summary>No rules at all, so that every pair is planned alone.</summary>
    internal static LaneRules None { get; } = new([]);

    /// <summary>Whether there are no rules.</summary>
    public bool IsEmpty => byNames.Count == 0;

    /// <summary>
    /// The most specific rule that matches a lane, in the order of <see cref="DefaultRule.Rank"/>, or null. It counts
    /// whole: a weaker rule does not fill what it leaves empty.
    /// </summary>
    public LaneRule? For(string vendor, string buyer, string currency) =>
        Find(vendor, buyer, currency) ?? Find(vendor, null, currency)
        ?? Find(null, buyer, currency) ?? Find(null, null, currency);

    private LaneRule? Find(string? vendor, string? buyer, string currency) =>
        byNames.GetValueOrDefault((vendor, buyer, currency)) ?? byNames.GetValueOrDefault((vendor, buyer, null));
}
