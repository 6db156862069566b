namespace Hsu.Worker.Demo;

/// <summary>How a part of the demo is used over time.</summary>
internal enum UsePattern
{
    Steady,

    /// <summary>Highest in May, and lowest in November.</summary>
    Seasonal,
    Growing,
    Dying,

    /// <summary>First used four months ago.</summary>
    Young,

    /// <summary>Drawn about once a week, in very uneven amounts.</summary>
    Lumpy,

    /// <summary>A spare part, drawn in about every second month.</summary>
    Sporadic,

    /// <summary>A new part, which has only a stated demand.</summary>
    Unused,
}
