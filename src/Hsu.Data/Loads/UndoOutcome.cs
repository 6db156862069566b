namespace Hsu.Data.Loads;

/// <summary>What taking a load back did, or would do. Each list holds at most <see cref="Listed"/> entries.</summary>
public sealed record UndoOutcome(Load Load)
{
    public const int Listed = 20;

    /// <summary>The rows that the load added, and that go.</summary>
    public long Removed { get; init; }

    /// <summary>The rows that it changed, and that get earlier values back.</summary>
    public long ChangedBack { get; init; }

    /// <summary>The rows that it removed, and that come back.</summary>
    public long BroughtBack { get; init; }

    /// <summary>The pairs that a load of another table added for its rows, and that go with them.</summary>
    public long PairsRemoved { get; init; }

    /// <summary>
    /// The pairs that it added, and that are retired because something else was stored for them since.
    /// </summary>
    public long RetiredCount { get; init; }

    /// <summary>The product, vendor and buyer of each.</summary>
    public IReadOnlyList<IReadOnlyList<string?>> Retired { get; init; } = [];

    /// <summary>The values that stay as they are, because they were changed after the load.</summary>
    public long KeptCount { get; init; }

    public IReadOnlyList<KeptValue> Kept { get; init; } = [];
}
