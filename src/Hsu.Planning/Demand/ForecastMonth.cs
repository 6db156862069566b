namespace Hsu.Planning;

/// <summary>The use that is expected of an item in one month.</summary>
/// <param name="Month">The month's first day.</param>
/// <param name="Qty">The units.</param>
/// <param name="Source">Whose figure it is.</param>
public readonly record struct ForecastMonth(DateOnly Month, double Qty, DemandSource Source);
