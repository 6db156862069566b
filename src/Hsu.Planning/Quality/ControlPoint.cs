namespace Hsu.Planning;

/// <summary>One lot on a <see cref="ControlChart"/>.</summary>
/// <param name="Share">The share of it that was rejected.</param>
/// <param name="Lower">The lower limit for a lot of its size, at least 0.</param>
/// <param name="Upper">The upper limit, at most 1.</param>
public readonly record struct ControlPoint(double Share, double Lower, double Upper)
{
    /// <summary>Whether the lot lies beyond a limit, by more than rounding.</summary>
    public bool IsOutside => DecimalMath.Exceeds(Share, Upper) || DecimalMath.Exceeds(Lower, Share);
}
