namespace Hsu.Planning;

/// <summary>A pair's latest count.</summary>
/// <param name="CountedOn">The day at whose start the stock was counted.</param>
/// <param name="OnHand">Accepted units. Negative for a backlog.</param>
/// <param name="OnOrder">Units that are ordered for no known day. Open orders replace it.</param>
/// <param name="UncalledQty">What is left to call from the batch that the vendor has begun.</param>
public readonly record struct StockCount(DateOnly CountedOn, double OnHand, double OnOrder = 0, double UncalledQty = 0);
