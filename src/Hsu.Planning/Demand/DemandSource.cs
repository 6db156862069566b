namespace Hsu.Planning;

/// <summary>Where a demand came from.</summary>
public enum DemandSource
{
    /// <summary>The pair's <c>annual_demand</c>, or its default.</summary>
    Stated = 0,

    /// <summary>The forecast from the item's usage.</summary>
    Usage = 1,

    /// <summary>The company's own forecast, for one month at least.</summary>
    OwnForecast = 2,
}
