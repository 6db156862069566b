namespace Hsu.Data.Results;

/// <summary>A row of <c>hsu.trucks</c>, with its lane's minimum value.</summary>
public sealed record Truck(
    string Vendor,
    string Buyer,
    string Currency,
    DateOnly? OrderOn,
    DateOnly ArrivesOn,
    long Lines,
    double? Value,
    string? TruckNote,
    bool IsStale,
    double? MinTruckValue)
{
    public bool IsFilledUp => TruckNote == "filled_up";

    public bool IsBelowMinimum => TruckNote == "below_minimum";
}
