using Hsu.Data.Snapshots;

namespace Hsu.Data.Changes;

/// <summary>Pairs that a run holds together, each with the facts of its item.</summary>
/// <param name="Lane">The lane of which these are all the active pairs. Null where they are in no lane.</param>
/// <param name="Items">The items whose forecasts are to be published with them. An item need have no pair.</param>
public sealed record PairGroup(IReadOnlyList<PairRecord> Pairs, Lane? Lane, IReadOnlyList<Item> Items);
