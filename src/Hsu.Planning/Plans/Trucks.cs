namespace Hsu.Planning;

/// <summary>The trucks that a pair shares with the others of its lane.</summary>
/// <param name="EveryDays">T: the days from one to the next, above 0 and at most 365.</param>
/// <param name="Cost">What each costs. It is the lane's cost, and no part of the pair's.</param>
public readonly record struct Trucks(double EveryDays, double Cost)
{
    /// <summary>How many come in a year of 365 days.</summary>
    public double PerYear => 365 / EveryDays;

    /// <summary>What they cost in a year.</summary>
    internal double AnnualCost => PerYear * Cost;

    /// <summary>tT: the units that last from one truck to the next, for a pair that takes this many a year.</summary>
    internal double UnitsFor(double throughput) => throughput * EveryDays / 365;

    /// <summary>m: how many of them a delivery lasts, at least 1. Rounding does not cost it one.</summary>
    internal int Within(double days) => (int)Math.Clamp(Math.Floor((days / EveryDays) + 1e-9), 1, int.MaxValue);

    internal Problem? Check() => EveryDays is > 0 and <= 365
        ? null
        : Problem.Invalid(
            $"Trucks come every {MessageFormat.Exact(EveryDays)} days, and that must be above 0 and at most 365. " +
            "Take them from the lane's plan.");
}
