namespace Hsu.Planning;

/// <summary>
/// A corner of a stock curve. Stock moves in a straight line to the next corner; two on the same day are a jump.
/// </summary>
/// <param name="Day">Days from the start of the curve, in a year of 365.</param>
/// <param name="Units">The units in stock. Never negative.</param>
public readonly record struct StockLevel(double Day, double Units);
