namespace Hsu.Data.Snapshots;

/// <summary>An item: a product at a buyer, whoever supplies it.</summary>
public readonly record struct ItemName(string Product, string Buyer);
