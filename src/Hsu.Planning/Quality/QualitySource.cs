namespace Hsu.Planning;

/// <summary>Where a plan's quality figures came from.</summary>
public enum QualitySource
{
    /// <summary>No stated defect rate and no lots: the pair is planned as free of defects.</summary>
    None = 0,

    /// <summary>The pair's own five numbers.</summary>
    Stated = 1,

    /// <summary>Estimated from inspection records.</summary>
    Inspections = 2,
}
