namespace Hsu.Planning;

/// <summary>Days on which nothing arrives, such as a holiday or a shutdown.</summary>
/// <param name="Vendor">The vendor who does not deliver, or null for all.</param>
/// <param name="Buyer">The buyer who does not receive, or null for all.</param>
/// <param name="From">The first closed day.</param>
/// <param name="To">The last closed day.</param>
public sealed record Closure(string? Vendor, string? Buyer, DateOnly From, DateOnly To);
