namespace Hsu.Worker.Demo;

/// <summary>
/// What is wrong with a part of the demo on the day that it runs, so that each list has something to show.
/// </summary>
internal enum Trouble
{
    None,

    /// <summary>Its last delivery should have come, and has not.</summary>
    OverdueOrder,

    /// <summary>The vendor has put off its last delivery until after the stock runs out.</summary>
    PostponedOrder,

    /// <summary>Its latest lots are three times as bad as the earlier ones.</summary>
    RisingDefects,

    /// <summary>The vendor cannot make as much as the plant needs, so it gets an exception.</summary>
    SlowVendor,
}
