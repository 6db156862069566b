namespace Hsu.Planning;

/// <summary>A product at a buyer, with its whole history and all that supplies it.</summary>
/// <param name="Product">The product's name.</param>
/// <param name="Buyer">The buyer's name.</param>
/// <param name="Pairs">Its active pairs. There is at least one.</param>
/// <param name="Usage">What was really used. An item with none only helps to settle its lanes' trucks.</param>
public sealed record ReplayItem(
    string Product, string Buyer, IReadOnlyList<ReplayPair> Pairs, IReadOnlyList<UsageRow> Usage)
{
    /// <summary>The company's own figures, by month.</summary>
    public (DateOnly Month, double Qty)[] OwnForecasts { get; init; } = [];

    /// <summary>False for an item that is replayed only because it shares trucks with one that was asked for.</summary>
    public bool IsAskedFor { get; init; } = true;
}
