namespace Hsu.Planning;

/// <summary>The terms for one lane, or for several: a null name matches all.</summary>
/// <param name="Vendor">The vendor that it is for, or null for every vendor.</param>
/// <param name="Buyer">The buyer that it is for, or null for every buyer.</param>
/// <param name="Currency">The currency that it is for, or null for every currency.</param>
/// <param name="Terms">What holds for each lane that takes this rule.</param>
public sealed record LaneRule(string? Vendor, string? Buyer, string? Currency, LaneTerms Terms);
