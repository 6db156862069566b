namespace Hsu.Planning;

/// <summary>What a lane would cost at another rhythm, with each pair planned for that rhythm.</summary>
/// <param name="EveryDays">The days from one truck to the next.</param>
/// <param name="Cost">The yearly cost, to set beside <see cref="LanePlan.LaneCost"/>.</param>
public readonly record struct RhythmCost(double EveryDays, double Cost);
