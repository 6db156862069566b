using Names = System.Collections.Generic.Dictionary<string, int>.AlternateLookup<System.ReadOnlySpan<char>>;

namespace Hsu.Planning;

/// <summary>
/// A set of <see cref="DefaultRule"/>, indexed so that finding a pair's share of it allocates nothing. It never
/// changes, and is safe on any thread.
/// </summary>
public sealed class Defaults
{
    // Each name in the rules has a number from 1 up. These two stand for a null in a rule, and a name in none.
    private const int Any = 0, Unknown = -1;

    private readonly Names names = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly Dictionary<(int Vendor, int Buyer, int Currency), DefaultRule[]> scopes;
    private readonly bool[] hasRank = new bool[DefaultRule.Ranks];

    /// <summary>Indexes the rules.</summary>
    /// <exception cref="ArgumentException">
    /// Two rules have the same names and input, or a rule multiplies something that it may not.
    /// </exception>
    public Defaults(IEnumerable<DefaultRule> rules)
    {
        scopes = rules.GroupBy(rule => (Number(rule.Vendor), Number(rule.Buyer), Number(rule.Currency)))
            .ToDictionary(scope => scope.Key, scope => scope.ToArray());

        foreach (var scope in scopes.Values)
        {
            hasRank[scope[0].Rank] = true;
            ulong seen = 0;
            foreach (var rule in scope)
            {
                if ((seen & rule.Input.Bit) != 0 || (rule.Times is { } times && (!IsBase(times) || IsBase(rule.Input))))
                {
                    throw new ArgumentException(
                        $"The default of {rule.Input} for {rule.Scope} stands twice, or is a multiple that is not " +
                        "allowed. The bases are unit_cost and annual_demand, whose own defaults are plain.",
                        nameof(rules));
                }

                seen |= rule.Input.Bit;
            }
        }
    }

    /// <summary>No rules at all.</summary>
    public static Defaults None { get; } = new([]);

    /// <summary>Whether there are no rules.</summary>
    public bool IsEmpty => scopes.Count == 0;

    /// <summary>Whether any rule fills this input.</summary>
    public bool Fills(InputColumn column) => scopes.Values.Any(scope => scope.Any(rule => rule.Input == column));

    /// <summary>The rules that match a pair with exactly these names.</summary>
    public PairDefaults For(ReadOnlySpan<char> vendor, ReadOnlySpan<char> buyer, ReadOnlySpan<char> currency)
    {
        if (IsEmpty)
        {
            return default;
        }

        var (v, b, c) = (Find(vendor), Find(buyer), Find(currency));
        var found = default(PairDefaults.Scopes);
        for (int rank = 0, count = 0; rank < DefaultRule.Ranks; rank++)
        {
            var key = ((rank & 4) == 0 ? v : Any, (rank & 2) == 0 ? b : Any, (rank & 1) == 0 ? c : Any);
            if (hasRank[rank] && scopes.TryGetValue(key, out var scope))
            {
                found[count++] = scope;
            }
        }

        return new PairDefaults(found);
    }

    private static bool IsBase(InputColumn column) =>
        column == InputColumn.UnitCost || column == InputColumn.AnnualDemand;

    private int Find(ReadOnlySpan<char> name) => names.TryGetValue(name, out int number) ? number : Unknown;

    private int Number(string? name)
    {
        if (name is null)
        {
            return Any;
        }

        names.Dictionary.TryAdd(name, names.Dictionary.Count + 1);
        return Find(name);
    }
}
