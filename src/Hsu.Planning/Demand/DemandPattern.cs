namespace Hsu.Planning;

/// <summary>The words for the shape of an item's history. An item gets the first that applies, in this order.</summary>
public static class DemandPattern
{
    /// <summary>There is no whole month of usage, but only the company's own forecast.</summary>
    public const string NoHistory = "no history";

    /// <summary>Use began less than six months ago.</summary>
    public const string Young = "young";

    /// <summary>Use has fallen to a small part of what it was.</summary>
    public const string Dying = "dying";

    /// <summary>The same months are high or low each year.</summary>
    public const string Seasonal = "seasonal";

    /// <summary>A quarter of the months or more have no use.</summary>
    public const string Sporadic = "sporadic";

    /// <summary>Most months have use, but on average it is more than half off the mean.</summary>
    public const string Erratic = "erratic";

    /// <summary>None of the others.</summary>
    public const string Steady = "steady";

    /// <summary>A stored forecast holds a place in this list, so a new word goes last.</summary>
    internal static readonly string[] All = [NoHistory, Young, Dying, Seasonal, Sporadic, Erratic, Steady];
}
