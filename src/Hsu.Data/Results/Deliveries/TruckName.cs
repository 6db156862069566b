namespace Hsu.Data.Results;

/// <summary>What identifies a truck: its lane and its day.</summary>
public sealed record TruckName(string Vendor, string Buyer, string Currency, DateOnly ArrivesOn);
