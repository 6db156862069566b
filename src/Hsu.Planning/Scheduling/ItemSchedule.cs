namespace Hsu.Planning;

/// <summary>What to order for one item, and whether that is in time.</summary>
/// <param name="Item">The item.</param>
/// <param name="Proposed">The deliveries to order, in the order in which they fall due.</param>
/// <param name="Shortage">The shortage that they cannot prevent, if any.</param>
public sealed record ItemSchedule(ItemSupply Item, IReadOnlyList<ProposedDelivery> Proposed, Shortage? Shortage);
