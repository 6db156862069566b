namespace Hsu.Planning;

/// <summary>The codes of <see cref="Problem"/>. A pair gets the first that applies, in this order.</summary>
public static class ProblemCode
{
    /// <summary>The demand is 0.</summary>
    public const string NoDemand = "no_demand";

    /// <summary>A required rate or cost is null, or an input that a target for safety stock needs.</summary>
    public const string MissingValue = "missing_value";

    /// <summary>
    /// A number is outside its range, the inspection records give no usable rates, or a result overflows.
    /// </summary>
    public const string InvalidValue = "invalid_value";

    /// <summary>Good output does not exceed demand.</summary>
    public const string ProductionTooSlow = "production_too_slow";

    /// <summary>A delivery would run out before it is screened.</summary>
    public const string ScreeningTooSlow = "screening_too_slow";

    /// <summary>The limits allow no delivery at all, or the shortest interval is above the longest.</summary>
    public const string ConflictingLimits = "conflicting_limits";

    /// <summary>
    /// The best count is <see cref="Planner.MostDeliveries"/> or more, and the pair states no maximum.
    /// </summary>
    public const string UnboundedDeliveries = "unbounded_deliveries";
}
