namespace Hsu.Planning;

/// <summary>Why a lane has its rhythm.</summary>
public enum RhythmBasis
{
    /// <summary>No allowed rhythm is cheaper.</summary>
    Cheapest = 0,

    /// <summary>It was published before, and is within 2% of the cheapest.</summary>
    Kept = 1,

    /// <summary>The terms fix it: they give the weeks, or no cost of a truck.</summary>
    Fixed = 2,
}
